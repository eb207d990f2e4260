package ucsg.format.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SheetFileTest {
    private static final List<Object> ROW =
            List.of("=SUM(A1)", " @x", "007", "a,\"b\"\nc", "<ہم&>", "\u0001_x0041_", 12);

    @TempDir
    Path folder;

    @Test
    void inAWorkbookTextIsTextAndOnlyNumbersAreNumbers() throws Exception {
        Path file = folder.resolve("hits.xlsx");

        SheetFile.write(file, Stream.of(ROW));

        try (ZipFile zip = new ZipFile(file.toFile())) {
            NodeList cells = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
                    .getElementsByTagName("c");
            assertThat(IntStream.range(0, cells.getLength())
                            .mapToObj(place -> (Element) cells.item(place))
                            .map(cell -> cell.getAttribute("t").isEmpty()
                                    ? (Object) Integer.valueOf(cell.getTextContent())
                                    : cell.getTextContent()))
                    .containsExactly("=SUM(A1)", " @x", "007", "a,\"b\"\nc", "<ہم&>", "_x0001__x005F_x0041_", 12);
        }
    }

    @Test
    void inCsvAFormulaGetsAnApostrophe() {
        Path file = folder.resolve("hits.CSV");

        SheetFile.write(file, Stream.of(ROW));

        assertThat(file)
                .content(UTF_8)
                .isEqualTo("\ufeff'=SUM(A1),' @x,007,\"a,\"\"b\"\"\nc\",<ہم&>,\u0001_x0041_,12\r\n");
    }
}
