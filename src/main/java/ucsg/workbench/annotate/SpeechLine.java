package ucsg.workbench.annotate;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.SpeechNotes;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;

/** Who said the sentence, when, and its translation, if its source told any of that. */
final class SpeechLine extends HBox {
    private final Label speaker = Controls.wholeLabel("", "speaker");
    private final Label times = Controls.wholeLabel("", "times");
    private final Label translation = Controls.label("", "translation");

    SpeechLine(EditorViewModel editor) {
        setId("speech");
        setAlignment(Pos.BASELINE_LEFT);
        getChildren().addAll(speaker, times, translation);
        CorpusText.wrapIfPossible(translation.wrapTextProperty(), translation.textProperty());
        translation.setMinHeight(USE_PREF_SIZE);
        editor.shown()
                .map(shown ->
                        shown.map(now -> now.sentence().content().metadata()).orElse(""))
                .subscribe(metadata -> show(SpeechNotes.in(SourceMetadata.fieldsIn(metadata))));
    }

    private void show(SpeechNotes notes) {
        CorpusText.quote(speaker, abridged(notes.speaker(), 40));
        times.setText(notes.times());
        CorpusText.quote(translation, abridged(notes.quotedTranslation(), 400));
        List<Label> parts = List.of(speaker, times, translation);
        parts.forEach(part -> Controls.show(part, !part.getText().isEmpty()));
        Controls.show(this, parts.stream().anyMatch(Label::isVisible));
    }

    /** So that the sentence itself keeps its room. */
    private static String abridged(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
    }
}
