package ucsg;

import ucsg.cli.Terminal;
import ucsg.cli.Ucsg;

/** Starts the window or runs a command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(new Ucsg(Terminal.ofProcess()).run(args));
    }
}
