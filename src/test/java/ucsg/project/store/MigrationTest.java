package ucsg.project.store;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.project.Texts.notesIn;
import static ucsg.project.Texts.sentenceAt;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ucsg.annotation.Annotation;
import ucsg.annotation.Decisions;
import ucsg.annotation.LabelKind;
import ucsg.cli.Run;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.store.file.Database;
import ucsg.project.store.file.IntegrityChecks;
import ucsg.project.team.Merge;
import ucsg.project.values.SentenceFilter;
import ucsg.project.values.UndoStep;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;

/**
 * Opens what the jars of the two earlier formats wrote. In each project Asha and Ben agree on the first sentence and dispute
 * the second. Asha has adjudicated the third, made decisions in the fourth, and accepted the fifth and undone that.
 */
class MigrationTest {
    /** What both jars wrote for {@code export} and {@code agree}. */
    private static final String REPORTS = """
            [ng The/AT0 gulls/NN2] [vg slept/VVD] ./PUN
            [ng We/PNN] [vg reached/VVD] [ng the/AT0 island/NN1] [avg by/PRP noon/NN1] ./PUN
            | Annotators   | Sentences | Group F1 | Exact sentences | Tag kappa | Unitizing alpha |
            | ------------ | --------: | -------: | --------------: | --------: | --------------: |
            | Asha and Ben |         3 |     70.6 |            33.3 |     1.000 |           0.174 |

            | Most confused types | Times | Example            |
            | ------------------- | ----: | ------------------ |
            | avg / ng            |     1 | from the quay      |
            | ng / ng ng          |     1 | the island by noon |
            """;

    @TempDir
    Path folder;

    private Path unpacked(int format, String name) throws IOException {
        Path file = folder.resolve(name + ".ucsg");
        try (InputStream in =
                new GZIPInputStream(Project.class.getResourceAsStream("format-" + format + "-" + name + ".ucsg.gz"))) {
            Files.copy(in, file);
        }
        return file;
    }

    private static String reportsOn(Path file) {
        return Run.of("export", file).out() + Run.of("agree", file).out();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void keepsTheWorkAndACopyOfTheOldFile(int format) throws IOException {
        Path file = unpacked(format, "team");
        assertThat(reportsOn(file)).isEqualTo(REPORTS);
        try (Project project = Project.open(file, "Asha")) {
            assertThat(project.remarks()).singleElement().asString().contains("format-" + format + "-");
            assertThat(project.sentences().disputes())
                    .containsExactly(sentenceAt(project, 1).position());
            assertThat(project.sentences().counts().checked()).isEqualTo(2);
            assertThat(sentenceAt(project, 3).annotation().decisions())
                    .isEqualTo(Decisions.NONE
                            .require(new Group(Texts.NG, 0, 2))
                            .forbid(new Group(Texts.NG, 3, 5))
                            .fixTag(2, new Tag("VVD")));
            assertThat(Texts.notesOn(sentenceAt(project, 3))).containsExactly("Asha: ask Ben");
            assertThat(project.additions().revision().words()).isEqualTo("NN1 zorb blick");
            assertThat(IntegrityChecks.matchesHistory(project.store().reader)).isTrue();
        }
        assertThat(reportsOn(file)).isEqualTo(REPORTS);
        try (Stream<Path> backups = Files.list(Path.of(file + "-backups"))) {
            Path backup = backups.findFirst().orElseThrow();
            assertThat(reportsOn(backup)).isEqualTo(REPORTS);
            try (Database old = Database.peek(backup)) {
                assertThat(Tables.formatOf(old)).isEqualTo(format);
                assertThat(IntegrityChecks.matchesHistory(old)).isTrue();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void givesTheTablesOfANewProject(int format) throws IOException {
        String columns =
                "SELECT owner.name || '.' || part.name FROM sqlite_schema AS owner LEFT JOIN pragma_table_info(owner.name) AS part"
                        + " WHERE part.name IS NOT NULL UNION SELECT name FROM sqlite_schema WHERE name NOT LIKE 'sqlite%'";
        try (Project old = Project.open(unpacked(format, "team"));
                Project fresh = Texts.project(folder.resolve("new.ucsg"), "We left.")) {
            assertThat(old.store().reader.list(columns, row -> row.getString(1)))
                    .isEqualTo(fresh.store().reader.list(columns, row -> row.getString(1)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void keepsTheHistory(int format) throws IOException {
        try (Project project = Project.open(unpacked(format, "team"), "Asha")) {
            project.redo();
            assertThat(sentenceAt(project, 4).annotation().isChecked()).isTrue();
            while (sentenceAt(project, 2).annotation().isChecked()) {
                assertThat(project.undo()).isPresent();
            }
            assertThat(sentenceAt(project, 3).annotation()).isEqualTo(Annotation.NONE);
            assertThat(project.sentences().disputes()).hasSize(2);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void putsEditsOfTheWordsIntoTheHistoryAtTheirPlaceInTime(int format) throws IOException {
        try (Project project = Project.open(unpacked(format, "team"), "Asha")) {
            assertThat(steps(project, Project::undo, 4))
                    .containsExactly("edit words: NN1 zorb", "split: NN1 zorb", "edit words: ", "accept: ");
            assertThat(steps(project, Project::redo, 5))
                    .containsExactly(
                            "accept: ",
                            "edit words: NN1 zorb",
                            "split: NN1 zorb",
                            "edit words: NN1 zorb blick",
                            "accept: NN1 zorb blick");
            assertThat(IntegrityChecks.matchesHistory(project.store().reader)).isTrue();
        }
    }

    /**
     * Ben commented on three sentences of a copy. Asha commented on the first, merged his copy, and removed his third comment.
     * She then rewrote the comment on the fourth sentence twice, commented on the fifth, joined the two, and undid one more comment.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void signsOldCommentsFromTheHistoryAndKnowsThemAgainInAMerge(int format) throws IOException {
        try (Project project = Project.open(unpacked(format, "comments"), "Asha")) {
            assertThat(notesIn(project))
                    .containsExactly("Asha: Short.", ": Which gulls?", ": One group?", "Asha: First.", "Asha: Second.");
            assertThat(project.sentences()
                            .list(new SentenceFilter(SentenceFilter.Status.COMMENTED, ""))
                            .size())
                    .isEqualTo(3);
            assertThat(IntegrityChecks.matchesHistory(project.store().reader)).isTrue();
            Merge.into(project, List.of(unpacked(format, "comments-ben")), Progress.IGNORED);
            assertThat(notesIn(project))
                    .containsExactly(
                            "Ben: Which gulls?", "Asha: Short.", "Ben: One group?", "Asha: First.", "Asha: Second.");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void undoesAndRedoesOldComments(int format) throws IOException {
        try (Project project = Project.open(unpacked(format, "comments"), "Asha")) {
            project.redo();
            List<String> all = notesIn(project);
            assertThat(all).contains("Asha: Undone.");
            IntStream.range(0, 4).forEach(step -> project.undo());
            assertThat(notesIn(project))
                    .containsExactly("Asha: Short.", ": Which gulls?", ": One group?", "Asha: frist");
            IntStream.range(0, 3).forEach(step -> project.undo());
            // A merge could not be undone in format 1, so there the comment before it goes.
            assertThat(notesIn(project))
                    .isEqualTo(
                            format == 1
                                    ? List.of(": Which gulls?", ": One group?", ": Odd.", "Asha: ask Ben")
                                    : List.of("Asha: Short.", "Asha: ask Ben"));
            IntStream.range(0, 7).forEach(step -> project.redo());
            assertThat(notesIn(project)).isEqualTo(all);
            assertThat(IntegrityChecks.matchesHistory(project.store().reader)).isTrue();
        }
    }

    @Test
    void leavesWhatWasCopiedIntoAShareOutOfTheHistory() throws IOException {
        Path file = unpacked(2, "team");
        // The first edit then comes before the text, as a share's copy does.
        Texts.sql(file, "UPDATE document SET action = 7");
        Texts.sql(file, "INSERT INTO setting VALUES ('annotator', 'Asha')");
        try (Project project = Project.open(file, "Asha")) {
            assertThat(steps(project, Project::undo, 3))
                    .containsExactly("edit words: NN1 zorb", "split: NN1 zorb", "accept: NN1 zorb");
        }
    }

    /** The name of each action that is reverted, and the project's words after that. */
    private static List<String> steps(Project project, Function<Project, Optional<UndoStep>> reversal, int count) {
        return Stream.generate(() -> reversal.apply(project).orElseThrow().name() + ": "
                        + project.additions().revision().words())
                .limit(count)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void knowsWhatWasMergedAndWhatAVerdictSettled(int format) throws IOException {
        Path file = unpacked(format, "team");
        assertThat(Run.of("merge", file, unpacked(format, "ben")).out())
                .contains("0 new analyses, 3 already here", "1 open dispute");
        try (Project project = Project.open(file, "Asha")) {
            project.changeScheme("merge tag", scheme -> scheme.merge(LabelKind.TAG, "PNN", "PNI"));
            assertThat(sentenceAt(project, 2)
                            .annotation()
                            .checked()
                            .orElseThrow()
                            .tags())
                    .startsWith(new Tag("PNI"));
        }
    }
}
