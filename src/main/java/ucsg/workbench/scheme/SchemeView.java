package ucsg.workbench.scheme;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.links.Relations;
import ucsg.workbench.actions.WindowServices;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.commands.View;
import ucsg.workbench.look.Fxml;
import ucsg.workbench.overlay.Guidelines;

/** The Scheme view: a page of types and tags, one for the guidelines, one for how text is read, and one for further layers. */
public final class SchemeView extends TabPane implements View {
    private static final int PAGE = 10;

    private final SchemeViewModel model;
    private final WindowServices services;
    private final LabelEdits edits;
    private final LabelDetails labelDetails;
    private final SchemeTextArea guidelines;

    @FXML
    private VBox types;

    @FXML
    private HBox typesHeader;

    @FXML
    private VBox tags;

    @FXML
    private HBox tagsHeader;

    @FXML
    private ScrollPane details;

    @FXML
    private VBox writing;

    @FXML
    private ScrollPane reading;

    @FXML
    private Tab text;

    @FXML
    private Tab layers;

    public SchemeView(SchemeViewModel model, WindowServices services) {
        this.model = model;
        this.services = services;
        edits = new LabelEdits(model, services);
        Fxml.load(this, "scheme");
        Commands commands = services.commands();
        typesHeader.getChildren().add(commands.button("Add a type…", "type"));
        tagsHeader.getChildren().add(commands.button("Add a tag…", "tag"));
        fill(
                types,
                new LabelList(
                        model,
                        LabelKind.TYPE,
                        commands.keymap(),
                        "No types yet. Add one here, or name it in Annotate when you meet its first group."));
        fill(
                tags,
                new LabelList(
                        model,
                        LabelKind.TAG,
                        commands.keymap(),
                        "No tags. A scheme needs none, but you can add them at any time."));
        labelDetails = new LabelDetails(model, edits, commands);
        details.setContent(labelDetails);
        guidelines = guidelinesArea();
        // A renaming on another page follows only the guidelines that have been saved.
        getSelectionModel().selectedItemProperty().subscribe((old, now) -> saveTyping());
        layers.selectedProperty().subscribe((old, now) -> followPage(now));
        model.layerName.subscribe((old, now) -> model.turnTo(kindsOnPage()));
        model.scheme.subscribe((old, now) -> model.turnTo(kindsOnPage()));
        text.selectedProperty().subscribe((old, now) -> followTextPage(now));
    }

    @Override
    public boolean followsQueue() {
        return false;
    }

    @Override
    public Map<String, Runnable> ownActions() {
        Map<String, Runnable> actions = new HashMap<>();
        actions.put("previous", onLabels(() -> model.step(-1)));
        actions.put("next", onLabels(() -> model.step(1)));
        actions.put("page-up", onLabels(() -> model.step(-PAGE)));
        actions.put("page-down", onLabels(() -> model.step(PAGE)));
        actions.put("type", onLabels(() -> edits.add(kindsOnPage().get(0))));
        actions.put("tag", onLabels(() -> edits.add(LabelKind.TAG)));
        actions.put("accept", isOnLabels() ? onSelected(edits::rename) : this::startTyping);
        actions.put("comment", onSelected(edits::describe));
        actions.put("skip", onSelected(edits::rekey));
        actions.put("merge", onSelected(edits::merge));
        actions.put("forbid", onSelected(edits::remove));
        actions.put("left", () -> turn(-1));
        actions.put("previous-group", () -> turn(-1));
        actions.put("right", () -> turn(1));
        actions.put("next-group", () -> turn(1));
        actions.put("undo", () -> revert(model.editor::undo));
        actions.put("redo", () -> revert(model.editor::redo));
        if (text.isSelected()) {
            textPage().ifPresent(page -> actions.put("split", page::divideAgain));
        } else if (layers.isSelected()) {
            addLayerActions(actions);
        }
        return actions;
    }

    private void addLayerActions(Map<String, Runnable> actions) {
        LayerEdits layerEdits = new LayerEdits(model, services);
        actions.put("switch-layer", model::showNextLayer);
        actions.put("flag", layerEdits::addField);
        actions.put("tag", layerEdits::addSpans);
        actions.put("adopt", layerEdits::adopt);
        actions.put("reset", () -> model.layer().ifPresent(layerEdits::remove));
        actions.put("outside", model::switchGroups);
        if (model.layer().isEmpty()) {
            actions.put("accept", () -> services.commands().run("add-links"));
        } else if (!isOnLabels()) {
            actions.put("accept", () -> {});
        } else if (kindsOnPage().contains(Relations.KIND)) {
            RelationEdits relations = new RelationEdits(model, services);
            actions.put("split", onSelected(relations::setExample));
            actions.put("skip", onSelected(relations::setClauseRole));
            actions.put("require", onSelected(relations::setRule));
        }
    }

    private List<LabelKind> kindsOnPage() {
        return layers.isSelected()
                ? model.layer().flatMap(Layer::labels).stream().toList()
                : SchemeViewModel.TYPES_AND_TAGS;
    }

    /** The two pages of labels share the selection and its details. The page of layers is made when it is first wanted. */
    private void followPage(boolean onLayers) {
        if (layers.getContent() == null) {
            layers.setContent(new LayersPage(model, services.commands()));
        }
        ScrollPane ofLayers = ((LayersPage) layers.getContent()).details;
        model.turnTo(kindsOnPage());
        (onLayers ? details : ofLayers).setContent(null);
        (onLayers ? ofLayers : details).setContent(labelDetails);
    }

    @Override
    public void onShown() {
        model.count();
        followTextPage(text.isSelected());
    }

    @Override
    public void onHidden() {
        saveTyping();
        followTextPage(false);
        if (guidelines.isFocused()) {
            getScene().getRoot().requestFocus();
        }
    }

    private SchemeTextArea guidelinesArea() {
        SchemeTextArea area = new SchemeTextArea(
                model,
                "edit guidelines",
                scheme -> model.session.pack().files().guidelinesUnder(scheme),
                (scheme, written) -> scheme.withGuidelines(Optional.of(written)));
        area.setId("guidelines-text");
        area.setAccessibleText("Guidelines");
        fill(writing, area);
        Runnable preview = () -> reading.setContent(new Guidelines(area.getText(), model.scheme.get()));
        area.textProperty().subscribe(preview);
        model.scheme.subscribe(scheme -> preview.run());
        return area;
    }

    /** Undoing a change to a sentence shows that sentence. */
    private void revert(BooleanSupplier reversal) {
        saveTyping();
        if (reversal.getAsBoolean()) {
            String said = model.session.notice().get();
            services.commands().run("annotate-view");
            model.session.notice().set(said);
        }
    }

    private void startTyping() {
        if (text.isSelected()) {
            textPage().ifPresent(TextPage::startTyping);
        } else {
            guidelines.requestFocus();
        }
    }

    private void saveTyping() {
        guidelines.save();
        textPage().ifPresent(TextPage::save);
    }

    /** The page for the text is made when it is first wanted. */
    private void followTextPage(boolean showing) {
        if (showing && textPage().isEmpty()) {
            text.setContent(new TextPage(model, services));
        }
        textPage().ifPresent(page -> page.setShowing(showing));
    }

    private Optional<TextPage> textPage() {
        return Optional.ofNullable((TextPage) text.getContent());
    }

    private void turn(int by) {
        getSelectionModel()
                .select(Math.floorMod(
                        getSelectionModel().getSelectedIndex() + by, getTabs().size()));
    }

    private boolean isOnLabels() {
        return getSelectionModel().isSelected(0)
                || (layers.isSelected() && !kindsOnPage().isEmpty());
    }

    private Runnable onLabels(Runnable action) {
        return isOnLabels() ? action : () -> {};
    }

    private Runnable onSelected(Consumer<SchemeLabel> action) {
        return onLabels(() -> model.selected.get().ifPresent(action));
    }

    private static void fill(VBox box, Node content) {
        VBox.setVgrow(content, Priority.ALWAYS);
        box.getChildren().add(content);
    }
}
