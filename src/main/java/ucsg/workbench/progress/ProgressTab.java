package ucsg.workbench.progress;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import ucsg.compiled.Lazy;
import ucsg.workbench.actions.WindowServices;
import ucsg.workbench.commands.Command;
import ucsg.workbench.commands.View;
import ucsg.workbench.documents.DocumentsPage;
import ucsg.workbench.documents.DocumentsViewModel;
import ucsg.workbench.look.Controls;
import ucsg.workbench.projects.OpenProject;

/** The Progress tab, with its two pages: the charts, and the documents. Each is made when it is first shown. */
public final class ProgressTab extends BorderPane implements View {
    private final BooleanProperty showsDocuments = new SimpleBooleanProperty();
    private final Supplier<View> charts;
    private final Supplier<View> documents;

    public ProgressTab(OpenProject open, WindowServices services, ObservableValue<Boolean> showing) {
        ObservableValue<Boolean> chartsShowing = showing.flatMap(shown -> showsDocuments.map(other -> shown && !other));
        ObservableValue<Boolean> documentsShowing = showing.flatMap(shown -> showsDocuments.map(own -> shown && own));
        charts = new Lazy<>(
                () -> new ProgressView(open.session(), open.retraining(), chartsShowing, services.commands()));
        documents = new Lazy<>(() -> new DocumentsPage(
                new DocumentsViewModel(open.session(), open.editor(), open.queue(), documentsShowing), services));
        getStyleClass().add("progress-tab");
        setTop(Controls.styled(new HBox(2, buttonFor("Charts", false), buttonFor("Documents", true)), "pages"));
    }

    public void showDocuments() {
        turnTo(true);
    }

    @Override
    public void onShown() {
        setCenter(page().node());
        page().onShown();
    }

    @Override
    public boolean followsQueue() {
        return false;
    }

    @Override
    public Map<String, Runnable> ownActions() {
        Map<String, Runnable> actions = new HashMap<>(page().ownActions());
        Stream.of("next-group", "previous-group").forEach(id -> actions.put(id, () -> turnTo(!showsDocuments.get())));
        return actions;
    }

    @Override
    public List<Command> ownKeys() {
        return page().ownKeys();
    }

    @Override
    public Optional<Runnable> actionOf(KeyEvent press) {
        return page().actionOf(press);
    }

    private View page() {
        return (showsDocuments.get() ? documents : charts).get();
    }

    private void turnTo(boolean toDocuments) {
        if (showsDocuments.get() != toDocuments) {
            showsDocuments.set(toDocuments);
            onShown();
        }
    }

    private Button buttonFor(String name, boolean isDocuments) {
        Button button = Controls.styled(Controls.button(name, "", () -> turnTo(isDocuments)), "page");
        Controls.explainOnHover(button, "Tab turns these pages");
        showsDocuments.subscribe(now -> Controls.mark(button, "current", now == isDocuments));
        return button;
    }
}
