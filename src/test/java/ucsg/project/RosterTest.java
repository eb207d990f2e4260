package ucsg.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RosterTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("corpus.ucsg");
    }

    @Test
    void listsAndCountsWhatTheSentencesSayAfterAnyActions() {
        try (Project project = Texts.project(file(), "The gulls slept. We left at noon. ".repeat(300))) {
            Random random = new Random(1);
            for (int step = 0; step < 60; step++) {
                Listing all = project.sentences().list(Filter.ALL);
                Item item = project.sentences()
                        .at(all.positionAt(random.nextInt(all.size())))
                        .orElseThrow();
                switch (random.nextInt(7)) {
                    case 0 -> project.change("flag", item, item.with(item.note().withFlag(true)));
                    case 1 -> project.change("skip", item, item.with(item.note().withSkip(true)));
                    case 2 ->
                        project.change("comment", item, item.with(item.note().withComment("odd")));
                    case 3 -> project.redivide(Division.joinTokens(item, 0, 2));
                    case 4 -> project.undo();
                    default -> project.change("accept", item, Texts.accepted(item));
                }
                if (step % 15 == 14) {
                    assertAgrees(project);
                }
            }
        }
    }

    @Test
    void followsChangesMadeByOtherPrograms() {
        try (Project project = Texts.project(file(), "The gulls slept. We left at noon.")) {
            Texts.sql(file(), "UPDATE sentence SET live = 0 WHERE id = 1");
            assertThat(project.sentences().counts().sentences()).isEqualTo(1);
            Texts.sql(file(), "UPDATE sentence SET live = 0");
            assertThat(project.sentences().counts()).isEqualTo(Counts.NONE);
        }
    }

    private static void assertAgrees(Project project) {
        for (Filter.Status status : Filter.Status.values()) {
            for (String words : List.of("", "gulls sl", "zebra")) {
                Filter filter = new Filter(status, words);
                List<Item> items = Texts.items(project, filter);
                Listing listing = project.sentences().list(filter);
                assertThat(IntStream.range(0, listing.size())
                                .mapToObj(listing::positionAt)
                                .toList())
                        .isEqualTo(items.stream().map(Item::position).toList());
                assertThat(IntStream.range(0, listing.size())
                                .mapToObj(place -> listing.nextWaiting(place - 1) == place)
                                .toList())
                        .isEqualTo(items.stream().map(Item::isWaiting).toList());
            }
        }
        List<Item> checked = Texts.items(project, Filter.CHECKED);
        int corrected = (int) checked.stream()
                .filter(item -> item.annotation().effort().corrections() > 0)
                .count();
        assertThat(project.sentences().counts())
                .isEqualTo(new Counts(
                        Texts.items(project, Filter.ALL).size(),
                        checked.size(),
                        checked.size() - corrected,
                        corrected));
    }
}
