package ucsg.workbench.shell;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import ucsg.syntax.BadInputException;
import ucsg.workbench.actions.WindowServices;
import ucsg.workbench.annotate.AnnotateView;
import ucsg.workbench.commands.View;
import ucsg.workbench.grammar.GrammarView;
import ucsg.workbench.grammar.GrammarViewModel;
import ucsg.workbench.progress.ProgressTab;
import ucsg.workbench.projects.OpenProject;
import ucsg.workbench.review.ReviewView;
import ucsg.workbench.scheme.SchemeView;
import ucsg.workbench.scheme.SchemeViewModel;
import ucsg.workbench.scheme.TypeBar;
import ucsg.workbench.structure.StructureView;
import ucsg.workbench.structure.StructureViewModel;

/** The tabs of an open project. Each view is made when its tab is first selected, which keeps the start quick. */
final class ViewTabs extends TabPane {
    /** Every view, in the order of the tabs and of the View menu. The first is shown at the start. */
    static final List<Entry<?>> ALL = List.of(
            new Entry<>(
                    "Annotate",
                    "Shortcut+1",
                    AnnotateView.class,
                    WhenUnaided.OPEN,
                    (open, services, showing) -> new AnnotateView(
                            open.session(),
                            open.editor(),
                            open.otherParsers(),
                            services.prompts(),
                            services.commands())),
            new Entry<>(
                    "Explain",
                    "Shortcut+2",
                    ExplainTab.class,
                    WhenUnaided.REFUSED,
                    (open, services, showing) -> new ExplainTab(Optional.of(open), services, showing)),
            new Entry<>(
                    "Structure",
                    "Shortcut+3",
                    StructureView.class,
                    WhenUnaided.SHOWS_FIRST_VIEW,
                    (open, services, showing) -> new StructureView(
                            new StructureViewModel(open.session(), open.editor(), showing), services.commands())),
            new Entry<>(
                    "Grammar",
                    "Shortcut+4",
                    GrammarView.class,
                    WhenUnaided.REFUSED,
                    (open, services, showing) -> new GrammarView(
                            new GrammarViewModel(open.session(), open.retraining(), open.editor(), showing),
                            services.commands(),
                            services.attempts())),
            new Entry<>(
                    "Review",
                    "Shortcut+5",
                    ReviewView.class,
                    WhenUnaided.OPEN,
                    (open, services, showing) ->
                            new ReviewView(open.review(), showing, services.prompts(), services.commands())),
            new Entry<>("Progress", "Shortcut+6", ProgressTab.class, WhenUnaided.OPEN, ProgressTab::new),
            new Entry<>(
                    "Scheme",
                    "Shortcut+7",
                    SchemeView.class,
                    WhenUnaided.OPEN,
                    (open, services, showing) ->
                            new SchemeView(new SchemeViewModel(open.session(), open.editor(), showing), services)));

    /** What comes of asking for a view in a project that hides the parser's suggestions. */
    enum WhenUnaided {
        OPEN,
        REFUSED,
        SHOWS_FIRST_VIEW
    }

    interface Maker<V extends View> {
        V make(OpenProject open, WindowServices services, ObservableValue<Boolean> showing);
    }

    record Entry<V extends View>(String name, String key, Class<V> type, WhenUnaided whenUnaided, Maker<V> maker) {
        /** The id of the command that shows the view, such as {@code annotate-view}. */
        String commandId() {
            return name.toLowerCase(Locale.ROOT) + "-view";
        }
    }

    private final class ViewTab extends Tab {
        private final Entry<?> entry;
        private @Nullable View view;

        ViewTab(Entry<?> entry) {
            super(entry.name());
            this.entry = entry;
            setDisable(
                    entry.whenUnaided() != WhenUnaided.OPEN && !open.session().showsSuggestions());
            selectedProperty().subscribe((old, selected) -> {
                if (selected && !isDisable()) {
                    showOrGoBack();
                } else if (view != null) {
                    view.onHidden();
                }
            });
        }

        /** A view that cannot be made must not stay selected, since every key asks the selected view first. */
        private void showOrGoBack() {
            try {
                view().onShown();
            } finally {
                if (view == null) {
                    Platform.runLater(getSelectionModel()::selectFirst);
                }
            }
        }

        View view() {
            if (view == null) {
                View made = entry.maker().make(open, services, selectedProperty());
                // A mistyped id fails here, and is not silently ignored at each key.
                made.ownActions().keySet().forEach(services.commands()::get);
                view = made;
                setContent(made instanceof AnnotateView annotate ? withTypeBar(annotate) : made.node());
            }
            return view;
        }
    }

    private final OpenProject open;
    private final WindowServices services;
    private final List<ViewTab> tabs;

    ViewTabs(OpenProject open, WindowServices services) {
        this.open = open;
        this.services = services;
        setId("views");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setFocusTraversable(false);
        tabs = ALL.stream().map(ViewTab::new).toList();
        getTabs().setAll(tabs);
        getSelectionModel().selectedItemProperty().subscribe(tab -> {
            if (tab == null || tab.isDisable()) {
                getSelectionModel().selectFirst();
            }
        });
    }

    /** Selects a view's tab. Empty if the project keeps that view closed. */
    <V extends View> Optional<V> show(Class<V> type) {
        ViewTab tab = tabs.stream()
                .filter(any -> any.entry.type() == type)
                .findFirst()
                .orElseThrow();
        if (tab.isDisable() && tab.entry.whenUnaided() == WhenUnaided.REFUSED) {
            throw new BadInputException("This share hides the parser's suggestions, and that view would show them");
        }
        getSelectionModel().select(tab.isDisable() ? tabs.get(0) : tab);
        return made(type);
    }

    View shown() {
        return tabs.get(getSelectionModel().getSelectedIndex()).view();
    }

    /** A view, if it has been on screen before. */
    <V extends View> Optional<V> made(Class<V> type) {
        return madeViews().filter(type::isInstance).map(type::cast).findFirst();
    }

    void close() {
        madeViews().forEach(View::close);
    }

    private Node withTypeBar(AnnotateView annotate) {
        TypeBar bar = new TypeBar(
                open.session(),
                open.editor(),
                services.commands(),
                type -> services.attempts().accept(() -> annotate.label(type)));
        return new BorderPane(annotate.node(), bar, null, null, null);
    }

    private Stream<View> madeViews() {
        return tabs.stream().flatMap(tab -> Stream.ofNullable(tab.view));
    }
}
