package ucsg.workbench.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import ucsg.fields.Fields;
import ucsg.format.layers.LayerOffer;
import ucsg.workbench.look.Controls;

/** The import dialog's offers of fields and span layers. It takes no room until a source has something for one. */
final class LayerChoices extends VBox {
    private static final int MOST_SHOWN = 12;

    private final ImportViewModel model;
    private final FlowPane offers = Controls.named(new FlowPane(12, 4), "layer-offers");
    private final CheckBox checked = Controls.named(new CheckBox(), "keep-layers");

    private final Label refusal = Controls.label("", "muted");

    /** Each offer's controls by its heading. They are kept while the sources are read again, so that the focus stays. */
    private final Map<String, Node> controls = new LinkedHashMap<>();

    LayerChoices(ImportViewModel model) {
        super(8);
        this.model = model;
        checked.selectedProperty().bindBidirectional(model.keepsLayers);
        offers.getChildren().add(new Label("Also read:"));
        setMinHeight(USE_PREF_SIZE);
        Controls.show(refusal, false);
        Controls.show(this, false);
        model.listedSources.subscribe(() -> model.offers().ifPresent(this::show));
    }

    private void show(List<LayerOffer> all) {
        List<LayerOffer> shown = all.subList(0, Math.min(all.size(), MOST_SHOWN));
        boolean isWanted = !shown.isEmpty() || model.fillsLayers();
        if (isWanted && getChildren().isEmpty()) {
            getChildren().addAll(offers, refusal, checked);
        }
        for (String heading : List.copyOf(controls.keySet())) {
            if (shown.stream().noneMatch(offer -> offer.heading().equals(heading))) {
                offers.getChildren().remove(controls.remove(heading));
            }
        }
        for (LayerOffer offer : shown) {
            if (!controls.containsKey(offer.heading())) {
                Node control = controlOf(offer);
                controls.put(offer.heading(), control);
                offers.getChildren().add(control);
            }
        }
        Controls.show(offers, !shown.isEmpty());
        checked.setText(
                shown.isEmpty() ? "Keep the files' fields and spans as checked" : "Keep fields and spans as checked");
        checked.setDisable(!model.fillsLayers());
        Controls.show(this, isWanted);
    }

    /** A name is asked for only where the source has none to give. */
    private Node controlOf(LayerOffer offer) {
        boolean hasName = offer.place()
                .filter(place ->
                        place.isNamed(offer.layer().name()) && !offer.heading().startsWith("column "))
                .isPresent();
        boolean isPlainField = hasName
                && Fields.isField(offer.layer())
                && !offer.layer().kind().restsOnGroups();
        String what = offer.place().isEmpty()
                ? "the labelled stretches"
                : hasName ? offer.layer().name() : offer.heading();
        CheckBox box = new CheckBox(isPlainField ? what : what + " as " + offer.kind());
        box.setMnemonicParsing(false);
        Controls.explainOnHover(box, "As " + offer.kind() + ": " + offer.sample());
        TextField name = new TextField(offer.layer().name());
        name.setPrefColumnCount(7);
        name.setAccessibleText("Name of the layer for " + what);
        name.disableProperty().bind(box.selectedProperty().not());
        Runnable update = () -> {
            if (!box.isSelected()) {
                model.chosenLayers.remove(offer.heading());
            }
            refusal.setText(
                    box.isSelected()
                            ? model.take(offer, name.getText().strip())
                                    .map(reason -> "Not read: " + reason)
                                    .orElse("")
                            : "");
            Controls.show(refusal, !refusal.getText().isEmpty());
            checked.setDisable(!model.fillsLayers());
        };
        box.selectedProperty().subscribe((old, now) -> update.run());
        name.textProperty().subscribe((old, now) -> update.run());
        HBox both = hasName ? new HBox(box) : new HBox(6, box, Controls.styled(name, "small"));
        both.setAlignment(Pos.CENTER_LEFT);
        return both;
    }
}
