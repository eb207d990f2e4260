package ucsg.workbench.look;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StyleSheetCompilerTest {
    private static final Pattern IMPORTED_CONTROL =
            Pattern.compile("import (?:javafx\\.scene\\.(?:control|chart)|atlantafx\\.base\\.controls)\\.(\\w+)");
    private static final Pattern STYLE_CLASSES = Pattern.compile("\"([a-z, -]+)\"");

    @Test
    void dropsOnlyTheSelectorsThatNeedAnUnusedClass() {
        assertThat(StyleSheetCompiler.withoutUnused("""
                /* .label { a: 0; } */
                .label.danger, .label.dangerous > .text { a: 1; }
                .table-view > .label { a: 2; }
                .bg-subtle { a: 3; }
                .ikonli-font-icon { a: 4; }
                """))
                .isEqualTo(".label.dangerous > .text { a: 1; }\n.ikonli-font-icon { a: 4; }\n");
    }

    @Test
    void noViewUsesAControlOrClassWhoseRulesAreDropped() throws IOException {
        List<Path> views;
        try (Stream<Path> java = Files.walk(Path.of("src/main/java/ucsg/workbench"));
                Stream<Path> layouts = Files.list(Path.of("fxml"))) {
            views = Stream.concat(java, layouts).filter(Files::isRegularFile).toList();
        }
        assertThat(views).isNotEmpty();
        for (Path view : views) {
            String text = Files.readString(view);
            Stream<String> controls = IMPORTED_CONTROL
                    .matcher(text)
                    .results()
                    .map(found ->
                            found.group(1).replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT));
            Stream<String> classes = STYLE_CLASSES
                    .matcher(text)
                    .results()
                    .flatMap(found -> Stream.of(found.group(1).split(", ")));
            assertThat(Stream.concat(controls, classes))
                    .as("%s", view)
                    .noneMatch(StyleSheetCompiler.UNUSED_CLASSES::contains);
        }
    }
}
