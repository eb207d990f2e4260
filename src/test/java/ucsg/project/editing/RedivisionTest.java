package ucsg.project.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.project.Texts.sentenceAt;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ucsg.annotation.scheme.TextSettings;
import ucsg.cli.Run;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.Note;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.Group;

class RedivisionTest {
    private static final TextSettings SETTINGS =
            new TextSettings(List.of(), List.of("="), List.of(";"), List.of(), true);
    private static final Cutting CUTTING = Cutting.by(Texts.PACK.segmenter().with(SETTINGS));

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("p.ucsg");
    }

    private static String divided(Project project) {
        return Texts.sentencesOf(project, SentenceFilter.ALL).stream()
                .map(sentence -> String.join(" ", sentence.words()))
                .collect(Collectors.joining(" | "));
    }

    @Test
    void oneStepDividesTheUncheckedTextAndKeepsNotesAndDecisions() {
        String text = "We saw a=b; it ran. Up=on the 4. April the old ferry left; gulls slept. Bells rang.";
        try (Project project = Texts.project(file(), text)) {
            Texts.accept(project, 0);
            ProjectSentence third = sentenceAt(project, 2);
            Note note = Texts.noted(third, "ann", "which ferry?").note().withFlag(true);
            project.change(
                    "note",
                    third,
                    third.with(Texts.draft(third).label(1, 3, Texts.VG).annotation())
                            .with(note));
            String before = divided(project);
            ProjectSentence last = sentenceAt(project, 3);

            assertThat(project.redivide(CUTTING, Progress.IGNORED)).isEqualTo(2);
            assertThat(divided(project))
                    .isEqualTo(
                            "We saw a = b ; it ran . | Up=on the 4. April the old ferry left ; | gulls slept . | Bells"
                                    + " rang .");
            assertThat(sentenceAt(project, 1).note()).isEqualTo(note);
            assertThat(sentenceAt(project, 1).annotation().decisions().required())
                    .containsExactly(new Group(Texts.VG, 4, 6));
            assertThat(sentenceAt(project, 2).content().annotations()).isEmpty();
            assertThat(sentenceAt(project, 3)).isEqualTo(last);
            assertThat(sentenceAt(project, 1).tokens())
                    .allMatch(
                            token -> text.substring(token.start(), token.end()).equals(token.text()));
            assertThat(project.redivide(CUTTING, Progress.IGNORED)).isZero();

            project.undo();
            assertThat(divided(project)).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        It is part 4.¶¶April came, and went.          => It is part 4 . | April came , and went .
        It is part 4.¶April came, and went.           => It is part 4 . | April came , and went .
        The Port¶¶We saw the govern-¶ment; it ran.    => The Port | We saw the government ; | it ran .
        We saw a = b ; it ran .¶It was x=y .          => We saw a = b ; it ran . | It was x=y .
        We/PNN ran/VVD ;/PUN it/PNC sank/VVD          => We ran ; it sank
        """)
    void respectsTheLayoutAndGivenTokens(String text, String expected) {
        try (Project project = Texts.project(file(), text.replace('¶', '\n'))) {
            project.redivide(CUTTING, Progress.IGNORED);
            assertThat(divided(project)).isEqualTo(expected);
        }
    }

    @Test
    void aDisputedSentenceStays() {
        Path other = folder.resolve("other.ucsg");
        Run.withInput(
                "[ng We] [vg ran] ; [ng it] [vg sank]",
                "import",
                file(),
                "-",
                "--checked",
                "--pack",
                "blank",
                "--annotator",
                "ann");
        Run.withInput(
                "[ng We] [vg ran] ; [ng it sank]",
                "import",
                other,
                "-",
                "--checked",
                "--pack",
                "blank",
                "--annotator",
                "ben");
        Run.of("merge", file(), other);
        try (Project project = Project.open(file())) {
            assertThat(project.sentences().disputes()).hasSize(1);
            CutPattern split = new CutPattern(CutPattern.Action.SPLIT_SENTENCE, "", ";");
            assertThat(project.redivide(split, Progress.IGNORED)).isZero();
        }
    }

    /** The same correction is made in each of the first three sentences. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        join tokens    => A·b ran. C·d ran. E·f ran. Go g·h·i · j.               => Go g·h·i · j .
        join tokens    => New York a. New York b. New York c. In new york, New Yorker. => In new york , New Yorker .
        split token    => Aaque ran. Bbque ran. Ccque ran. Que virumque queen.   => Que virum que queen .
        split token    => Aa-b ran. Cc-d ran. Ee-f ran. Go up-on it - now.       => Go up -on it - now .
        split sentence => A; Zz. B; Zz. C; Zz. Go [on;] it ran; so.              => Go [ on ; ] | it ran ; | so .
        join sentences => On 1. May. On 2. May. On 3. May. By 14. June 1990. So. => By 14 . June 1990 . | So .
        """)
    void theThirdCorrectionOfAKindGivesItsPattern(String kind, String text, String rest) {
        try (Project project = Texts.project(file(), text)) {
            CutPatterns patterns = new CutPatterns();
            Optional<CutPattern> found = Optional.empty();
            for (int i = 0; i < 3; i++) {
                assertThat(found).isEmpty();
                ProjectSentence sentence = sentenceAt(project, kind.equals("split sentence") ? 2 * i : i);
                Resegmentation change = switch (kind) {
                    case "join tokens" -> Resegmentation.joinTokens(sentence, 0, sentence.size() - 2);
                    case "split token" -> Resegmentation.splitToken(sentence, 0, 2);
                    case "split sentence" -> Resegmentation.splitSentence(sentence, 2);
                    default -> Resegmentation.joinSentences(sentence, sentenceAt(project, i + 1));
                };
                project.redivide(change);
                patterns.note(change);
                found = patterns.note(change);
            }
            assertThat(project.redivide(found.orElseThrow(), Progress.IGNORED)).isPositive();
            assertThat(divided(project)).endsWith("| " + rest);
        }
    }

    @Test
    void theCommandLineSetsThemAndSharesMergesAndPacksCarryThem() {
        Path share = folder.resolve("share.ucsg");
        Run.withInput("Ex-ministro saiu; choveu. Foi a 4. Edição.", "import", file(), "-", "--pack", "blank");
        Run.of("scheme", file(), "word-marks", "-");
        Run.of("scheme", file(), "ordinals", "yes");
        assertThat(Run.of("scheme", file(), "stops", "x").err()).contains("expected marks");
        try (Project project = Project.open(file())) {
            project.writeAlike(share, "ben", empty -> {});
        }
        Run.of("scheme", share, "stops", ";");
        assertThat(Run.of("scheme", share).out()).containsPattern("ordinals +\\| yes");
        Run.of("merge", file(), share);
        Run.of("scheme", file(), "divide-again");
        try (Project project = Project.open(file())) {
            assertThat(divided(project)).isEqualTo("Ex-ministro saiu ; | choveu . | Foi a 4. Edição .");
        }
        Run.of("scheme", file(), "save-pack", folder.resolve("pack"));
        assertThat(Pack.load(folder.resolve("pack").toString())
                        .scheme()
                        .definition()
                        .text())
                .isEqualTo(SETTINGS.withWordMarks(List.of("-")));
    }
}
