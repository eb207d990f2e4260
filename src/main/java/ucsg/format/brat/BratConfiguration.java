package ucsg.format.brat;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.format.io.AtomicFile;

/**
 * The files in which brat looks up a folder's types: {@code annotation.conf} declares them, and {@code visual.conf} shows the
 * escaped ones under their own names. All exports to a folder share them, so ours are added to, and anyone else's are left alone.
 */
final class BratConfiguration {
    private static final String MARK =
            "# Written by UCSG Workbench, which adds to this file while this line stands first.";
    private static final String ANY_TWO = "\tArg1:<ENTITY>, Arg2:<ENTITY>";
    private static final List<String> ANNOTATION = List.of(
            MARK,
            "[entities]",
            "[relations]",
            "<OVERLAP>" + ANY_TWO + ", <OVL-TYPE>:<ANY>",
            "[events]",
            "[attributes]",
            BratWriter.SENTENCE_START + "\tArg:<ENTITY>");
    private static final List<String> VISUAL = List.of(
            MARK,
            "[labels]",
            "[drawing]",
            "SPAN_DEFAULT\tfgColor:black, bgColor:lightgreen, borderColor:darken",
            "ARC_DEFAULT\tcolor:black, arrowHead:triangle-5",
            "ATTRIBUTE_DEFAULT\tglyph:*");

    /** Each name, and how it is written. */
    private final Map<String, String> entities = new LinkedHashMap<>();

    private final Map<String, String> relations = new LinkedHashMap<>();
    private final Map<String, String> attributes = new LinkedHashMap<>();

    /** Declares a tag or a group type, and returns its name as it is written. */
    String entity(String name) {
        return entities.computeIfAbsent(name, BratNames::escape);
    }

    String attribute(String name) {
        return attributes.computeIfAbsent(name, BratNames::escape);
    }

    String relation(String name) {
        return relations.computeIfAbsent(name, BratNames::escape);
    }

    void saveBeside(Path annotations) throws IOException {
        save(
                annotations.resolveSibling("annotation.conf"),
                ANNOTATION,
                Map.of(
                        "[entities]",
                        List.copyOf(entities.values()),
                        "[relations]",
                        relations.values().stream().map(name -> name + ANY_TWO).toList(),
                        "[attributes]",
                        attributes.values().stream()
                                .map(name -> name + "\tArg:<ENTITY>")
                                .toList()));
        List<String> labels = Stream.concat(entities.entrySet().stream(), relations.entrySet().stream())
                // These characters mean something in a configuration.
                .filter(name ->
                        !name.getKey().equals(name.getValue()) && name.getKey().matches("[^!|<>\\p{Cc}][^|<>\\p{Cc}]*"))
                .map(name -> name.getValue() + " | " + name.getKey())
                .distinct()
                .toList();
        if (!labels.isEmpty()) {
            save(annotations.resolveSibling("visual.conf"), VISUAL, Map.of("[labels]", labels));
        }
    }

    private static void save(Path file, List<String> empty, Map<String, List<String>> sections) throws IOException {
        boolean exists = Files.exists(file);
        List<String> before = Files.isRegularFile(file)
                ? new String(Files.readAllBytes(file), UTF_8).lines().toList()
                : List.of();
        if (exists && before.indexOf(MARK) != 0) {
            return;
        }
        List<String> lines = new ArrayList<>(exists ? before : empty);
        sections.forEach((heading, wanted) -> addTo(lines, heading, wanted));
        if (!lines.equals(before)) {
            AtomicFile.write(file, out -> out.append(String.join("\n", lines)).append('\n'));
        }
    }

    /** Adds to the end of a section the lines for those types that it lacks. */
    private static void addTo(List<String> lines, String heading, List<String> wanted) {
        if (!lines.contains(heading)) {
            lines.add(heading);
        }
        int start = lines.indexOf(heading) + 1;
        List<String> section = lines.stream()
                .skip(start)
                .takeWhile(line -> !line.startsWith("["))
                .toList();
        Set<String> declared = section.stream().map(BratConfiguration::typeOf).collect(Collectors.toSet());
        lines.addAll(
                start + section.size(),
                wanted.stream().filter(line -> !declared.contains(typeOf(line))).toList());
    }

    private static String typeOf(String line) {
        return line.strip().split("[\\s|]", 2)[0];
    }
}
