package ucsg.workbench.annotate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import ucsg.syntax.Group;
import ucsg.syntax.Parse;
import ucsg.workbench.editor.Corrections;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.Page;
import ucsg.workbench.look.Controls;
import ucsg.workbench.session.Figures;

/** The best parses, a line each. The one on screen is written out; the others show only where they differ from it. */
final class RankedParses extends VBox {
    private static final double BAR = 44;

    private final EditorViewModel editor;
    private final Corrections corrections;

    RankedParses(EditorViewModel editor, Corrections corrections) {
        this.editor = editor;
        this.corrections = corrections;
        setId("ranked-parses");
        setMinWidth(0);
        editor.page()
                .subscribe(shown -> shown.ifPresent(page -> getChildren()
                        .setAll(IntStream.rangeClosed(1, page.ranked().size())
                                .mapToObj(rank -> row(page, rank))
                                .toList())));
    }

    private Node row(Page page, int rank) {
        Parse parse = page.ranked().get(rank - 1);
        Region filled = Controls.styled(new Region(), "filled");
        filled.setMaxWidth(Math.max(1, BAR * parse.probability()));
        StackPane bar = Controls.styled(new StackPane(filled), "share-bar");
        bar.setMinWidth(BAR);
        HBox row = Controls.styled(
                new HBox(
                        Controls.keycap(String.valueOf(rank)),
                        Controls.label(Figures.percent(parse.probability()), "share"),
                        bar),
                "parse");
        List<Group> cover = parse.analysis().cover();
        boolean onScreen = parse.groups().equals(page.analysis().groups());
        Controls.mark(row, "on-screen", onScreen);
        row.getChildren().addAll(onScreen ? List.of(new Label(written(page, cover))) : differences(page, cover));
        row.setOnMouseMoved(event -> editor.lit().set(cover));
        row.setOnMouseExited(event -> editor.lit().set(List.of()));
        Controls.onClick(row, () -> corrections.pick(rank));
        return row;
    }

    private static String written(Page page, List<Group> cover) {
        return cover.stream()
                .map(group ->
                        group.type().isOutside() ? page.words(group, 1) : "[" + page.words(group, group.length()) + "]")
                .collect(Collectors.joining(" "));
    }

    /** Each group that the analysis on screen lacks, and a word or two of each stretch between them. */
    private static List<Node> differences(Page page, List<Group> cover) {
        List<Group> shown = page.analysis().cover();
        List<Node> parts = new ArrayList<>();
        int reached = 0;
        for (Group group :
                cover.stream().filter(other -> !shown.contains(other)).toList()) {
            if (group.start() > reached) {
                parts.add(Controls.label(
                        reached == 0 && group.start() > 2
                                ? "… " + page.item().text(group.start() - 2, group.start())
                                : Figures.abridged(page.item(), reached, group.start(), 3),
                        "muted"));
            }
            parts.add(Controls.chip(group.type(), page.words(group, 7)));
            reached = group.end();
        }
        if (reached < page.size()) {
            int end = Math.min(page.size(), reached + 2);
            parts.add(Controls.label(page.item().text(reached, end) + (end < page.size() ? " …" : ""), "muted"));
        }
        return parts;
    }
}
