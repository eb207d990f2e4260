package ucsg.workbench.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import ucsg.drawing.Figure;
import ucsg.format.Formats;
import ucsg.syntax.GroupType;
import ucsg.teaching.Lesson;
import ucsg.workbench.actions.BootstrapActions;
import ucsg.workbench.actions.DrawingActions;
import ucsg.workbench.actions.ExerciseActions;
import ucsg.workbench.actions.ImportExportActions;
import ucsg.workbench.actions.PackActions;
import ucsg.workbench.actions.PreferenceActions;
import ucsg.workbench.actions.TeamActions;
import ucsg.workbench.actions.WindowServices;
import ucsg.workbench.annotate.AnnotateView;
import ucsg.workbench.commands.Command;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.commands.Commands.Section;
import ucsg.workbench.commands.View;
import ucsg.workbench.editor.Corrections;
import ucsg.workbench.editor.CursorMoves;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.LinkCorrections;
import ucsg.workbench.editor.LinkEditor;
import ucsg.workbench.editor.Selection;
import ucsg.workbench.fields.FieldPage;
import ucsg.workbench.grammar.GrammarView;
import ucsg.workbench.graph.LatticeViewModel;
import ucsg.workbench.notes.NotePrompts;
import ucsg.workbench.progress.ProgressTab;
import ucsg.workbench.projects.OpenProject;
import ucsg.workbench.projects.ProjectsViewModel;
import ucsg.workbench.projects.StartingPoint;
import ucsg.workbench.review.ReviewView;
import ucsg.workbench.session.BackgroundRetraining;

/**
 * Every command of the window, each with its id, name, keys and action, in the order of the menus. The methods at the
 * foot say when an action applies: while a project is open, say, or only while the Annotate view is on screen.
 */
final class CommandTable {
    private static final int PAGE = 20;
    private static final double SCREENFUL = 0.9;

    private final MainView window;
    private final ProjectsViewModel projects;
    private final List<Section> sections = new ArrayList<>();

    CommandTable(MainView window, ProjectsViewModel projects) {
        this.window = window;
        this.projects = projects;
        addFileMenu();
        addEditMenu();
        addSentenceMenu();
        addLinksMenu();
        addFieldsMenu();
        addCorpusMenu();
        addModelMenu();
        addViewMenu();
        addHelpMenu();
    }

    List<Section> sections() {
        return sections;
    }

    private void addFileMenu() {
        section("File", "File");
        add("new-project", "New project…", "Shortcut+N", anywhere(this::createProject));
        add("open-project", "Open project…", "Shortcut+O", projects::open);
        add("open-sample", "Open the sample project", "", projects::openSample);

        section("File", "File");
        add("import-files", "Import files…", "Shortcut+I", importExport(ImportExportActions::importFiles));
        add("import-folder", "Import a folder…", "Shortcut+Shift+I", importExport(ImportExportActions::importFolder));
        add("paste", "Import pasted text…", "Shortcut+V", onProject(open -> window.paste()));

        section("File", "File");
        add("export", "Export…", "Shortcut+E", importExport(ImportExportActions::export));
        add(
                "export-triples",
                "Export subjects, verbs and objects…",
                "",
                importExport(it -> it.export(Formats.TRIPLES)));
        add("draw", "Save or copy a drawing…", "Shortcut+Shift+E", anywhere(this::draw));
        add(
                "set-exercise",
                "Set as an exercise…",
                "",
                onProject(open -> new ExerciseActions(window.services()).set(open)));
        add("save-copy", "Save a copy…", "Shortcut+Shift+S", onProject(projects::saveCopy));

        section("File", "File");
        add("preferences", "Preferences…", "Shortcut+Comma", anywhere(preferences(PreferenceActions::edit)));
        add("quit", "Quit", "Shortcut+Q", window::quit);
    }

    private void addEditMenu() {
        section("Edit", "Correct");
        add(
                "undo",
                "Undo",
                "Shortcut+Z",
                showing(AnnotateView.class, view -> view.editor().undo()));
        add(
                "redo",
                "Redo",
                "Shortcut+Shift+Z, Shortcut+Y",
                showing(AnnotateView.class, view -> view.editor().redo()));

        section("Edit", "Correct");
        add("split", "Split the group before the word", "S", correct(Corrections::split));
        add("merge", "Merge with the group before", "M", correct(Corrections::merge));
        add("tag", "Choose the word's tag…", "T", correct(Corrections::chooseTag));
        add("next-tag", "Take the next likeliest tag", "Z, Shift+Z", correct(Corrections::takeNextTag));
        add("type", "Choose the group's type…", "Space", correct(Corrections::chooseType));
        add("outside", "Put the word outside all groups", "O", correct(it -> it.label(GroupType.OUTSIDE)));

        section("Edit", "Correct");
        add("require", "Require the group", "R", correct(Corrections::requireAtCursor));
        add("forbid", "Forbid the group", "Delete", correct(Corrections::forbidAtCursor));
        add("release", "Take back a decision on the word", "Backspace", correct(Corrections::releaseAtCursor));
        add("reset", "Take back all decisions", "Shift+Backspace", correct(Corrections::reset));
        add("yes", "Answer with the first reading", "Y", correct(it -> it.answer(true)));
        add("no", "Answer with the second reading", "D", correct(it -> it.answer(false)));
        add("adopt", "Adopt the other parser's version", "H", inAnnotate(view -> view.adopt(0)));
        add("adopt-next", "Adopt the second version offered", "Q", inAnnotate(view -> view.adopt(1)));

        section("Edit", "Correct");
        add("respell", "Correct the spelling…", "Shortcut+L", correct(Corrections::respell));
        add("empty-word", "Insert or remove an empty word…", "Shortcut+U", correct(Corrections::chooseEmptyWord));
        add("split-token", "Split the token…", "Shortcut+D", correct(Corrections::splitToken));
        add("join-tokens", "Join with the next token", "Shortcut+J", correct(Corrections::joinTokens));
        add(
                "split-sentence",
                "Start a new sentence at the word",
                "Shortcut+Shift+D",
                correct(Corrections::splitSentence));
        add("join-sentences", "Join with the next sentence", "Shortcut+Shift+J", correct(Corrections::joinSentences));
    }

    private void addSentenceMenu() {
        section("Sentence", "Check");
        add("accept", "Accept and move on", "Enter", editor(EditorViewModel::accept));
        add("switch-layer", "Next layer", "Slash, F6", editor(it -> it.steps().showNextPage()));
        add(
                "one-layer",
                "One layer at a time, or all",
                "Shift+F6",
                editor(it -> it.steps().toggleOneAtATime()));
        add("skip", "Skip or unskip", "K, Shortcut+Shift+K", editor(EditorViewModel::skip));
        add("flag", "Flag or unflag", "F, Shortcut+Shift+G", editor(EditorViewModel::toggleFlag));
        section("Sentence", "Check");
        add("comment", "Note or comment…", "E, Shortcut+Shift+M", note(NotePrompts::write));
        add("note-here", "Note on the word, group or link…", "Shortcut+Shift+N", note(NotePrompts::writeAtCursor));
        add("answer-note", "Answer or close a note…", "Shortcut+Shift+R", note(NotePrompts::answer));
        add(
                "open-notes",
                "List the open notes…",
                "Shortcut+Shift+B",
                showing(AnnotateView.class, view -> view.notePrompts().list()));

        section("Sentence", "Check");
        add("next", "Next sentence", "Down", step(1));
        add("previous", "Previous sentence", "Up", step(-1));
        add("page-down", "Twenty sentences on", "Page Down", jump(PAGE));
        add("page-up", "Twenty sentences back", "Page Up", jump(-PAGE));

        section("Sentence", "Move");
        add("left", "Word to the left", "Left", cursor(it -> it.move(-1)));
        add("right", "Word to the right", "Right", cursor(it -> it.move(1)));
        add("extend-left", "Select leftwards", "Shift+Left", cursor(it -> it.extend(-1)));
        add("extend-right", "Select rightwards", "Shift+Right", cursor(it -> it.extend(1)));
        add(
                "extend-group",
                "Select rightwards by groups",
                "Shortcut+Shift+Right",
                cursor(it -> it.extendByGroup(true)));
        add(
                "extend-group-left",
                "Select leftwards by groups",
                "Shortcut+Shift+Left",
                cursor(it -> it.extendByGroup(false)));
        add("go-to-word", "Go to a word…", "W", correct(Corrections::chooseWord));
        add("next-group", "Next group", "Tab", cursor(it -> it.hop(true)));
        add("previous-group", "Previous group", "Shift+Tab", cursor(it -> it.hop(false)));
        add("first-word", "First word", "Home", editor(it -> it.select(Selection.at(0))));
        add("last-word", "Last word", "End", editor(it -> it.select(Selection.at(Integer.MAX_VALUE))));
        add("doubt", "Least certain spot", "U", editor(EditorViewModel::jumpToDoubt));
        add("deselect", "Select nothing", "Esc", editor(window::deselect));
    }

    private void addLinksMenu() {
        section(Commands.LINKS, Commands.LINKS);
        add("link-head", "Head…", "H", link(LinkCorrections::chooseHead));
        add("link-relation", "Relation…", "Space", link(LinkCorrections::chooseRelation));
        add("link-root", "Root", "R", link(LinkCorrections::makeRoot));
        add("link-head-word", "Head word", "G", link(LinkCorrections::moveHeadWord));
        add("link-forbid", "Forbid the link", "Delete", link(LinkCorrections::forbid));
        add("link-take-back", "Take back", "Backspace", link(LinkCorrections::takeBack));

        section(Commands.LINKS, Commands.LINKS);
        add("row-down", "Next row", "Down", linkEditor(it -> it.moveByRows(1)));
        add("row-up", "Previous row", "Up", linkEditor(it -> it.moveByRows(-1)));
        add("aim-down", "Look for the head further down", "Shift+Down", linkEditor(it -> it.aimBy(1)));
        add("aim-up", "Look for the head further up", "Shift+Up", linkEditor(it -> it.aimBy(-1)));
        add("links-next", "Next sentence", "Shortcut+Down", step(1));
        add("links-previous", "Previous sentence", "Shortcut+Up", step(-1));
    }

    private void addFieldsMenu() {
        section(Commands.FIELDS, Commands.FIELDS);
        add("cell-edit", "Edit", "F2", field(FieldPage::edit));
        add(
                "cell-empty",
                "Empty the cell",
                "Delete",
                field(it -> it.corrections().empty()));
        add(
                "cell-rival",
                "Take the rival",
                "Shortcut+R",
                field(it -> it.corrections().takeRival()));
        add(
                "cell-fill",
                "Fill from above",
                "Shortcut+D",
                field(it -> it.corrections().fillFromAbove()));
        add(
                "cell-all",
                "Give to every occurrence",
                "Shortcut+Enter",
                field(it -> it.corrections().giveToAll(window.services().dialogs())));

        section(Commands.FIELDS, Commands.FIELDS);
        add("cell-cut", "Cut the value", "Shortcut+X", field(FieldPage::cut));
        add("cell-copy", "Copy the value", "Shortcut+C", field(FieldPage::copy));
        add("cell-paste", "Paste values", "Shortcut+V", field(FieldPage::paste));

        section(Commands.FIELDS, Commands.FIELDS);
        add(
                "cell-doubt",
                "Next doubt",
                "Shortcut+U",
                amongFields(it -> it.fields().jumpToDoubt()));
        add("cell-down", "Cell below", "Down", amongFields(it -> it.fields().moveVertically(true)));
        add("cell-up", "Cell above", "Up", amongFields(it -> it.fields().moveVertically(false)));
        add("fields-next", "Next sentence", "Shortcut+Down", step(1));
        add("fields-previous", "Previous sentence", "Shortcut+Up", step(-1));
        add(
                "cell-alone",
                "Only this field",
                "Shortcut+F6",
                amongFields(it -> it.steps().toggleAlone()));
    }

    private void addCorpusMenu() {
        section("Corpus", "Corpus");
        add(
                "search",
                "Search for words",
                "Shortcut+F",
                onPanes(panes -> panes.queue().startSearch()));
        add("filter", "Show only…", "Shortcut+Shift+F", onPanes(ProjectView::chooseFilter));
        add("order", "Order the queue…", "Shortcut+Shift+O", onPanes(ProjectView::chooseOrder));

        section("Corpus", "Corpus");
        add(
                "add-links",
                "Turn links on…",
                "",
                onProject(open -> open.addLinks(window.services().dialogs())));
        add(
                "documents",
                "Documents and their metadata",
                "Shortcut+B",
                showing(ProgressTab.class, ProgressTab::showDocuments));
        add("remove-document", "Remove this document", "", importExport(ImportExportActions::removeDocument));

        section("Corpus", "Corpus");
        add("search-corpus", "Concordance of words or a pattern", "Shortcut+G", review(ReviewView::concordance));
        add("count", "Frequency table…", "Shortcut+Shift+T", review(ReviewView::count));
        add("word-uses", "How has this word been tagged?", "F7", review(ReviewView::countUsesOfWord));
        add(
                "save-sheet",
                "Save the hits or the table as a sheet…",
                "",
                review(view -> view.saveSheet(
                        window.services().dialogs(), window.services().choosers())));
        add("change-hits", "Change the ticked hits…", "", review(ReviewView::changeHits));
        add("check-consistency", "Check consistency", "", review(ReviewView::checkConsistency));

        section("Corpus", "Corpus");
        add("hand-out", "Hand out shares…", "", team(TeamActions::handOut));
        add("take-up", "Take up a newer share…", "", team(TeamActions::takeUp));
        add("merge-projects", "Merge returned projects…", "", team(TeamActions::merge));
        add("agreement", "Agreement between annotators", "", review(ReviewView::showAgreement));
        add("adjudicate", "Adjudicate disputes", "Shortcut+Shift+A", review(ReviewView::showDisputes));
        add("release-corpus", "Release the corpus…", "", team(TeamActions::release));
    }

    private void addModelMenu() {
        section("Model", "Model");
        add("retrain", "Retrain now", "Shortcut+R", retraining(BackgroundRetraining::retrain));
        add(
                "cancel-retraining",
                "Cancel the retraining or bootstrapping",
                "",
                retraining(it -> it.job().cancel()));
        add("reload", "Parse with the latest model", "L, Shortcut+Shift+L", editor(EditorViewModel::reload));
        add("bootstrap", "Bootstrap from unchecked text…", "", bootstrap(BootstrapActions::offer));
        add("unbootstrap", "Take back the bootstrapping", "", bootstrap(BootstrapActions::takeBack));

        section("Model", "");
        add("pack-model", "Go back to the pack's model", "", onProject(OpenProject::usePackModel));
        add("insist", "Keep retrained models even if they do worse", "", retraining(BackgroundRetraining::insist));
        add("use-rules", "Use the edited rules", "Shortcut+S", onProject(this::useRules));
        add("export-pack", "Save the project as a pack…", "", onProject(this::exportPack));
        add(
                "new-pack",
                "New pack from a tagged corpus and rules…",
                "",
                anywhere(() -> new PackActions(window.services()).create()));
        add("encoder", "Encoder…", "", onProject(projects::chooseEncoder));
        add("choose-pack", "Choose the pack's folder…", "", onProject(projects::choosePack));
    }

    private void addViewMenu() {
        section("View", "View");
        for (ViewTabs.Entry<?> view : ViewTabs.ALL) {
            add(view.commandId(), view.name(), view.key(), anywhere(() -> window.show(view.type())));
        }
        add("why", "Why this parse and not that one?", "F4", showing(ExplainTab.class, ExplainTab::compareParses));
        add("present", "Present Explain or Structure", "F5", showing(ExplainTab.class, ExplainTab::togglePresenting));
        add("present-annotate", "Present Annotate", "Shift+F5", showing(AnnotateView.class, window::togglePresenting));

        section("View", "View");
        add("more-groups", "More groups in the lattice", "Period", lattice(it -> it.addDetail(1)));
        add("fewer-groups", "Fewer groups in the lattice", "Comma", lattice(it -> it.addDetail(-1)));
        add("context", "More or less of the document", "F3", inAnnotate(AnnotateView::toggleContext));
        add(
                "other-parsers",
                "Show or hide the other parsers' versions",
                "Shortcut+Shift+H",
                inAnnotate(AnnotateView::toggleOtherParsers));
        add(
                "zoom-in",
                "Zoom in",
                "Shortcut+Equals, Shortcut+Shift+Equals, Shortcut+Plus, Shortcut+Add",
                lattice(it -> it.zoomBy(1)));
        add("zoom-out", "Zoom out", "Shortcut+Minus, Shortcut+Subtract", lattice(it -> it.zoomBy(-1)));
        add("zoom-fit", "Whole lattice, or readable size", "Shortcut+0", lattice(LatticeViewModel::toggleWhole));

        section("View", "View");
        add("theme", "Light or dark theme", "Shortcut+T", preferences(PreferenceActions::switchTheme));
        add("larger-text", "Larger text", "Shortcut+Shift+Period", preferences(it -> it.resizeText(true)));
        add("smaller-text", "Smaller text", "Shortcut+Shift+Comma", preferences(it -> it.resizeText(false)));
    }

    private void addHelpMenu() {
        section("Help", "Help");
        add("keys", "Keys", "F1", window::toggleKeySheet);
        add(
                "guidelines",
                "Annotation guidelines",
                "F2, Shift+F2",
                anywhere(() -> window.guidelines().toggle()));
        add(
                "guidelines-down",
                "Scroll the guidelines down",
                "Shift+Page Down",
                () -> window.guidelines().scroll(SCREENFUL));
        add(
                "guidelines-up",
                "Scroll the guidelines up",
                "Shift+Page Up",
                () -> window.guidelines().scroll(-SCREENFUL));
        add("lessons", "Lessons…", "", anywhere(this::offerLessons));
        add("find-command", "Find a command…", "Shortcut+K", window::findCommand);

        section("Help", "Help");
        add("about", "About", "", window::showAbout);
    }

    /** A new project leads straight on to its text. */
    private void createProject() {
        projects.create()
                .ifPresent(start -> importExport(
                                start == StartingPoint.ANNOTATED_FILE
                                        ? ImportExportActions::importAnnotated
                                        : ImportExportActions::importFiles)
                        .run());
    }

    private void draw() {
        Optional<EditorViewModel> editor = projects.current().get().map(OpenProject::editor);
        DrawingActions drawing = new DrawingActions(
                window.services(),
                notice -> projects.current()
                        .get()
                        .ifPresent(open -> open.session().notice().set(notice)));
        Optional<Map<String, Figure>> explained = window.shown(ExplainTab.class).map(ExplainTab::figures);
        editor.flatMap(own -> own.shown().get())
                .filter(shown -> explained.isEmpty())
                .ifPresentOrElse(
                        shown -> drawing.offer(
                                shown, editor.flatMap(own -> own.links().shown().get())),
                        () -> drawing.offer(explained.orElse(Map.of())));
    }

    private void offerLessons() {
        WindowServices services = window.services();
        services.offer(
                "Lesson",
                Lesson.all().stream()
                        .map(lesson ->
                                services.choice(lesson.title(), "", showing(ExplainTab.class, tab -> tab.open(lesson))))
                        .toList());
    }

    /** Outside the Grammar view, the key is more likely meant as Save. */
    private void useRules(OpenProject open) {
        window.shown(GrammarView.class)
                .ifPresentOrElse(
                        GrammarView::useRules, () -> open.session().notice().set("Your work is saved as you go"));
    }

    private void exportPack(OpenProject open) {
        new PackActions(window.services())
                .export(
                        open,
                        window.panes()
                                .flatMap(panes -> panes.views().made(GrammarView.class))
                                .filter(GrammarView::isEdited)
                                .isPresent());
    }

    /** Starts a section of a menu. The topic is its heading on the key sheet. */
    private void section(String menu, String topic) {
        sections.add(new Section(menu, topic, new ArrayList<>()));
    }

    /** Adds a command to the latest section. */
    private void add(String id, String label, String keys, Runnable action) {
        sections.get(sections.size() - 1).commands().add(new Command(id, label, keys, action));
    }

    /** Applies with or without a project. Any sheet over the panes is closed first, so that the result can be seen. */
    private Runnable anywhere(Runnable action) {
        return () -> {
            window.closeSheet();
            action.run();
        };
    }

    private Runnable onProject(Consumer<OpenProject> action) {
        return anywhere(() -> projects.current().get().ifPresent(action));
    }

    private Runnable onPanes(Consumer<ProjectView> action) {
        return anywhere(() -> window.panes().ifPresent(action));
    }

    /** Brings a view on screen, and acts on it. */
    private <V extends View> Runnable showing(Class<V> type, Consumer<V> action) {
        return anywhere(() -> window.show(type).ifPresent(action));
    }

    /** Applies only while the Annotate view is on screen, so that nothing changes out of sight. */
    private Runnable inAnnotate(Consumer<AnnotateView> action) {
        return anywhere(() -> window.shown(AnnotateView.class).ifPresent(action));
    }

    private Runnable correct(Consumer<Corrections> action) {
        return inAnnotate(view -> action.accept(view.corrections()));
    }

    private Runnable note(Consumer<NotePrompts> action) {
        return inAnnotate(view -> action.accept(view.notePrompts()));
    }

    private Runnable editor(Consumer<EditorViewModel> action) {
        return inAnnotate(view -> action.accept(view.editor()));
    }

    private Runnable cursor(Consumer<CursorMoves> action) {
        return editor(it -> action.accept(it.cursor()));
    }

    private Runnable link(Consumer<LinkCorrections> action) {
        return inAnnotate(view -> view.linkCorrections().ifPresent(action));
    }

    private Runnable linkEditor(Consumer<LinkEditor> action) {
        return inAnnotate(view -> view.linkCorrections()
                .ifPresent(shown -> action.accept(view.editor().links())));
    }

    private Runnable field(Consumer<FieldPage> action) {
        return inAnnotate(view -> view.showFields().ifPresent(action));
    }

    private Runnable amongFields(Consumer<EditorViewModel> action) {
        return inAnnotate(view -> view.showFields().ifPresent(page -> action.accept(view.editor())));
    }

    private Runnable lattice(Consumer<LatticeViewModel> action) {
        return inAnnotate(view -> action.accept(view.lattice()));
    }

    private Runnable retraining(Consumer<BackgroundRetraining> action) {
        return onProject(open -> action.accept(open.retraining()));
    }

    private Runnable preferences(Consumer<PreferenceActions> action) {
        return () -> action.accept(window.preferences());
    }

    private Runnable review(Consumer<ReviewView> action) {
        return showing(ReviewView.class, action);
    }

    private Runnable step(int rows) {
        return onProject(open -> window.shown(View.class)
                .filter(View::followsQueue)
                .ifPresent(view -> open.queue().step(rows)));
    }

    private Runnable jump(int rows) {
        return onProject(open ->
                window.shown(AnnotateView.class).ifPresent(view -> open.queue().step(rows)));
    }

    private Runnable importExport(Consumer<ImportExportActions> action) {
        return onProject(open -> action.accept(window.importExportOf(open)));
    }

    private Runnable team(Consumer<TeamActions> action) {
        return onProject(open -> action.accept(new TeamActions(
                open, window.services().dialogs(), window.services().choosers())));
    }

    private Runnable bootstrap(Consumer<BootstrapActions> action) {
        return onProject(open -> action.accept(new BootstrapActions(
                open.session(), open.retraining(), window.services().prompts())));
    }
}
