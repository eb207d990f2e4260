package ucsg.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Help;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;
import ucsg.cli.Terminal.OutputFailure;
import ucsg.lexicon.Spelling;
import ucsg.pack.Pack;
import ucsg.project.Project;
import ucsg.syntax.BadInputException;
import ucsg.workbench.Workbench;

/**
 * The {@code ucsg} command. A subcommand prints results to {@link CommandPart#out} and messages to
 * {@link CommandPart#err}. It throws a {@link BadInputException} for status 1, and a {@link ParameterException} for status 2.
 */
@Command(
        name = "ucsg",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Ucsg.Version.class,
        usageHelpAutoWidth = true,
        sortOptions = false,
        sortSynopsis = false,
        footerHeading = "%nExamples:%n",
        description = "Finds the word groups of sentences, and keeps the corpus in which you check them.",
        footer = {"  ucsg news.ucsg", "  ucsg parse story.txt", "  ucsg help parse"})
public final class Ucsg implements Runnable {
    private static final int BAD_INPUT = 1;

    static final List<Class<?>> SUBCOMMANDS = List.of(
            ParseCommand.class,
            DrawCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            SchemeCommand.class,
            RetrainCommand.class,
            SearchCommand.class,
            CountCommand.class,
            SuspectsCommand.class,
            HandOutCommand.class,
            TakeUpCommand.class,
            MergeCommand.class,
            AgreeCommand.class,
            ReleaseCommand.class,
            TrainCommand.class,
            TrainEnginesCommand.class,
            BootstrapCommand.class,
            EvaluateCommand.class,
            ScoreCommand.class,
            SimulateCommand.class,
            CompletionCommand.class,
            HelpCommand.class);

    private final Terminal terminal;
    private final Function<String, Pack> packs;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "PROJECT",
            description = "Open this project in the window. Default: the last one, or a sample.")
    private @Nullable Path project;

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Ucsg.class.getPackage().getImplementationVersion();
            return new String[] {"UCSG Workbench " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }

    private record Options(Function<String, Pack> packs) implements CommandLine.IFactory {
        @Override
        public <T> T create(Class<T> kind) throws Exception {
            return kind == PackOption.class
                    ? kind.cast(new PackOption(packs))
                    : CommandLine.defaultFactory().create(kind);
        }
    }

    public Ucsg(Terminal terminal) {
        this(terminal, Pack::load);
    }

    Ucsg(Terminal terminal, Function<String, Pack> packs) {
        this.terminal = terminal;
        this.packs = packs;
    }

    /** The streams of the run that a command belongs to. */
    static Terminal terminalOf(CommandSpec command) {
        return ((Ucsg) command.root().userObject()).terminal;
    }

    /** Runs a command line, and returns the exit status. */
    public int run(String... args) {
        try {
            try {
                return namesOnlyAProject(args) ? open(args) : execute(configured(args), args);
            } finally {
                terminal.out().flush();
            }
        } catch (ParameterException e) {
            return refuse(e);
        } catch (OutputFailure e) {
            return e.isClosedPipe() ? ExitCode.OK : fail("standard output cannot be written: " + e.getMessage());
        } catch (BadInputException e) {
            return fail(e.getMessage());
        } catch (InvalidPathException e) {
            return fail(unusable(e));
        } catch (OutOfMemoryError e) {
            return fail("out of memory; give Java more, as in: java -Xmx4g -jar ucsg.jar");
        }
    }

    @Override
    public void run() {
        if (project != null && !Files.exists(project) && !project.toString().endsWith(Project.EXTENSION)) {
            throw new UnmatchedArgumentException(spec.commandLine(), List.of(project.toString()));
        }
        Workbench.open(Optional.ofNullable(project));
    }

    CommandLine commands(List<Class<?>> subcommands, Function<String, Pack> loader) {
        CommandLine commands = new CommandLine(this, new Options(loader));
        for (Class<?> subcommand : subcommands) {
            commands.addSubcommand(subcommand);
        }
        return commands;
    }

    /** Reading a command's options takes time, so the others are left out where they cannot matter. */
    private static List<Class<?>> subcommandsFor(String[] args) {
        for (Class<?> subcommand : SUBCOMMANDS) {
            if (subcommand.getAnnotation(Command.class).name().equals(args[0])) {
                return subcommand == HelpCommand.class || subcommand == CompletionCommand.class
                        ? SUBCOMMANDS
                        : List.of(subcommand);
            }
        }
        return SUBCOMMANDS;
    }

    private CommandLine configured(String[] args) {
        Function<String, Pack> loader = PackOption.loadingAhead(packs, args);
        // Otherwise picocli loads the classes of dates and databases, for options that we do not have.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        CommandLine commands = commands(subcommandsFor(args), loader);
        Map<String, IHelpSectionRenderer> sections = new HashMap<>(commands.getHelpSectionMap());
        sections.put(UsageMessageSpec.SECTION_KEY_FOOTER, Ucsg::examples);
        return commands.setHelpSectionMap(sections)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .registerConverter(Path.class, Ucsg::pathOf)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** Unwrapped, since a command that is broken over two lines cannot be pasted. */
    private static String examples(Help help) {
        return Stream.of(help.commandSpec().usageMessage().footer())
                .map(example -> example + System.lineSeparator())
                .collect(Collectors.joining());
    }

    /** The usual ways to open the window, which need not wait for every command's options to be read. */
    private static boolean namesOnlyAProject(String[] args) {
        return args.length == 0
                || (args.length == 1 && args[0].endsWith(Project.EXTENSION) && !args[0].startsWith("-"));
    }

    private static int open(String[] args) {
        Workbench.open(Stream.of(args).findFirst().map(Path::of));
        return ExitCode.OK;
    }

    private static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(unusable(e));
        }
    }

    private static String unusable(InvalidPathException name) {
        return name.getInput() + ": no file can have this name here; "
                + (System.getProperty("os.name").startsWith("Windows")
                        ? "if letters have become ?, rename the file or open it from the window"
                        : "if it has accents, set LC_ALL=C.UTF-8");
    }

    private static int execute(CommandLine commands, String[] args) {
        try {
            return new CommandLine.RunLast().execute(commands.parseArgs(args));
        } catch (CommandLine.ExecutionException e) {
            Throwable cause = e.getCause();
            if (cause instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (cause instanceof IOException failure) {
                throw new BadInputException("a file cannot be read or written: " + failure.getMessage(), e);
            }
            throw e;
        }
    }

    private int refuse(ParameterException usage) {
        CommandSpec command = usage.getCommandLine().getCommandSpec();
        PrintWriter err = terminal.err();
        if (usage instanceof UnmatchedArgumentException unmatched
                && command.parent() == null
                && !unmatched.isUnknownOption()) {
            List<String> given = usage.getCommandLine().getParseResult().originalArgs();
            err.println("no command or project is called " + given.get(0)
                    + Spelling.suggestion(given.get(0), command.subcommands().keySet()));
        } else {
            err.println(usage.getMessage());
            UnmatchedArgumentException.printSuggestions(usage, err);
        }
        err.print("Usage: " + new Help(command, Help.defaultColorScheme(Help.Ansi.OFF)).synopsis("Usage: ".length()));
        err.println("Run '" + command.qualifiedName() + " --help' for the options and examples.");
        return ExitCode.USAGE;
    }

    private int fail(@Nullable String message) {
        terminal.err().println(message);
        return BAD_INPUT;
    }
}
