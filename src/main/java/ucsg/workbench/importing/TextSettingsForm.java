package ucsg.workbench.importing;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import ucsg.annotation.scheme.TextSettings;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;

/** The fields for how prose is cut into words and sentences, in the import preview and in the Scheme view. */
public final class TextSettingsForm extends GridPane {
    private final ObjectProperty<TextSettings> settings;

    /** It follows the settings, and changes them at each key. The abbreviations' field may have one line or several. */
    public TextSettingsForm(ObjectProperty<TextSettings> settings, TextInputControl abbreviations) {
        this.settings = settings;
        getStyleClass().add("text-settings");
        addRow(
                0,
                "Marks inside words",
                marks("word-marks", "such as - or ="),
                TextSettings::wordMarks,
                TextSettings::withWordMarks);
        addRow(
                1,
                "Marks that end a sentence",
                marks("stops", "such as ; or ::"),
                TextSettings::stops,
                TextSettings::withStops);
        addRow(
                2,
                "Marks that never end one",
                marks("non-stops", "such as ! or …"),
                TextSettings::nonStops,
                TextSettings::withNonStops);
        abbreviations.setId("abbreviations");
        abbreviations.setPromptText("Words whose stop ends no sentence, with spaces between them");
        CheckBox ordinals =
                Controls.named(new CheckBox("A number with a stop is an ordinal, as in “4. April”"), "ordinals");
        Controls.keepKeys(ordinals);
        ordinals.setOnAction(event -> settings.set(settings.get().withOrdinals(ordinals.isSelected())));
        settings.subscribe(now -> ordinals.setSelected(now.ordinals()));
        addRow(3, "Abbreviations", abbreviations, TextSettings::abbreviations, TextSettings::withAbbreviations);
        // A field of several lines would take Tab as text, and the keyboard could not go past it.
        abbreviations.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.TAB && !press.isShiftDown()) {
                press.consume();
                ordinals.requestFocus();
            }
        });
        setHgrow(abbreviations, Priority.ALWAYS);
        add(ordinals, 1, 4);
    }

    private static TextField marks(String id, String example) {
        TextField field = Controls.styled(Controls.named(new TextField(), id), "marks");
        field.setPromptText(example);
        return field;
    }

    private void addRow(
            int row,
            String title,
            TextInputControl field,
            Function<TextSettings, List<String>> reading,
            BiFunction<TextSettings, List<String>, TextSettings> writing) {
        Label label = Controls.wholeLabel(title);
        label.setLabelFor(field);
        field.setAccessibleText(title);
        Controls.keepKeys(field);
        CorpusText.followScript(field, field.textProperty());
        settings.subscribe(now -> {
            // What the user typed stays as it is, down to its spaces, while it means the same.
            if (!writing.apply(now, List.of(field.getText())).equals(now)) {
                field.setText(String.join(" ", reading.apply(now)));
            }
        });
        field.textProperty().subscribe((old, now) -> settings.set(writing.apply(settings.get(), List.of(now))));
        addRow(row, label, field);
    }
}
