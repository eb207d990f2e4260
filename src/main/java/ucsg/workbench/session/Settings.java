package ucsg.workbench.session;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.format.io.AtomicFile;
import ucsg.project.Project;
import ucsg.syntax.BadInputException;
import ucsg.workbench.look.Appearance;
import ucsg.workbench.look.Theme;

/** What the window remembers between starts, in a folder of the user's. Losing it loses no work. */
public final class Settings {
    private static final System.Logger LOG = System.getLogger(Settings.class.getName());
    private static final int MOST_RECENT = 8;
    private static final String NAMES = "names";
    private static final String LAST_SENTENCE = "sentence";
    private static final String LAST_FOLDER = "folder";

    private final Path folder;
    private final Properties values = new Properties();

    public Settings(Path folder) {
        this.folder = folder;
        if (Files.exists(file())) {
            try (Reader in = Files.newBufferedReader(file())) {
                values.load(in);
            } catch (IOException | IllegalArgumentException e) {
                LOG.log(System.Logger.Level.WARNING, file() + ": cannot be read, so the default settings hold");
            }
        }
    }

    /** Where the settings, the log and the sample project are. It need not exist yet. */
    public Path folder() {
        return folder;
    }

    public String text(String name, String otherwise) {
        return values.getProperty(name, otherwise);
    }

    public double number(String name, double otherwise) {
        String text = text(name, "");
        return text.matches("\\d+(\\.\\d+)?") ? Double.parseDouble(text) : otherwise;
    }

    public void put(String name, Object value) {
        values.setProperty(name, value.toString());
    }

    public Theme theme() {
        return text("theme", "").equals(Theme.DARK.name()) ? Theme.DARK : Theme.LIGHT;
    }

    public Appearance appearance() {
        return new Appearance(theme(), text("font", ""), (int) number("text size", 100));
    }

    public void setAppearance(Appearance appearance) {
        put("theme", appearance.theme());
        put("font", appearance.font());
        put("text size", appearance.size());
    }

    /** The user's name, then any earlier ones, and last the login. */
    public List<String> names() {
        return Stream.concat(
                        text(NAMES, "").lines().filter(name -> !name.isBlank()), Stream.of(Project.defaultAnnotator()))
                .distinct()
                .toList();
    }

    public void setName(String name) {
        put(NAMES, Stream.concat(Stream.of(name), names().stream()).distinct().collect(Collectors.joining("\n")));
    }

    /** Whether the user has been asked for a name. */
    public boolean hasName() {
        return values.containsKey(NAMES);
    }

    /** The projects opened last, the latest first. */
    public List<Path> recent() {
        return text("recent", "").lines().map(Path::of).toList();
    }

    /** The project to start with: the one asked for, or else the last that is still there. */
    public Optional<Path> startingProject(Optional<Path> asked) {
        return asked.or(() -> recent().stream().filter(Files::exists).findFirst());
    }

    /** Where a file dialog starts: in the folder used last, or else beside the user's latest project, or else at home. */
    public Path startingFolder() {
        Stream<Path> besideProjects = recent().stream()
                .filter(project -> !project.startsWith(folder))
                .flatMap(project -> Stream.ofNullable(project.getParent()));
        return Stream.concat(Stream.ofNullable(values.getProperty(LAST_FOLDER)).map(Path::of), besideProjects)
                .filter(Files::isDirectory)
                .findFirst()
                .orElse(Path.of(System.getProperty("user.home")));
    }

    public void choseIn(Path chosenFolder) {
        put(LAST_FOLDER, chosenFolder);
    }

    /** The position at which a project was left, if it is the one that was open last. */
    public OptionalLong lastSentenceOf(Path project) {
        long position = (long) number(LAST_SENTENCE, 0);
        return position > 0 && recent().indexOf(project.toAbsolutePath().normalize()) == 0
                ? OptionalLong.of(position)
                : OptionalLong.empty();
    }

    public void leftAt(long position) {
        put(LAST_SENTENCE, position);
    }

    public void opened(Path project) {
        values.remove(LAST_SENTENCE);
        put(
                "recent",
                Stream.concat(Stream.of(project.toAbsolutePath().normalize()), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
        save();
    }

    public void save() {
        try {
            Files.createDirectories(folder);
            AtomicFile.write(file(), out -> values.store(out, "UCSG Workbench"));
        } catch (IOException | BadInputException e) {
            LOG.log(System.Logger.Level.WARNING, file() + ": cannot be written, so the settings will be forgotten");
        }
    }

    private Path file() {
        return folder.resolve("settings.properties");
    }
}
