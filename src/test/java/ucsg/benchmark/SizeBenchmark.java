package ucsg.benchmark;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import ucsg.benchmark.DrivenWindow.Time;
import ucsg.project.values.SentenceFilter;

/** Times the same work in a project of a thousand sentences and in one of a million, in turns. */
final class SizeBenchmark {
    private static final int SIZE_ROUNDS = 5;

    private SizeBenchmark() {}

    static void run(DrivenWindow window) {
        Map<String, Times> small = new LinkedHashMap<>();
        Map<String, Times> large = new LinkedHashMap<>();
        // Otherwise whichever size came first would pay for Java's warming up, and for loading the other parsers.
        for (int round = 0; round < SIZE_ROUNDS; round++) {
            work(window, "small", new LinkedHashMap<>());
        }
        for (int round = 0; round < SIZE_ROUNDS; round++) {
            work(window, "large", large);
            work(window, "small", small);
        }
        System.out.printf(
                "%nProject size, medians%n%-24s%18s%18s%8s  %s%n",
                "", "1,000 sentences", "a million", "ratio", "middle half");
        small.forEach((name, times) -> large.get(name).printAgainst(name, times, 0.5));
    }

    private static void work(DrivenWindow window, String project, Map<String, Times> times) {
        BiConsumer<String, Time> note =
                (name, time) -> times.computeIfAbsent(name, key -> new Times()).add(time);
        window.time(() -> window.choose("first.ucsg"));
        note.accept("open", window.time(() -> window.choose(project + ".ucsg")));
        window.awaitStatusBar();
        ScrollBar list = (ScrollBar) window.read(() -> window.find("#sentences .scroll-bar"));
        ChoiceBox<?> status = (ChoiceBox<?>) window.read(() -> window.find(".queue #status"));
        TextField search = (TextField) window.read(() -> window.find("#search"));
        for (int step = 0; step < 8; step++) {
            double share = (step * 3 % 8 + 0.5) / 8;
            int shown = status.getItems()
                    .indexOf(step % 2 == 0 ? SentenceFilter.Status.UNCHECKED : SentenceFilter.Status.ALL);
            note.accept("scroll", window.time(() -> list.setValue(share * list.getMax())));
            note.accept(
                    "filter by status",
                    window.time(() -> status.getSelectionModel().select(shown)));
            note.accept("accept, until saved", window.timeUntilCounted(KeyCode.ENTER));
        }
        for (int step = 0; step < 8; step++) {
            note.accept("filter by a rare word", window.time(() -> search.setText("zebra")));
            note.accept("filter by \"the\"", window.time(() -> search.setText("the")));
        }
        window.time(search::clear);
    }
}
