package ucsg.project.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ucsg.cli.Run;
import ucsg.format.CorpusWriter;
import ucsg.format.base.SourceMetadata;
import ucsg.pack.EncoderSource;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.NewDocument;
import ucsg.project.values.Note;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Sentence;

class ExportedCommentaryTest {
    /** It has what would upset each format. Its first sentence has as many notes as tokens. */
    private static final String AWKWARD = "=1+1, \"so\" <b> & 'x' --> a\tb\nc \\n | کیوں؟";

    @TempDir
    private static Path folder;

    private static Path file;

    @BeforeAll
    static void writeNotes() {
        file = folder.resolve("a.ucsg");
        try (Project project = Project.create(file, "english", "=Asha")) {
            project.additions().setEncoder(EncoderSource.NONE);
            Texts.addChecked(project, "[ng The/AT0 gulls/NN2] [vg slept/VVD] ./PUN\n[ng We/PNN] [vg left/VVD] ./PUN\n");
            project.add(List.of(NewDocument.unchecked(Texts.read("It rained."))), Progress.IGNORED);
            ProjectSentence first = Texts.sentenceAt(project, 0);
            Sentence words = first.sentence();
            List<NoteThread> threads = List.of(
                    NoteThread.start(NoteTarget.sentence(words), "Ben", AWKWARD),
                    NoteThread.start(NoteTarget.of(NoteTarget.Kind.GROUP, "parse", words, 0, 2), "Ben", "One group?")
                            .answered("Lea", "Yes")
                            .closed("Lea"),
                    NoteThread.start(NoteTarget.of(NoteTarget.Kind.WORDS, "parse", words, 3, 4), "Ben", "A stop?"),
                    NoteThread.start(NoteTarget.link("links", words, 1, 2), "Ben", "Subject?"));
            project.change("note", first, first.with(new Note(false, false, threads)));
            project.change(
                    "note", Texts.sentenceAt(project, 2), Texts.noted(Texts.sentenceAt(project, 2), "Ben", "Later"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"conllu", "conll", "jsonl", "ssf", "vertical", "brat", "csv"})
    void namesAndNotesAreWrittenOnlyOnRequest(String format) {
        assertThat(Run.of("export", file, "--to", format, "-o", folder.resolve("plain." + format))
                        .status())
                .isZero();
        assertThat(folder.resolve("plain." + format)).content(UTF_8).doesNotContain("Asha", "Ben", "One group?");
        Run run = Run.of("export", file, "--to", format, "--notes", "-o", folder.resolve("notes." + format));
        assertThat(run.err()).contains("1 note left out");
        assertThat(folder.resolve("notes." + format))
                .content(UTF_8)
                .contains("One group?", "Yes", "closed", "A stop?", "Subject?", "کیوں؟")
                .doesNotContain("Asha", "Ben", "Lea");
    }

    @ParameterizedTest
    @ValueSource(strings = {"conllu", "conll", "jsonl", "ssf", "vertical", "brat"})
    void anExportWithThemIsReadBackAsOneWithout(String format) {
        Path written = folder.resolve("full-" + format + (format.equals("brat") ? ".ann" : ".out"));
        Run.of("export", file, "--to", format, "--notes", "--annotators", "-o", written);
        assertThat(written).content(UTF_8).contains("=Asha", "Ben", "Lea");
        Path again = folder.resolve(format + ".ucsg");
        assertThat(Run.of("import", again, written, "--checked").status()).isZero();
        assertThat(Run.of("export", again).out())
                .isEqualTo(Run.of("export", file).out());
        try (Project project = Project.openToRead(again)) {
            SourceMetadata kept =
                    CorpusWriter.metadataOf(Texts.sentenceAt(project, 0).content());
            assertThat(kept.columns()).noneMatch(column -> column.contains("note") || column.contains("annotator"));
            assertThat(kept.fields().toString().contains("کیوں؟")).isEqualTo(!format.equals("brat"));
        }
    }

    @Test
    void aSheetHasEachNoteInItsWordsRowAndNoFormula() {
        List<String> rows = Run.of("export", file, "--to", "csv", "--notes", "--annotators")
                .out()
                .lines()
                .toList();
        assertThat(rows.get(0)).endsWith(",checked,annotators,notes");
        assertThat(rows.get(1)).contains(",yes,'=Asha,\"", "closed, on group “The gulls” (1-2) | Ben, ");
        assertThat(rows.get(2)).endsWith(",yes,'=Asha,");
        assertThat(rows.get(3)).startsWith("1,1,O,3,4,.").contains("A stop?");
    }

    @Test
    void bratHasANoteOnItsGroup() {
        Path written = folder.resolve("group.ann");
        Run.of("export", file, "--notes", "-o", written);
        assertThat(written).content(UTF_8).contains("T1\tng 0 ", "\tAnnotatorNotes T1\tclosed, on group");
    }

    @Test
    void aFormatWithoutAPlaceSaysSo() {
        Run run = Run.of("export", file, "--notes");
        assertThat(run.out()).isEqualTo(Run.of("export", file).out());
        assertThat(run.err()).contains("brackets has no place for notes", "conllu");
    }
}
