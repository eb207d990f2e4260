package ucsg.workbench.documents;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import ucsg.workbench.actions.ImportExportActions;
import ucsg.workbench.actions.WindowServices;
import ucsg.workbench.commands.Command;
import ucsg.workbench.commands.View;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.Fxml;
import ucsg.workbench.look.SearchField;
import ucsg.workbench.queue.DocumentSuggestions;
import ucsg.workbench.session.Wording;

/** The list of documents, with its filter, its keys, and a button for each thing that can be done. */
public final class DocumentsPage extends BorderPane implements View {
    private static final int PAGE = 15;

    private final DocumentsViewModel model;
    private final WindowServices services;
    private final DocumentTable table;
    private final List<Command> keys = new ArrayList<>();

    @FXML
    private SearchField filter;

    @FXML
    private Label summary;

    @FXML
    private FlowPane buttons;

    public DocumentsPage(DocumentsViewModel model, WindowServices services) {
        this.model = model;
        this.services = services;
        Fxml.load(this, "documents");
        getStylesheets()
                .add(requireNonNull(getClass().getResource("/ucsg/css/documents.css"))
                        .toExternalForm());
        DocumentPrompts prompts = new DocumentPrompts(model, services);
        table = new DocumentTable(
                model, () -> services.attempts().accept(this::open), prompts::askValue, summary.fontProperty());
        setCenter(table);
        filter.textProperty().bindBidirectional(model.filter);
        DocumentSuggestions.offerIn(filter, model::documents);
        Stream.of(model.shown, model.ticked).forEach(input -> input.subscribe(this::summarise));

        add("Space", "Tick or untick", "Tick", () -> {
            model.current().ifPresent(model::toggle);
            model.step(1);
        });
        add("Shift+Down", "Tick downwards", "", () -> model.tickOver(1));
        add("Shift+Up", "Tick upwards", "", () -> model.tickOver(-1));
        add("A, Shortcut+A", "Tick all that are shown", "All", model::toggleAll);
        add("V", "Give a value, such as a genre", "Give a value…", prompts::chooseField);
        add("R", "Rename", "Rename…", prompts::rename);
        add("Shortcut+Up", "Move up", "Up", () -> model.move(false));
        add("Shortcut+Down", "Move down", "Down", () -> model.move(true));
        add("Shortcut+Home", "Move to the start", "", () -> model.moveToEnd(false));
        add("Shortcut+End", "Move to the end", "", () -> model.moveToEnd(true));
        add("O", "Order by name or by a field", "Order…", prompts::chooseOrder);
        add("L", "List only their sentences", "List only these", () -> {
            model.listOnly();
            services.commands().run("annotate-view");
        });
        add("Delete", "Remove the document", "", this::remove);
        add("Enter", "Open the document", "Open", this::open);
    }

    @Override
    public void onShown() {
        model.refresh();
    }

    @Override
    public boolean followsQueue() {
        return false;
    }

    @Override
    public Map<String, Runnable> ownActions() {
        Map<String, Runnable> actions = new HashMap<>();
        Map.of(
                        "previous",
                        -1,
                        "next",
                        1,
                        "page-up",
                        -PAGE,
                        "page-down",
                        PAGE,
                        "first-word",
                        Integer.MIN_VALUE,
                        "last-word",
                        Integer.MAX_VALUE)
                .forEach((id, rows) -> actions.put(id, () -> model.step(rows)));
        actions.put("left", () -> table.scrollSideways(-1));
        actions.put("right", () -> table.scrollSideways(1));
        actions.put("search", () -> {
            filter.requestFocus();
            filter.selectAll();
        });
        actions.put("deselect", model::clear);
        actions.put("remove-document", this::remove);
        actions.put("undo", () -> model.revert(EditorViewModel::undo));
        actions.put("redo", () -> model.revert(EditorViewModel::redo));
        return actions;
    }

    @Override
    public List<Command> ownKeys() {
        return keys;
    }

    @Override
    public Optional<Runnable> actionOf(KeyEvent press) {
        return ownKeys().stream()
                .filter(command -> !(getScene().getFocusOwner() instanceof TextInputControl)
                        && command.keys().stream().anyMatch(key -> key.match(press)))
                .map(Command::action)
                .findFirst();
    }

    /** Adds a key of this page. It gets a button too, unless {@code button} is empty. */
    private void add(String pressed, String label, String button, Runnable action) {
        Command command = new Command(label, label, pressed, action);
        keys.add(command);
        if (!button.isEmpty()) {
            buttons.getChildren()
                    .add(Controls.button(
                            button, command.keyText(), () -> services.attempts().accept(action)));
        }
    }

    private void open() {
        model.open();
        services.commands().run("annotate-view");
    }

    private void remove() {
        model.current()
                .map(DocumentRow::document)
                .filter(document -> ImportExportActions.confirmsRemoval(services.dialogs(), document.name()))
                .ifPresent(model::remove);
    }

    private void summarise() {
        List<DocumentRow> rows = model.shown.get();
        int all = model.all.get().size();
        summary.setText((rows.size() == all ? "" : Wording.count(rows.size()) + " of ") + Wording.count(all, "document")
                + ", "
                + Wording.count(rows.stream().mapToInt(DocumentRow::sentences).sum(), "sentence")
                + (model.ticked.get().isEmpty()
                        ? ""
                        : " · " + Wording.count(model.ticked.get().size()) + " ticked"));
    }
}
