package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ucsg.cli.Run;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.editing.Resegmentation;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;

/** A share shows nothing of other people's work, even if that came in through an imported file. */
class SharePrivacyTest {
    private static final String TREEBANK = """
# sent_id = a
# note = from the second edition
1\tOld\telder\tADJ\t_\t_\t2\tamod\t_\tUcsgGroup=B-NP
2\tgulls\tseagull\tNOUN\t_\t_\t3\tnsubj\t_\tUcsgGroup=I-NP
3\tflew\taviate\tVERB\t_\t_\t0\troot\t_\tUcsgGroup=O

""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void textThatWasDividedAnewHasNoneOfItsImportedAnalysis(boolean joinsTokens) {
        Path file = imported("p", TREEBANK, "conllu");
        try (Project project = Project.open(file)) {
            ProjectSentence sentence = Texts.sentenceAt(project, 0);
            project.redivide(
                    joinsTokens
                            ? Resegmentation.joinTokens(sentence, 0, 2)
                            : Resegmentation.splitSentence(sentence, 1));
        }

        assertThat(shareOf(file)).contains("flew").doesNotContain("aviate", "VERB");
    }

    @Test
    void aTranscriptsLineOfLinksStaysBehind() {
        Path file = imported(
                "p", "*CHI:\tgulls flew .\n%mor:\tn|gull v|fly .\n%gra:\t1|2|SUBJ 2|0|ROOT 3|2|PUNCT\n", "chat");

        assertThat(shareOf(file)).contains("CHI").doesNotContain("SUBJ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"conllu", "conll", "jsonl", "ssf", "vertical"})
    void notesAndNamesThatAnExportCarriedStayBehind(String format) {
        Path first = imported("first", TREEBANK, "conllu");
        try (Project project = Project.open(first, "Lea")) {
            ProjectSentence sentence = Texts.sentenceAt(project, 0);
            project.change(
                    "note",
                    sentence,
                    sentence.with(sentence.note()
                            .with(NoteThread.start(NoteTarget.sentence(sentence.sentence()), "Lea", "One group"))));
        }
        String exported = Run.of("export", first, "--to", format, "--notes", "--annotators", "--keep-source")
                .out();
        assertThat(exported).contains("One group", "Lea", "Chen");
        Path file = folder.resolve("p.ucsg");
        Run.withInput(exported, "import", file, "-", "--from", format, "--pack", "blank");

        assertThat(shareOf(file)).contains("from the second edition").doesNotContain("One group", "Lea", "Chen");
    }

    private Path imported(String name, String text, String format) {
        Path file = folder.resolve(name + ".ucsg");
        Run run = Run.withInput(
                text,
                "import",
                file,
                "-",
                "--from",
                format,
                "--pack",
                "blank",
                "--checked",
                "--links",
                "words",
                "--fields",
                "lemma",
                "--annotator",
                "Chen");
        assertThat(run.status()).as(run.err()).isZero();
        return file;
    }

    /** All that a new share keeps of its sentences. */
    private String shareOf(Path file) {
        Run run = Run.of("hand-out", file, "Asha", "--pool", "all", "--hide-suggestions");
        assertThat(run.status()).as(run.err()).isZero();
        try (Project share = Project.open(folder.resolve("p-Asha.ucsg"))) {
            return Texts.sentencesOf(share, SentenceFilter.ALL).stream()
                    .map(sentence -> sentence.tokens() + sentence.content().metadata())
                    .collect(Collectors.joining());
        }
    }
}
