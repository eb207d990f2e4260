package ucsg.workbench.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import ucsg.drawing.SpanBar;
import ucsg.fields.Fields;
import ucsg.lexicon.TypeStyle;
import ucsg.links.Links;
import ucsg.pack.Pack;
import ucsg.project.Project;
import ucsg.syntax.BadInputException;
import ucsg.workbench.actions.ImportExportActions;
import ucsg.workbench.actions.PreferenceActions;
import ucsg.workbench.actions.WindowServices;
import ucsg.workbench.annotate.AnnotateView;
import ucsg.workbench.commands.Command;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.commands.View;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.explain.Presentation;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.TextFonts;
import ucsg.workbench.overlay.GuidelinesPanel;
import ucsg.workbench.overlay.KeySheet;
import ucsg.workbench.overlay.Overlays;
import ucsg.workbench.projects.LoadedProject;
import ucsg.workbench.projects.OpenProject;
import ucsg.workbench.projects.ProjectsViewModel;
import ucsg.workbench.session.Dialogs;
import ucsg.workbench.session.FileChoosers;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Settings;

/** The window's content: the menus, the open project's panes and the overlays. Every key comes here first. */
final class MainView extends BorderPane {

    private final Settings settings;
    private final Dialogs dialogs;
    private final FileChoosers choosers;
    private final ProjectsViewModel projects;
    private final Runnable quit;
    private final Commands commands;
    private final WindowServices services;
    private final MenuBar menus = Controls.named(new MenuBar(), "menus");
    private final BorderPane holder = Controls.named(new BorderPane(), "holder");
    private final Overlays layers = Controls.named(new Overlays(holder), "layers");
    private final GuidelinesPanel guidelines;
    private final AnnotatePresentation presentation;
    private final PreferenceActions preferences;
    private @Nullable ProjectView panes;
    /** The Explain view, once it has been asked for while no project is open. */
    private @Nullable ExplainTab explainAlone;

    /** Whether the last press was taken as a command, so that its character must not reach a prompt that it opened. */
    private boolean lastKeyWasCommand;
    /** Whether Enter is still down. Its repeats would accept sentences that nobody has seen. */
    private boolean enterHeld;

    /** The types whose colours the scene has. */
    private List<TypeStyle> colouredTypes = List.of();

    MainView(ProjectsViewModel projects, Settings settings, Dialogs dialogs, FileChoosers choosers, Runnable quit) {
        this.projects = projects;
        this.settings = settings;
        this.dialogs = dialogs;
        this.choosers = choosers;
        this.quit = quit;
        getStyleClass().add("workbench");
        setTop(menus);
        setCenter(layers);
        commands = new Commands(new CommandTable(this, projects).sections(), this::run);
        services = new WindowServices(holder, dialogs, choosers, commands, layers::open, this::attempt, projects::open);
        preferences = new PreferenceActions(settings, dialogs, projects, this::applyTheme);
        presentation = new AnnotatePresentation(layers, menus, holder);
        guidelines = new GuidelinesPanel(this::pack, commands.keyText("guidelines"));
        holder.setRight(guidelines);
        if (!settings.hasName()) {
            String login = settings.names().get(0);
            holder.setBottom(new NameBar(login, services, preferences::rename));
            settings.setName(login);
        }
        menus.getMenus().setAll(new Menus(commands, settings, file -> attempt(() -> projects.open(file))).all());
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        addEventFilter(KeyEvent.KEY_TYPED, typed -> {
            if (lastKeyWasCommand) {
                typed.consume();
            }
            lastKeyWasCommand = false;
        });
        addEventFilter(KeyEvent.KEY_RELEASED, release -> enterHeld &= release.getCode() != KeyCode.ENTER);
        // A system dialog that Enter opens takes the key's release with it.
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::focusedProperty)
                .addListener((focus, before, now) -> enterHeld = false);
        // The menus show the keys, but must not act on those that a text field has let through.
        addEventHandler(KeyEvent.KEY_PRESSED, press -> {
            if (commands.hasKey(press)) {
                press.consume();
            }
        });
        holder.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
            layers.leavePrompt();
            awaitScheme();
            if (!isInPlaceEditor(press.getTarget())) {
                // Moving the focus first has an input method hand over what it is composing.
                requestFocus();
                commitTyping();
            }
        });
        setOnDragOver(drag -> {
            if (drag.getGestureSource() == null
                    && (drag.getDragboard().hasFiles() || drag.getDragboard().hasString())) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        setOnDragDropped(drop -> {
            Runnable action = openingOrImportOf(drop.getDragboard());
            drop.setDropCompleted(true);
            Platform.runLater(() -> attempt(action));
        });
    }

    /** Becomes the root of a scene, and from then on shows whichever project is open. */
    void attachTo(Scene scene) {
        // A node that is hidden loses the focus, and with no owner of the focus, no key would come here.
        scene.focusOwnerProperty().subscribe((old, now) -> {
            if (now == null) {
                requestFocus();
            }
        });
        projects.current().subscribe(current -> {
            presentation.end();
            panes().ifPresent(old -> old.views().close());
            Optional.ofNullable(explainAlone).ifPresent(View::close);
            explainAlone = null;
            current.ifPresent(open -> open.editor()
                    .shown()
                    .subscribe(shown -> shown.ifPresent(
                            now -> TextFonts.followLanguageOf(now.sentence().text()))));
            panes = current.map(open -> new ProjectView(open, settings, services))
                    .orElse(null);
            holder.setCenter(panes == null ? welcome() : panes);
            current.ifPresent(open -> open.session().onSchemeChange(() -> {
                // New style sheets have the whole window styled again, which would stall the typing of guidelines.
                if (!typesToColour().equals(colouredTypes)) {
                    applyTheme();
                }
                followScheme();
            }));
            followScheme();
            applyTheme(scene);
            // Last, so that the panes are styled once.
            scene.setRoot(this);
            requestFocus();
        });
    }

    /** Runs something that the user asked for. Bad input gets a message, and changes nothing. */
    void attempt(Runnable action) {
        try {
            layers.leavePrompt();
            awaitScheme();
            projects.current().get().ifPresent(open -> {
                open.session().scheduler().pauseForKey();
                open.session().notice().set("");
            });
            commitTyping();
            action.run();
            if (shown(AnnotateView.class).isEmpty()) {
                presentation.end();
            }
            readyForKeys();
        } catch (BadInputException e) {
            dialogs.error("That could not be done", String.valueOf(e.getMessage()));
        }
    }

    WindowServices services() {
        return services;
    }

    Optional<ProjectView> panes() {
        return Optional.ofNullable(panes);
    }

    /** The view on screen, if it is of this type. */
    <V extends View> Optional<V> shown(Class<V> type) {
        return Optional.ofNullable(panes == null ? explainAlone : panes.views().shown())
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** Brings a view on screen, if it can be. Only Explain can while no project is open. */
    <V extends View> Optional<V> show(Class<V> type) {
        if (panes != null) {
            return panes.views().show(type);
        }
        if (type == ExplainTab.class && explainAlone == null) {
            explainAlone = new ExplainTab(Optional.empty(), services, visibleProperty());
            holder.setCenter(explainAlone.node());
        }
        return shown(type);
    }

    void toggleKeySheet() {
        layers.sheet()
                .toggle(
                        commands.get("keys").label(),
                        () -> new KeySheet(
                                commands,
                                pack().scheme().styles(),
                                unusedMenus(),
                                shown(View.class).map(View::ownKeys).orElse(List.of())));
    }

    GuidelinesPanel guidelines() {
        return guidelines;
    }

    PreferenceActions preferences() {
        return preferences;
    }

    void togglePresenting(AnnotateView view) {
        if (presentation.isShowing()) {
            presentation.end();
        } else {
            presentation.begin(view);
        }
    }

    /** Takes away a selection, or if there is none, ends a presentation. */
    void deselect(EditorViewModel editor) {
        if (!editor.selection().get().ranged()) {
            presentation.end();
        }
        editor.cursor().move(0);
    }

    void closeSheet() {
        layers.closeSheet();
    }

    /** A presentation's window would hide the notice, so there it gets one of its own. */
    void showError(String text) {
        Presentation.tell(getScene().getWindow(), text);
        layers.showError(text);
    }

    void findCommand() {
        layers.open(Prompt.among(
                "Command",
                commands.without(unusedMenus()).stream()
                        .map(found -> new Prompt.Choice(found.label(), found.keyText(), () -> run(found)))
                        .toList()));
    }

    void showAbout() {
        List<String> credits = pack().manifest().credits();
        dialogs.inform(
                MainWindow.NAME,
                "The shallow parser of Kumar and Murthy's UCSG architecture, and a workbench for checking its"
                        + " parses."
                        + (credits.isEmpty()
                                ? ""
                                : "\n\nThe pack " + pack().manifest().name() + " was trained from:\n"
                                        + String.join("\n", credits)));
    }

    void paste() {
        openingOrImportOf(Clipboard.getSystemClipboard()).run();
    }

    void quit() {
        quit.run();
    }

    /** A control that has never been on screen has no skin until the next frame, and without one it drops keys. */
    private void readyForKeys() {
        if (getScene() != null && getScene().getFocusOwner() instanceof Control control && control.getSkin() == null) {
            applyCss();
            // A field with no width misplaces its caret.
            layout();
        }
    }

    private VBox welcome() {
        HBox starts = Controls.named(new HBox(8), "starts");
        starts.setAlignment(Pos.CENTER);
        for (String id : List.of("new-project", "open-project", "open-sample")) {
            starts.getChildren().add(commands.button(commands.get(id).label(), id));
        }
        starts.getChildren().add(commands.button("Explain a sentence", "explain-view"));
        VBox welcome = new VBox(
                Controls.label(MainWindow.NAME, "title-2"),
                Controls.label("Turn text into a checked treebank.", "muted"),
                starts);
        return Controls.styled(Controls.named(welcome, "welcome"), "blank");
    }

    /** The one way in which a command runs: the view on screen may have its own action, and otherwise the table's applies. */
    private void run(Command command) {
        attempt(() -> shown(View.class)
                .map(view -> view.ownActions().get(command.id()))
                .ifPresentOrElse(
                        own -> {
                            closeSheet();
                            own.run();
                        },
                        command.action()));
    }

    /** What to do with dropped or pasted content: a project opens, and anything else is imported. */
    private Runnable openingOrImportOf(Clipboard content) {
        List<Path> files = content.hasFiles()
                ? content.getFiles().stream().map(File::toPath).toList()
                : List.of();
        String text = content.hasString() ? content.getString() : "";
        if (files.size() == 1 && files.get(0).toString().endsWith(Project.EXTENSION)) {
            return () -> projects.open(files.get(0));
        }
        return () -> projects.current().get().map(this::importExportOf).ifPresent(actions -> {
            if (files.isEmpty()) {
                actions.importText(text);
            } else {
                actions.importFiles(files);
            }
        });
    }

    private void pressed(KeyEvent press) {
        lastKeyWasCommand = false;
        if (press.getCode() == KeyCode.ESCAPE) {
            layers.closeError();
        }
        if (focusedField() == null) {
            awaitScheme();
            // What was waiting for the scheme may have opened a prompt, and then the key is that prompt's.
            TextInputControl line = focusedField();
            if (line != null) {
                press.consume();
                line.fireEvent(press.copyFor(line, line));
                return;
            }
        }
        if (commands.keymap().isKeptBy(getScene().getFocusOwner(), press)) {
            return;
        }
        boolean repeated = enterHeld && press.getCode() == KeyCode.ENTER;
        enterHeld = press.getCode() == KeyCode.ENTER;
        if (repeated) {
            press.consume();
            return;
        }
        TextInputControl field = focusedField();
        if (field != null && commands.keymap().editsText(press)) {
            if (!layers.isPrompting()
                    && EnumSet.of(KeyCode.ENTER, KeyCode.ESCAPE, KeyCode.TAB, KeyCode.DOWN)
                            .contains(press.getCode())) {
                if (press.getCode() == KeyCode.ESCAPE) {
                    field.clear();
                }
                requestFocus();
                press.consume();
            }
            return;
        }
        if (layers.showsSheet() && commands.keymap().editsText(press)) {
            layers.sheet().pressed(press.getCode());
            lastKeyWasCommand = true;
            press.consume();
            return;
        }
        if (field == null
                && shown(View.class).filter(view -> view.isTyping(press)).isPresent()) {
            projects.current()
                    .get()
                    .ifPresent(open -> open.session().scheduler().pauseForKey());
            return;
        }
        shown(View.class)
                .flatMap(view -> view.actionOf(press))
                .or(() -> commands.keymap().commandOf(press).map(command -> () -> run(command)))
                .ifPresent(action -> {
                    lastKeyWasCommand = true;
                    press.consume();
                    attempt(action);
                });
    }

    /** The text field that has the focus, unless it is a view's editor, for which the view decides what a key means. */
    private @Nullable TextInputControl focusedField() {
        return getScene().getFocusOwner() instanceof TextInputControl field && !isInPlaceEditor(field) ? field : null;
    }

    private static boolean isInPlaceEditor(@Nullable Object target) {
        return target instanceof Node node
                && (node.getStyleClass().contains(View.IN_PLACE_EDITOR) || isInPlaceEditor(node.getParent()));
    }

    /** Keeps a value that is half typed, before something else happens. */
    private void commitTyping() {
        projects.current()
                .get()
                .ifPresent(open -> open.editor().fields().typing().commit());
    }

    ImportExportActions importExportOf(OpenProject open) {
        return new ImportExportActions(open, settings, dialogs, choosers);
    }

    /** A key or click that comes while the window is following a change of scheme takes effect after that. */
    private void awaitScheme() {
        projects.current().get().ifPresent(open -> open.session().packReloader().finish());
    }

    private void followScheme() {
        guidelines.refresh();
        Menus.hide(menus, unusedMenus());
    }

    /** The menus of those pages that the project lacks. */
    private List<String> unusedMenus() {
        List<String> unused = new ArrayList<>(Commands.PAGE_MENUS);
        projects.current()
                .get()
                .map(open -> open.session().pack().scheme().definition())
                .ifPresent(scheme -> {
                    Links.layerIn(scheme).ifPresent(layer -> unused.remove(Commands.LINKS));
                    if (!Fields.layersIn(scheme).isEmpty()) {
                        unused.remove(Commands.FIELDS);
                    }
                });
        return unused;
    }

    private void applyTheme() {
        applyTheme(getScene());
    }

    private void applyTheme(Scene scene) {
        colouredTypes = typesToColour();
        settings.appearance().applyTo(scene, colouredTypes);
    }

    private List<TypeStyle> typesToColour() {
        List<TypeStyle> types = new ArrayList<>(pack().scheme().styles());
        types.addAll(SpanBar.stylesOf(pack().scheme().definition()));
        return types;
    }

    private Pack pack() {
        return projects.current().get().map(open -> open.session().pack()).orElseGet(LoadedProject::defaultPack);
    }
}
