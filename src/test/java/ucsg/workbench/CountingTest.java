package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.Test;
import ucsg.project.Project;
import ucsg.project.Texts;

class CountingTest extends WindowFixture {
    @Test
    void oneKeyShowsHowAWordWasTaggedAndARowLeadsToItsHits() throws IOException {
        try (Project project = Texts.project(file(), "They cook.")) {
            Texts.addChecked(project, """
                [ng The/AT0 cook/NN1] [vg slept/VVD] ./PUN
                [ng We/PNN] [vg cook/VVB] [ng soup/NN1] ./PUN
                [ng A/AT0 cook/NN1] [vg left/VVD] ./PUN
                """);
        }
        start(Optional.of(file()));

        goTo("cook");
        keys("F7");
        awaitText(".search-sheet", "3 checked hits and 1 unchecked in 3 rows");
        assertThat(cells()).contains("cook NN1 2 66.67%", "cook VVB 1 33.33%", "cook ? 1 unchecked");

        keys("2");
        write("nn");
        keys("Enter");
        awaitText(".search-sheet", "2 checked hits in 1 of 3 rows");
        assertThat(savedSheet("table.csv")).containsExactly("\ufeffword,tag,count", "cook,NN1,2");

        keys("Enter");
        awaitText(".search-sheet", "2 hits in 2 sentences");
        assertThat(textOf("#hits")).contains("The cook slept . NN1 ng");
        keys("S");
        write("after");
        keys("Enter");
        await(() -> textOf("#hits").matches(".*left.*slept.*"));
        assertThat(savedSheet("hits.csv")).element(1).isEqualTo("4,story.txt,checked,A,cook,left .,NN1,ng");

        keys("Esc");
        awaitText(".search-sheet", "2 checked hits in 1 of 3 rows");
        keys("Shortcut+G");
        awaitText("#search-heading", "Tagged NN1 (2), VVB (1)");

        keys("Esc T");
        write("ty tags");
        keys("Enter");
        await(() -> cells().startsWith("ng AT0 NN1 2"));
    }

    private List<String> savedSheet(String name) throws IOException {
        answers.add(folder.resolve(name));
        keys("E");
        awaitText(".status-bar", "Saved " + name);
        return Files.readAllLines(folder.resolve(name));
    }

    /** The table's text, row by row. */
    private String cells() {
        return read(() -> nodes("#frequencies .table-cell").stream()
                .sorted(Comparator.comparingDouble((Node cell) -> boundsOf(cell).getMinY())
                        .thenComparingDouble(cell -> boundsOf(cell).getMinX()))
                .map(cell -> ((Labeled) cell).getText())
                .collect(Collectors.joining(" "))
                .strip());
    }
}
