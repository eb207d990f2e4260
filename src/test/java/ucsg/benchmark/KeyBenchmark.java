package ucsg.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javafx.scene.input.KeyCode;
import ucsg.benchmark.DrivenWindow.Time;

/** Times keys in a window that has just opened: the first ones, warm ones, and those during a retraining. */
final class KeyBenchmark {
    static final int TOKENS = 40;
    static final int PAINTED_TOKENS = 60;
    private static final int KEYS = 200;

    /** Each of these changes the analysis or the sentence, and so redraws every pane. */
    private static final List<KeyCode> ROUND = List.of(KeyCode.DIGIT2, KeyCode.DIGIT3, KeyCode.ENTER, KeyCode.DOWN);

    private KeyBenchmark() {}

    /** The window shows sentences of {@link #TOKENS}, and the other project has them of {@link #PAINTED_TOKENS}. */
    static void run(DrivenWindow window, Path longer) {
        System.out.printf(
                "%nKey to styled and laid-out scene, %d keys on %d-token sentences%n%-24s%18s%18s%n",
                KEYS, TOKENS, "", "median", "99th percentile");
        print("first keys", pressKeys(window, window::time, false));
        print("warm", pressKeys(window, window::time, false));
        print("during retraining", pressKeys(window, window::time, true));
        window.time(() -> window.choose("the pack's model"));
        window.time(() -> window.choose(longer.getFileName().toString()));
        pressKeys(window, window::timeUntilPainted, false);
        double painting = DrivenWindow.cpuOf("QuantumRenderer");
        System.out.printf("Key to painted frame, on %d-token sentences%n", PAINTED_TOKENS);
        print("warm", pressKeys(window, window::timeUntilPainted, false));
        System.out.printf(
                "Painting in software takes %.1f a key%n", (DrivenWindow.cpuOf("QuantumRenderer") - painting) / KEYS);
    }

    /** The window shows a project with links. The same keys are timed in its lattice and in its links, by turns. */
    static void compareLinks(DrivenWindow window) {
        window.time(() -> window.choose("One layer at a time, or all"));
        System.out.printf(
                "%nKey to styled and laid-out scene, on %d-token sentences%n%-24s%18s%18s%n",
                TOKENS, "", "median", "99th percentile");
        for (String name : List.of("lattice, first keys", "links, first keys", "lattice, warm", "links, warm")) {
            print(name, pressKeys(window, window::time, false));
            window.time(() -> window.press(KeyCode.F6));
        }
    }

    private static Times pressKeys(DrivenWindow window, Function<Runnable, Time> stopwatch, boolean retraining) {
        Times times = new Times();
        for (int count = 0; count < KEYS; count++) {
            if (retraining && !window.read(() -> window.find("#retraining").isVisible())) {
                window.time(() -> window.choose("Retrain now"));
            }
            KeyCode key = ROUND.get(count % ROUND.size());
            times.add(stopwatch.apply(() -> window.press(key)));
        }
        return times;
    }

    private static void print(String name, Times times) {
        System.out.printf("%-24s%18s%18s%n", name, times.text(0.5), times.text(0.99));
    }
}
