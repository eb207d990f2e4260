package ucsg.workbench.annotate;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ucsg.lattice.Decisions;
import ucsg.workbench.editor.Corrections;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.Page;
import ucsg.workbench.look.Controls;

/** The decisions on the sentence, each with a button that takes it back. */
final class DecisionList extends VBox {
    private @Nullable List<Object> listed;

    DecisionList(EditorViewModel editor, Corrections corrections) {
        setId("decisions");
        setMinWidth(0);
        editor.page().subscribe(shown -> shown.ifPresent(page -> show(page, corrections)));
    }

    private void show(Page page, Corrections corrections) {
        Decisions decisions = page.decisions();
        List<Object> content =
                decisions.isEmpty() ? List.of() : List.of(decisions, page.item().sentence());
        if (content.equals(listed)) {
            return;
        }
        listed = content;
        List<Node> rows = new ArrayList<>();
        decisions
                .required()
                .forEach(group -> rows.add(row(
                        Feather.LOCK,
                        "required",
                        Controls.chip(group.type(), page.words(group, 5)),
                        () -> corrections.release(group))));
        decisions
                .forbidden()
                .forEach(group -> rows.add(row(
                        Feather.SLASH,
                        "forbidden",
                        Controls.chip(group.type(), page.words(group, 5)),
                        () -> corrections.release(group))));
        decisions
                .tags()
                .forEach((token, tag) -> rows.add(row(
                        Feather.TAG,
                        "fixed",
                        new Label(page.word(token) + " / " + tag),
                        () -> corrections.releaseTag(token))));
        if (rows.isEmpty()) {
            Label none = Controls.label("None yet. Click an arc to require it, or right-click to forbid it.", "muted");
            none.setWrapText(true);
            rows.add(none);
        }
        getChildren().setAll(rows);
    }

    private static Node row(Feather icon, String kind, Label subject, Runnable takeBack) {
        subject.setMinWidth(0);
        Button remove = Controls.styled(new Button("", new FontIcon(Feather.X)), "flat", "take-back");
        remove.setFocusTraversable(false);
        remove.setAccessibleText("Take back " + kind + " " + subject.getText());
        remove.setOnAction(event -> takeBack.run());
        return Controls.styled(new HBox(new FontIcon(icon), subject, remove), "decision", kind);
    }
}
