package ucsg.workbench.dialogs;

import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import ucsg.annotation.Layer;
import ucsg.format.Formats;
import ucsg.format.LayerWriting;
import ucsg.format.TagWriting;
import ucsg.format.base.Format;
import ucsg.workbench.look.Controls;
import ucsg.workbench.queue.DocumentSuggestions;
import ucsg.workbench.session.Dialogs;
import ucsg.workbench.session.Exportable;
import ucsg.workbench.session.Wording;

/** The content of the export dialog. What does not bear on the chosen format is disabled. */
final class ExportView extends VBox {
    private static final double WIDTH = 520;

    private final ChoiceBox<Format> format = new ChoiceBox<>(FXCollections.observableArrayList(Formats.writable()));
    private final ChoiceBox<Optional<String>> tags = new ChoiceBox<>();
    private final TextField documents = Controls.named(new TextField(), "export-documents");
    private final CheckBox all = new CheckBox();
    private final CheckBox keepSource = new CheckBox("Add the sources' ids, comments and further columns");
    private final CheckBox notes = Controls.named(new CheckBox(), "export-notes");
    private final CheckBox annotators = Controls.named(new CheckBox(), "export-annotators");
    private final CheckBox fileEach = new CheckBox("Write a file for each document, into an empty folder");

    /** Offers the tags in each of the scheme's {@code notations}, of which its own is the first. */
    ExportView(Exportable project, Format usual, List<String> notations) {
        super(12);
        format.getItems().addAll(Formats.structural());
        format.setConverter(Controls.names(shape -> shape + ":  " + shape.description()));
        format.setValue(usual);
        format.setAccessibleText("Format");
        format.setPrefWidth(WIDTH);
        tags.getItems().addAll(List.of(Optional.empty(), Optional.of(TagWriting.SOURCE)));
        notations.stream().skip(1).forEach(name -> tags.getItems().add(Optional.of(name)));
        tags.setConverter(Controls.names(notation -> notation.map(
                        name -> name.equals(TagWriting.SOURCE) ? "Tags as they came in" : "Tags translated to " + name)
                .orElse("Tags of the scheme")));
        tags.setValue(Optional.empty());
        tags.setAccessibleText("Tags");
        tags.setPrefWidth(WIDTH);
        format.setId("export-format");
        tags.setId("export-tags");
        keepSource.setId("keep-source");
        fileEach.setId("file-each");
        Runnable recount = () -> {
            int unchecked = project.uncheckedFor(format.getValue(), documents.getText());
            all.setText("Add the top parses of the " + Wording.count(unchecked) + " not yet checked");
            all.setDisable(unchecked == 0);
        };
        documents.textProperty().subscribe(recount);
        format.valueProperty().subscribe(chosen -> {
            recount.run();
            tags.setDisable(Formats.structural().contains(chosen));
            fileEach.setDisable(tags.isDisable());
            offer(notes, "Add the notes", chosen);
            offer(annotators, "Add the annotators' names", chosen);
            keepSource.setDisable(
                    !List.of(Formats.CONLL, Formats.CSV, Formats.WEBANNO).contains(chosen));
        });
        getChildren().addAll(format, tags, all, keepSource, notes, annotators, fileEach);
        if (project.documents().size() > 1) {
            documents.setPromptText("All documents; or type a part of a name, or genre=news");
            documents.setAccessibleText("Documents");
            DocumentSuggestions.offerIn(documents, project::documents);
            getChildren().add(2, documents);
        }
        if (!project.layers().isEmpty()) {
            getChildren().add(1, remarkOn(project.layers()));
        }
    }

    void onChange(Runnable listener) {
        format.valueProperty().subscribe((old, now) -> listener.run());
        all.selectedProperty().subscribe((old, now) -> listener.run());
        documents.textProperty().subscribe((old, now) -> listener.run());
    }

    /** Says whether the chosen format holds some layers. It always has room for two lines, so that nothing moves. */
    private Label remarkOn(List<Layer> layers) {
        Label remark = Controls.named(new Label(), "export-layers");
        remark.setWrapText(true);
        remark.setPrefWidth(WIDTH);
        format.valueProperty().subscribe(chosen -> {
            List<String> leftOut = LayerWriting.remarksOn(chosen, layers);
            Controls.mark(remark, "faulty", !leftOut.isEmpty());
            remark.setText(
                    leftOut.isEmpty()
                            ? "It holds the " + LayerWriting.namesOf(layers)
                                    + " too. A layer that is unchecked in a sentence is left empty."
                            : "Note that " + String.join("; ", leftOut) + ".");
        });
        return remark;
    }

    Dialogs.ExportChoice choice() {
        return new Dialogs.ExportChoice(
                format.getValue(),
                isChosen(all),
                tags.getValue(),
                isChosen(keepSource),
                isChosen(fileEach),
                documents.getText(),
                isChosen(notes),
                isChosen(annotators));
    }

    private static void offer(CheckBox box, String text, Format format) {
        box.setDisable(!format.has(Format.Trait.HOLDS_NOTES));
        box.setText(text + (box.isDisable() ? " (" + format + " has no place for them)" : ""));
    }

    private static boolean isChosen(CheckBox box) {
        return box.isSelected() && !box.isDisable();
    }
}
