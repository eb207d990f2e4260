package ucsg.project.release;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ucsg.format.io.AtomicFile;
import ucsg.format.io.Source;
import ucsg.syntax.BadInputException;

/**
 * A release's {@code documents.tsv}, which records each document's part: train, dev or test. People edit it in
 * spreadsheets, so any encoding, separator, quoting and order is read. An invalid row is an error, since skipping it
 * would let its document move to another part.
 *
 * @param settings the {@link Split#text} of the latest release
 * @param mixed whether other settings placed some of the documents
 */
record DocumentList(String settings, boolean mixed, List<Row> rows) {
    private static final String HEADING = "# UCSG release";
    private static final String MIXED = "# Some documents were placed by another seed or other percentages.";
    private static final String COLUMNS = "part\tsentences\tsha256\tdocument\tsha256_without_spaces";

    /** How a cell starts that a spreadsheet would take for a formula, unless an apostrophe comes first. */
    private static final String FORMULA = " *[=+@-]";

    private static final Predicate<String> IS_DIGEST =
            Pattern.compile("[0-9a-f]{64}").asMatchPredicate();

    /**
     * A document that has been placed.
     *
     * @param sentences how many of its sentences the release has
     * @param digests its exact digest and then its normalised one, which older lists lack
     */
    record Row(int part, int sentences, String name, List<String> digests) {}

    /** Absent if there is no such file, or if it is not from a release. */
    static Optional<DocumentList> read(Path file) {
        List<String> lines = linesOf(file);
        Optional<String> heading =
                lines.stream().filter(line -> line.startsWith(HEADING)).findFirst();
        if (heading.isEmpty()) {
            return Optional.empty();
        }
        List<Row> rows = new ArrayList<>();
        Map<String, Integer> parts = new HashMap<>();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            List<String> cells = Stream.of(line.split(line.contains("\t") ? "\t" : "[,;]", -1))
                    .map(String::strip)
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            boolean isRow = cells.stream().anyMatch(IS_DIGEST)
                    || !(cells.isEmpty() || line.startsWith("#") || cells.contains("sha256"));
            if (isRow) {
                String place = file + ":" + (index + 1);
                Row row = rowOf(cells, place);
                if (parts.computeIfAbsent(row.digests().get(0), digest -> row.part()) != row.part()) {
                    throw new BadInputException(
                            place + ": this document is listed above in another part; delete the wrong row");
                }
                rows.add(row);
            }
        }
        String settings = heading.get().substring(HEADING.length());
        return Optional.of(new DocumentList(settings, lines.stream().anyMatch(line -> line.startsWith(MIXED)), rows));
    }

    /** Whether its settings are these, however a spreadsheet has divided the line. */
    boolean hasSettings(String others) {
        return Stream.of(settings, others)
                        .map(text -> text.replaceAll("[,;\\s]+", " ").strip())
                        .distinct()
                        .count()
                == 1;
    }

    void write(Path file) {
        AtomicFile.write(file, out -> {
            out.write(HEADING + ", " + settings + "\n" + COLUMNS + "\n");
            for (Row row : rows) {
                List<String> digests = row.digests();
                out.write(Split.PARTS.get(row.part()) + "\t" + row.sentences() + "\t" + digests.get(0) + "\t"
                        + asText(row.name()) + "\t" + (digests.size() > 1 ? digests.get(1) : "") + "\n");
            }
            out.write(mixed ? MIXED + "\n" : "");
        });
    }

    /** A document's name as it is listed: without its folder, and with nothing that could end a cell. */
    static String nameOf(String document) {
        return document.replaceFirst("^[^#]*[/\\\\]", "").replaceAll("\\s", " ").replace("\"", "");
    }

    private static String asText(String name) {
        return name.replaceFirst("^(?=" + FORMULA + ")", "'");
    }

    /** Cells are known by what they hold. The count of sentences is not read, as each release counts afresh. */
    private static Row rowOf(List<String> cells, String place) {
        List<String> digests = cells.stream().filter(IS_DIGEST).toList();
        Optional<String> part = cells.stream()
                .filter(cell -> Split.PARTS.contains(cell.toLowerCase(Locale.ROOT)))
                .findFirst();
        if (digests.isEmpty() || part.isEmpty()) {
            throw new BadInputException(place + ": expected train, dev or test and a document's SHA-256; mend this row,"
                    + " or release into a new folder to place all documents afresh");
        }
        List<String> rest = new ArrayList<>(cells);
        rest.removeAll(digests);
        rest.remove(part.get());
        rest.stream().filter(cell -> cell.matches("[0-9]+")).findFirst().ifPresent(rest::remove);
        return new Row(
                Split.PARTS.indexOf(part.get().toLowerCase(Locale.ROOT)),
                0,
                rest.isEmpty() ? "" : rest.get(0).replaceFirst("^'(?=" + FORMULA + ")", ""),
                digests);
    }

    private static List<String> linesOf(Path file) {
        List<String> lines = Files.exists(file) ? Source.file(file).lines(Optional.empty()) : List.of();
        return lines.stream().map(line -> line.replace("\"", "").strip()).toList();
    }
}
