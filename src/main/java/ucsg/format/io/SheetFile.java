package ucsg.format.io;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import ucsg.syntax.BadInputException;

/**
 * Writes rows for a spreadsheet, so that no text is ever run as a formula. In an Excel workbook each cell has a type, so
 * {@code =A1}, {@code 007} and {@code 1/2} all stay as they are. CSV has no types, and can only put an apostrophe before a formula.
 */
public final class SheetFile {
    public static final String WORKBOOK = ".xlsx";

    /** A spreadsheet would run a cell that starts with one of these as a formula. */
    private static final String FORMULA_STARTS = "=+-@";

    private static final int MOST_ROWS = 1_048_576;
    private static final int LONGEST_CELL = 32_767;

    /** Characters that XML cannot hold, and a {@code _} that would be taken for the start of their escape, {@code _x0001_}. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
    private static final String RELATIONSHIPS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String MEDIA = "application/vnd.openxmlformats-";

    private SheetFile() {}

    /** Refuses a name that is not a sheet's, and so never replaces a project or a corpus. */
    public static void requireName(Path file) {
        if (!endsWith(file, WORKBOOK) && !endsWith(file, ".csv")) {
            throw new BadInputException(file + ": a sheet's name must end in .xlsx or .csv");
        }
    }

    /** Makes a name without any ending that of a workbook, unless that would replace a file. */
    public static Path withEnding(Path file) {
        Path workbook = Path.of(file + WORKBOOK);
        return String.valueOf(file.getFileName()).contains(".") || Files.exists(workbook) ? file : workbook;
    }

    /** Writes a workbook or CSV, as the name says. A {@link Number} is a number, and anything else is text. */
    public static void write(Path file, Stream<List<Object>> rows) {
        requireName(file);
        if (endsWith(file, WORKBOOK)) {
            AtomicFile.writeBytes(file, workbookOf(rows));
        } else {
            AtomicFile.write(file, out -> {
                // Without this mark, Excel does not read the file as UTF-8.
                out.write('\ufeff');
                writeAll(
                        rows.map(row -> row.stream()
                                .map(cell -> csvCell(cell.toString()))
                                .collect(Collectors.joining(",", "", "\r\n"))),
                        out);
            });
        }
    }

    /** A cell of CSV, quoted as RFC 4180 says. */
    public static String csvCell(String text) {
        String stripped = text.stripLeading();
        String inert = !stripped.isEmpty() && FORMULA_STARTS.indexOf(stripped.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = inert.chars().noneMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
        return plain ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }

    private static boolean endsWith(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    private static byte[] workbookOf(Stream<List<Object>> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        AtomicInteger count = new AtomicInteger();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            put(
                    zip,
                    "[Content_Types].xml",
                    Stream.of(
                            "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">",
                            "<Default Extension=\"rels\" ContentType=\"" + MEDIA + "package.relationships+xml\"/>",
                            contentType("/xl/workbook.xml", "sheet.main"),
                            contentType("/xl/worksheets/sheet1.xml", "worksheet"),
                            "</Types>"));
            put(zip, "_rels/.rels", relationship("officeDocument", "xl/workbook.xml"));
            put(zip, "xl/_rels/workbook.xml.rels", relationship("worksheet", "worksheets/sheet1.xml"));
            put(
                    zip,
                    "xl/workbook.xml",
                    Stream.of(
                            "<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + RELATIONSHIPS + "\">",
                            "<sheets><sheet name=\"Sheet1\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>"));
            put(
                    zip,
                    "xl/worksheets/sheet1.xml",
                    Stream.of(
                                    Stream.of(
                                            "<worksheet xmlns=\"" + MAIN
                                                    + "\"><sheetFormatPr defaultColWidth=\"20\" defaultRowHeight=\"15\"/><sheetData>"),
                                    rows.map(row -> rowOf(row, count.incrementAndGet())),
                                    Stream.of("</sheetData></worksheet>"))
                            .flatMap(part -> part));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String contentType(String part, String type) {
        return "<Override PartName=\"" + part + "\" ContentType=\"" + MEDIA + "officedocument.spreadsheetml." + type
                + "+xml\"/>";
    }

    private static Stream<String> relationship(String type, String target) {
        return Stream.of(
                "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">",
                "<Relationship Id=\"rId1\" Type=\"" + RELATIONSHIPS + "/" + type + "\" Target=\"" + target
                        + "\"/></Relationships>");
    }

    private static void put(ZipOutputStream zip, String name, Stream<String> xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
        writeAll(xml, out);
        out.flush();
    }

    /** An iterator would first collect a whole nested stream, so the pieces are pushed. */
    private static void writeAll(Stream<String> pieces, Writer out) throws IOException {
        try {
            pieces.forEachOrdered(piece -> {
                try {
                    out.write(piece);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static String rowOf(List<Object> cells, int number) {
        if (number > MOST_ROWS) {
            throw new BadInputException("A workbook cannot hold so many rows. Save them as .csv");
        }
        StringBuilder xml = new StringBuilder("<row r=\"").append(number).append("\">");
        for (Object cell : cells) {
            if (cell instanceof Number) {
                xml.append("<c><v>").append(cell).append("</v></c>");
            } else {
                xml.append("<c t=\"inlineStr\"><is><t xml:space=\"preserve\">")
                        .append(escaped(cell.toString()))
                        .append("</t></is></c>");
            }
        }
        return xml.append("</row>").toString();
    }

    private static String escaped(String text) {
        return NEEDS_ESCAPE
                .matcher(text.substring(0, Math.min(text.length(), LONGEST_CELL)))
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
