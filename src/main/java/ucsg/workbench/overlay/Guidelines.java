package ucsg.workbench.overlay;

import java.util.regex.Pattern;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import ucsg.lexicon.TagSet;
import ucsg.pack.Pack;
import ucsg.pack.PackFiles;
import ucsg.syntax.GroupType;
import ucsg.workbench.look.Controls;

/**
 * A pack's {@code guidelines.md}, followed by its types and tags. Of Markdown it knows headings, paragraphs and
 * indented examples, in which {@code [ng the word]} is drawn as a group.
 */
public final class Guidelines extends VBox {

    private static final Pattern PIECE = Pattern.compile("\\[(\\S+) ([^]]+)]|[^\\[]+");

    public Guidelines(Pack pack) {
        setId("guidelines");
        PackFiles files = PackFiles.find(pack.location());
        if (files.has(PackFiles.GUIDELINES)) {
            Pattern.compile("\\R{2,}")
                    .splitAsStream(files.text(PackFiles.GUIDELINES))
                    .forEach(this::add);
        } else {
            add("## Group types");
            pack.scheme().styles().forEach(style -> getChildren().add(Controls.chip(style.type(), style.name())));
        }
        add("## Tags");
        TagSet tagSet = pack.scheme().tagSet();
        TilePane tags = new TilePane(Orientation.HORIZONTAL, 16, 2);
        tags.setTileAlignment(Pos.CENTER_LEFT);
        tagSet.tags()
                .forEach(tag -> tags.getChildren()
                        .add(new Label(tagSet.description(tag), Controls.label(tag.name(), "choice"))));
        getChildren().add(tags);
    }

    private void add(String block) {
        if (block.startsWith("#")) {
            getChildren().add(Controls.label(block.replaceAll("^#+|`", "").strip(), "heading"));
        } else if (block.startsWith("    ")) {
            block.lines().forEach(line -> getChildren().add(example(line)));
        } else {
            TextFlow paragraph = new TextFlow();
            String[] runs = block.strip().replaceAll("\\s+", " ").split("[*`]", -1);
            for (int run = 0; run < runs.length; run++) {
                paragraph.getChildren().add(Controls.styled(new Text(runs[run]), run % 2 == 0 ? "plain" : "cited"));
            }
            getChildren().add(paragraph);
        }
    }

    private static Node example(String line) {
        FlowPane example = Controls.styled(new FlowPane(), "example");
        PIECE.matcher(line)
                .results()
                .filter(piece -> !piece.group().isBlank())
                .forEach(piece -> example.getChildren()
                        .add(
                                piece.group(1) == null
                                        ? new Label(piece.group().strip())
                                        : Controls.chip(new GroupType(piece.group(1)), piece.group(2))));
        return example;
    }
}
