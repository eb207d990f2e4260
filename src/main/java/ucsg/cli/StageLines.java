package ucsg.cli;

import java.io.PrintWriter;
import java.util.Locale;
import ucsg.pack.Progress;

/** Shows progress as a line for each stage, which suits a log as well as a terminal. */
final class StageLines implements Progress {
    private final PrintWriter err;
    private String shown = "";

    StageLines(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void reached(String stage, double fraction) {
        if (!stage.equals(shown)) {
            shown = stage;
            err.println(String.format(Locale.ROOT, "%3.0f%% %s", 100 * fraction, stage));
        }
    }
}
