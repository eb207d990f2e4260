package ucsg.workbench.scheme;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import ucsg.annotation.LabelKind;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.drawing.SpanBar;
import ucsg.syntax.GroupType;
import ucsg.workbench.commands.Keymap;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.LineCell;
import ucsg.workbench.look.Theme;
import ucsg.workbench.session.Wording;

/** The scheme's labels of one kind: each with its key, its description and how often it has been checked. */
final class LabelList extends ListView<SchemeLabel> {
    private final SchemeViewModel model;
    private final Keymap keymap;

    LabelList(SchemeViewModel model, LabelKind kind, Keymap keymap, String whenEmpty) {
        this.model = model;
        this.keymap = keymap;
        setId(kind.toString().replace(' ', '-') + "-list");
        setAccessibleText("The " + kind + "s");
        setFocusTraversable(false);
        setPrefHeight(0);
        Label placeholder = Controls.label(whenEmpty, "muted", "placeholder-text");
        placeholder.setWrapText(true);
        setPlaceholder(placeholder);
        setCellFactory(list -> {
            ListCell<SchemeLabel> cell = LineCell.showing(this::rowOf);
            cell.setOnMousePressed(press -> Optional.ofNullable(cell.getItem()).ifPresent(model::select));
            return cell;
        });
        model.scheme.subscribe(scheme -> {
            getItems().setAll(scheme.inUse(kind));
            showSelection();
        });
        model.selected.subscribe(this::showSelection);
        model.uses.subscribe(this::refresh);
    }

    /** A label's name; a type's is in its colours. */
    static Label nameOf(SchemeLabel label) {
        Label name = Controls.wholeLabel(
                label.name(),
                "label-name",
                label.kind().isStyled() ? "type" : label.kind().toString());
        if (label.kind().isStyled()) {
            Theme.colour(
                    name,
                    label.kind() == LabelKind.TYPE
                            ? new GroupType(label.name())
                            : SpanBar.colourKeyOf(label.kind(), label.name()));
        }
        return name;
    }

    private void showSelection() {
        int place = model.selected.get().map(getItems()::indexOf).orElse(-1);
        getSelectionModel().clearSelection();
        if (place >= 0) {
            getSelectionModel().select(place);
            // Unlike the list's own scrollTo, this moves no further than it must.
            if (lookup(".virtual-flow") instanceof VirtualFlow<?> rows) {
                rows.scrollTo(place);
            }
        }
    }

    private HBox rowOf(SchemeLabel label) {
        Label description = Controls.stretched(Controls.label(label.description(), "muted"));
        HBox name = Controls.styled(new HBox(nameOf(label)), "name-column");
        HBox row = Controls.styled(new HBox(name, description), "label-row");
        if (!label.key().isEmpty()) {
            row.getChildren().add(Controls.keycap(keymap.keyOf(label.key()).getDisplayText()));
        }
        row.getChildren()
                .add(Controls.label(
                        model.uses
                                .get()
                                .map(uses -> Wording.count(uses.countOf(label)))
                                .orElse(""),
                        "uses"));
        return row;
    }
}
