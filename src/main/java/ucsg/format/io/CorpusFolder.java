package ucsg.format.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.syntax.BadInputException;

/** Finds the corpus files in a folder. */
final class CorpusFolder {
    /** Hidden files, what editors and systems leave behind, brat's settings, and ELAN's settings and backups. */
    private static final Pattern CLUTTER = Pattern.compile("(?i)(\\.|~\\$).*|.*~|__MACOSX|thumbs\\.db|desktop\\.ini"
            + "|(annotation|visual|tools|kb_shortcuts)\\.conf|.*\\.pfsx|.*\\.eaf\\.[0-9]+");
    /** A project, with its log, lock and backups. */
    private static final Pattern PROJECT = Pattern.compile(".*\\.ucsg([-.].*)?");

    private static final Pattern NUMBER = Pattern.compile("[0-9]+");
    private static final int WIDEST_NUMBER = 20;

    private CorpusFolder() {}

    /** The files in and below a folder, with "2" before "10". A text that has brat annotations is read through them. */
    static List<Path> filesIn(Path folder) {
        List<Path> files = new ArrayList<>();
        collect(folder, files);
        if (files.isEmpty()) {
            throw new BadInputException(folder + ": expected corpus files, but the folder has none");
        }
        return files;
    }

    /** Whether a file is a project that a window has open, or a project's journal, log or lock. */
    static boolean isPartOfProject(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.matches(".*\\.ucsg(-journal|-wal|-shm|-lock)") || Files.exists(Path.of(file + "-lock"));
    }

    private static void collect(Path folder, List<Path> files) {
        List<Path> children;
        try (Stream<Path> listed = Files.list(folder)) {
            children = listed.sorted(
                            Comparator.comparing(CorpusFolder::sortKey).thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException e) {
            throw Source.file(folder).unreadable(e);
        }
        Set<String> names = children.stream()
                .map(child -> String.valueOf(child.getFileName()))
                .collect(Collectors.toSet());
        for (Path child : children) {
            String name = String.valueOf(child.getFileName());
            if (CLUTTER.matcher(name).matches() || PROJECT.matcher(name).matches()) {
                continue;
            }
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                collect(child, files);
            } else if (Files.isRegularFile(child)
                    && !(name.endsWith(".txt") && names.contains(name.replaceFirst("txt$", "ann")))) {
                files.add(child);
            }
        }
    }

    private static String sortKey(Path file) {
        return NUMBER.matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, WIDEST_NUMBER - number.group().length())) + number.group());
    }
}
