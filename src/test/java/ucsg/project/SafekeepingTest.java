package ucsg.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static ucsg.project.Texts.accept;
import static ucsg.project.Texts.sentenceAt;
import static ucsg.project.Texts.sentencesOf;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.Decisions;
import ucsg.format.CorpusWriter;
import ucsg.format.Formats;
import ucsg.pack.Progress;
import ucsg.project.exchange.Export;
import ucsg.project.store.file.Database;
import ucsg.project.values.RetrainingOutcome;
import ucsg.project.values.SentenceFilter;
import ucsg.project.values.UndoStep;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;

class SafekeepingTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("p.ucsg");
    }

    @Test
    void aFullDiskIsNamedAndChangesNothing() {
        Texts.project(file(), ProjectTest.TEXT).close();
        try (Database database = Database.open(file())) {
            database.number("PRAGMA max_page_count = 1");
            assertThatThrownBy(() -> database.transaction(() -> {
                        database.update("DELETE FROM setting");
                        database.update("INSERT INTO setting VALUES ('big', ?)", "x".repeat(100_000));
                    }))
                    .isInstanceOf(BadInputException.class)
                    .hasMessage(file() + ": cannot be saved, because the disk is full");
            assertThat(database.number("SELECT count(*) FROM setting WHERE name = 'pack'"))
                    .isOne();
        }
    }

    @Test
    void actionsThatCannotBeSavedWaitInOrderAndCanBeRescued() {
        List<String> heard = new CopyOnWriteArrayList<>();
        Path copy = folder.resolve("copy.ucsg");
        try (Project project = Texts.project(file(), ProjectTest.TEXT);
                SaveQueue saves = new SaveQueue(project, failure -> heard.add("failed"))) {
            Texts.refuseWrites(file(), true);
            saves.submit(target -> accept(target, 0), () -> heard.add("first"));
            saves.submit(target -> accept(target, 1), () -> heard.add("second"));
            assertThatThrownBy(saves::flush).hasMessageContaining("no room");
            Texts.refuseWrites(file(), false);

            saves.rescueTo(copy);
            assertThat(sentencesOf(project, SentenceFilter.CHECKED)).isEmpty();
            saves.flush();
            assertThat(heard).containsExactly("failed", "failed", "first", "second");
            try (Project rescued = Project.open(copy, "ann")) {
                assertThat(sentencesOf(rescued, SentenceFilter.CHECKED))
                        .hasSize(2)
                        .isEqualTo(sentencesOf(project, SentenceFilter.CHECKED));
            }
        }
    }

    @Test
    void aRefusedCommitComesAfterTheQueueAndDoesNotHoldItUp() {
        try (Project project = Texts.project(file(), ProjectTest.TEXT);
                SaveQueue saves = new SaveQueue(project, failure -> {})) {
            saves.submit(target -> accept(target, 0), () -> {});
            assertThatThrownBy(() -> saves.commit(target -> {
                        throw new BadInputException("stale after "
                                + sentencesOf(target, SentenceFilter.CHECKED).size());
                    }))
                    .hasMessage("stale after 1");

            saves.submit(target -> accept(target, 1), () -> {});
            saves.flush();
            assertThat(sentencesOf(project, SentenceFilter.CHECKED)).hasSize(2);
        }
    }

    @Test
    void backupsRotateAndTheNewestSoundOneIsRestored() throws IOException {
        Backups backups = new Backups(file());
        try (Project project = Texts.project(file(), ProjectTest.TEXT)) {
            for (int day = 0; day < 7; day++) {
                project.change(
                        "comment", sentenceAt(project, 0), Texts.noted(sentenceAt(project, 0), "ann", "day " + day));
                backups.add(project, Instant.EPOCH.plus(Duration.ofDays(day)), Progress.IGNORED);
                backups.add(project, Instant.EPOCH.plus(Duration.ofDays(day)).plusSeconds(1), Progress.IGNORED);
            }
        }
        assertThat(backups.all())
                .extracting(
                        backup -> Duration.between(Instant.EPOCH, backup.time()).toDays())
                .containsExactly(6L, 5L, 4L, 3L, 2L);
        Texts.damage(file());
        Texts.damage(backups.all().get(0).file());
        byte[] damaged = Files.readAllBytes(file());
        assertThat(Backups.isDamaged(file())).isTrue();

        assertThat(backups.restore(backups.latest().orElseThrow(), Instant.EPOCH))
                .hasBinaryContent(damaged);
        try (Project project = Project.open(file(), "ann")) {
            assertThat(Texts.notesOn(sentenceAt(project, 0)))
                    .contains("ann: day 5")
                    .doesNotContain("ann: day 6");
        }
    }

    @Test
    void aProjectOfFormatOneStillOpensWithItsHistoryAndModel() throws IOException {
        try (InputStream fixture = getClass().getResourceAsStream("/ucsg/project/format-1.ucsg")) {
            Files.copy(fixture, file());
        }
        try (Project project = Project.open(file(), "ann")) {
            StringWriter out = new StringWriter();
            new Export(project, CorpusWriter.of(Formats.BRACKETS)).write(Optional.empty(), out, Progress.IGNORED);
            assertThat(out).hasToString("[ng The/AT0 ferry/NN1] [vg left/VVD] [ng at/PRP dawn/NN1] ./PUN\n");
            assertThat(sentenceAt(project, 1).note().flagged()).isTrue();
            assertThat(Texts.notesOn(sentenceAt(project, 1))).containsExactly("ann: Who is “nobody”?");
            assertThat(sentenceAt(project, 1).annotation().decisions())
                    .isEqualTo(Decisions.NONE
                            .require(new Group(Texts.NG, 2, 5))
                            .forbid(new Group(Texts.VG, 0, 1))
                            .fixTag(0, new Tag("PNI")));
            assertThat(project.retrainings().outcomes())
                    .containsExactly(new RetrainingOutcome(1, Optional.empty(), true));
            assertThat(project.retrainings().model(Texts.PACK)).isNotSameAs(Texts.PACK.model());
            assertThat(project.undo().map(UndoStep::name)).contains("split sentence");
            assertThat(sentenceAt(project, 2).text()).isEqualTo("We reached the island by noon.");
        }
    }

    @Test
    void stopsCheckingALargeProjectWhenItsThreadIsInterrupted() {
        try (Project project = Texts.project(folder.resolve("large.ucsg"), "The gulls slept. ".repeat(2000))) {
            Thread.currentThread().interrupt();
            try {
                assertThatThrownBy(project.store()::isSound).isInstanceOf(CancellationException.class);
            } finally {
                Thread.interrupted();
            }
            assertThat(project.store().isSound()).isTrue();
        }
    }
}
