package ucsg.workbench.annotate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.event.EventHandler;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import ucsg.compiled.Lazy;
import ucsg.fields.Fields;
import ucsg.links.Links;
import ucsg.project.exchange.Exercise;
import ucsg.project.store.Documents;
import ucsg.syntax.GroupType;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.commands.Keymap;
import ucsg.workbench.commands.View;
import ucsg.workbench.editor.Corrections;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.LinkCorrections;
import ucsg.workbench.editor.SpanCorrections;
import ucsg.workbench.fields.FieldPage;
import ucsg.workbench.graph.LatticeTools;
import ucsg.workbench.graph.LatticeView;
import ucsg.workbench.graph.LatticeViewModel;
import ucsg.workbench.links.LinkPage;
import ucsg.workbench.look.Controls;
import ucsg.workbench.notes.NoteLines;
import ucsg.workbench.notes.NotePrompts;
import ucsg.workbench.otherparsers.OtherParsersBar;
import ucsg.workbench.otherparsers.OtherParsersViewModel;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Session;

/** The sentence on screen, between its neighbours in the text. */
public final class AnnotateView extends StackPane implements View {
    private static final List<String> CONTEXT_MENU = List.of(
            "split",
            "merge",
            "tag",
            "next-tag",
            "type",
            "outside",
            "require",
            "forbid",
            "release",
            "reset",
            "adopt",
            "adopt-next",
            "note-here",
            "split-token",
            "join-tokens",
            "split-sentence",
            "join-sentences");

    /** In pixels. In less, the list would have a letter to a line. */
    private static final double LEAST_FOR_DECISIONS = 90;

    private final Session session;
    private final EditorViewModel editor;
    private final Corrections corrections;
    private final NotePrompts notePrompts;
    private final LinkCorrections linkCorrections;
    private final LinkKeys linkKeys;
    private final SpanKeys spanKeys;
    private final OtherParsersViewModel otherParsers;
    private final Keymap keymap;
    private final LatticeView lattice;
    private final SentencePage page;
    private final Supplier<FieldPage> fieldPage;
    private final BooleanProperty inFront = new SimpleBooleanProperty(true);
    private final String contextKey;
    private final Job reading;

    public AnnotateView(
            Session session,
            EditorViewModel editor,
            OtherParsersViewModel otherParsers,
            Consumer<Prompt> prompts,
            Commands commands) {
        this.session = session;
        this.editor = editor;
        this.otherParsers = otherParsers;
        corrections = new Corrections(editor, session, prompts);
        notePrompts = new NotePrompts(editor, session, prompts);
        linkCorrections = new LinkCorrections(editor, session, prompts);
        linkKeys = new LinkKeys(editor.links(), linkCorrections, commands, session.notice()::set);
        SpanCorrections spanCorrections = new SpanCorrections(editor, session, prompts);
        spanKeys = new SpanKeys(editor, spanCorrections, commands, session);
        keymap = commands.keymap();
        getStyleClass().add("annotate");
        lattice = new LatticeView(
                editor,
                corrections,
                spanCorrections,
                otherParsers
                        .marked()
                        .map(offers -> offers.stream()
                                .flatMap(offer -> offer.groups().stream())
                                .toList()));
        lattice.setContextMenu(() -> editor.steps().showsSpans() ? spanKeys.menu() : commands.menuOf(CONTEXT_MENU));
        SentenceHeader header = new SentenceHeader(session, editor, commands);
        reading = session.scheduler().job();
        Documents documents = session.project().documents();
        ParagraphBreaks paragraphs = new ParagraphBreaks(
                documents::bytesOf,
                documents::textOf,
                (work, whenDone) -> reading.start("Finding paragraphs", progress -> work.get(), whenDone));
        session.onCorpusChange(paragraphs::forget);
        NeighbouringText before = new NeighbouringText(session, editor, paragraphs, true);
        NeighbouringText after = new NeighbouringText(session, editor, paragraphs, false);
        List.of(before, after).forEach(text -> Controls.onClick(text, this::toggleContext));
        contextKey = commands.keyText("context");
        page = new SentencePage(
                notes(commands),
                before,
                lattice,
                orForSpans(suggestionLine(commands), () -> new SpanLine(editor, spanCorrections, commands)),
                after,
                orForSpans(
                        parsesAndDecisions(),
                        () -> new SpanLists(editor, spanCorrections, session.showsSuggestions())));
        StackPane pages = new StackPane(page);
        VBox.setVgrow(pages, Priority.ALWAYS);
        VBox panes = new VBox(header, pages);
        Supplier<LinkPage> linkPage =
                new Lazy<>(() -> new LinkPage(editor, linkCorrections, commands, notes(commands)));
        fieldPage = new Lazy<>(() -> new FieldPage(editor, session, commands, notes(commands), inFront));
        editor.steps().current().subscribe(step -> {
            Node wanted = editor.steps().showsLinks()
                    ? linkPage.get()
                    : editor.steps().showsFields() ? fieldPage.get() : page;
            if (!pages.getChildren().contains(wanted)) {
                pages.getChildren().add(wanted);
            }
            for (Node shown : pages.getChildren()) {
                shown.setVisible(shown.equals(wanted));
            }
            page.requestLayout();
        });
        setMinWidth(0);
        dismissSideEffectsAtEachKey();
        VBox empty = Controls.styled(Controls.named(new VBox(), "empty"), "blank");
        getChildren().addAll(panes, empty);
        editor.shown().subscribe(shown -> {
            panes.setVisible(shown.isPresent());
            empty.setVisible(shown.isEmpty());
        });
        Controls.whenFirstShown(empty, () -> empty.getChildren().addAll(invitationToImport(commands)));
    }

    /** In an exercise, the marks stand above the view. */
    @Override
    public Node node() {
        return Exercise.in(session.project())
                .<Node>map(
                        exercise -> new BorderPane(this, new ExerciseBar(exercise, session, editor), null, null, null))
                .orElse(this);
    }

    /** A digit picks a parse or an option, and a type's key gives that type. */
    @Override
    public Optional<Runnable> actionOf(KeyEvent press) {
        if (editor.steps().showsFields()) {
            return fieldPage.get().keys().actionOf(press);
        }
        if (editor.steps().showsLinks()) {
            return linkKeys.actionOf(press);
        }
        if (editor.steps().showsSpans()) {
            return spanKeys.actionOf(press);
        }
        OptionalInt digit = Keymap.digitOf(press);
        return digit.isPresent()
                ? Optional.of(() -> corrections.pickOrChoose(digit.getAsInt()))
                : keymap.typeOf(press, session.pack().scheme()).map(type -> () -> corrections.label(type));
    }

    @Override
    public Map<String, Runnable> ownActions() {
        if (editor.steps().showsSpans()) {
            return spanKeys.ownActions();
        }
        if (editor.steps().showsFields()) {
            Map<String, Runnable> actions = linkKeys.refusalsOfGroupCommands();
            actions.putAll(fieldPage.get().keys().ownActions());
            return actions;
        }
        return editor.steps().showsLinks() ? linkKeys.ownActions() : Map.of();
    }

    /** Brings the links on screen, if the project has any, and gives their corrections. */
    public Optional<LinkCorrections> linkCorrections() {
        editor.steps().show(Links.NAME);
        return editor.steps().links().map(layer -> linkCorrections);
    }

    /** Brings the fields on screen, if the project has any. */
    public Optional<FieldPage> showFields() {
        if (!editor.steps().showsFields()) {
            Fields.layersIn(session.pack().scheme().definition()).stream()
                    .findFirst()
                    .ifPresent(field -> editor.steps().show(field.step()));
        }
        return shownFields();
    }

    @Override
    public boolean isTyping(KeyEvent press) {
        return shownFields().filter(fields -> fields.takesAsText(press)).isPresent();
    }

    @Override
    public void onShown() {
        inFront.set(true);
    }

    @Override
    public void onHidden() {
        inFront.set(false);
    }

    private Optional<FieldPage> shownFields() {
        return editor.steps().showsFields() ? Optional.of(fieldPage.get()) : Optional.empty();
    }

    public EditorViewModel editor() {
        return editor;
    }

    public NotePrompts notePrompts() {
        return notePrompts;
    }

    public Corrections corrections() {
        return corrections;
    }

    /** Gives a type of the layer on screen to the words at the cursor. */
    public void label(String type) {
        if (editor.steps().showsSpans()) {
            spanKeys.corrections().label(type);
        } else {
            corrections.label(new GroupType(type));
        }
    }

    /** Adopts the other parsers' version at this place among those offered, from 0. */
    public void adopt(int place) {
        otherParsers.adopt(place);
    }

    public void toggleOtherParsers() {
        if (otherParsers.isAvailable()) {
            otherParsers.wanted().set(!otherParsers.wanted().get());
        } else {
            session.notice().set("This project has no other parsers to ask");
        }
    }

    public LatticeViewModel lattice() {
        return lattice.model();
    }

    /** Shows more of the document in the place of the ranked parses, or brings those back. */
    public void toggleContext() {
        session.notice().set(page.toggleContext() ? contextKey + " brings the ranked parses back" : "");
    }

    /**
     * The scene receives a key before its command runs, so this does not clear the marks that the command itself makes.
     */
    private void dismissSideEffectsAtEachKey() {
        EventHandler<KeyEvent> dismissal = press -> {
            if (!press.getCode().isModifierKey()) {
                editor.dismissSideEffects();
            }
        };
        sceneProperty().subscribe((old, now) -> {
            if (old != null) {
                old.removeEventFilter(KeyEvent.KEY_PRESSED, dismissal);
            }
            if (now != null) {
                now.addEventFilter(KeyEvent.KEY_PRESSED, dismissal);
            }
        });
    }

    /** What the source says of the sentence, the notes on it, and who else has worked on the step on screen. */
    private VBox notes(Commands commands) {
        NoteLines lines = new NoteLines(session, notePrompts, commands);
        editor.shown().subscribe(shown -> shown.ifPresent(now -> lines.show(now.sentence())));
        editor.selection().subscribe((old, now) -> lines.reveal(now.cursor()));
        return new VBox(new SpeechLine(editor), lines, new Attribution(session, editor));
    }

    /** A part of the page that gives way to another while a span layer is on screen. That one is made when it is first wanted. */
    private StackPane orForSpans(Region forGroups, Supplier<Region> forSpans) {
        StackPane both = new StackPane(forGroups);
        editor.steps().current().subscribe(step -> {
            boolean spans = editor.steps().showsSpans();
            if (spans && both.getChildren().size() == 1) {
                both.getChildren().add(forSpans.get());
            }
            for (Node part : both.getChildren()) {
                Controls.show(part, part.equals(forGroups) != spans);
            }
        });
        return both;
    }

    private HBox parsesAndDecisions() {
        ScrollPane ranked = Controls.named(Controls.page("Ranked parses"), "ranked");
        ranked.setContent(new RankedParses(editor, corrections, ranked));
        HBox header = new HBox(Controls.wholeLabel("Ranked parses", "heading"), new LatticeTools(lattice));
        VBox parses = Controls.stretched(new VBox(Controls.styled(header, "pane-header"), ranked));
        // In a narrow window the decisions give way, so that the lattice's tools stay whole.
        ranked.setMinWidth(0);
        ranked.setPrefWidth(0);

        ScrollPane decided = Controls.named(Controls.page("Decisions"), "decided");
        decided.setContent(new DecisionList(editor, corrections));
        VBox decisions =
                new VBox(Controls.styled(new HBox(Controls.label("Decisions", "heading")), "pane-header"), decided);
        decisions.setMinWidth(0);
        decisions.visibleProperty().bind(decisions.widthProperty().greaterThan(LEAST_FOR_DECISIONS));

        HBox both = new HBox(parses, Controls.styled(decisions, "side"));
        return Controls.named(both, "parses-and-decisions");
    }

    private static List<Node> invitationToImport(Commands commands) {
        HBox imports = new HBox(
                8,
                Controls.styled(commands.button("Import files…", "import-files"), "accent"),
                commands.button("Paste text…", "paste"));
        imports.setAlignment(Pos.CENTER);
        return List.of(
                Controls.label("This project has no text yet", "title-3"),
                Controls.label("Import prose or a tagged corpus, or drop files here.", "muted"),
                Controls.named(imports, "imports"));
    }

    /** One place suggests one thing at a time: a doubtful tag at the cursor, or another parser's version, or the question. */
    private Region suggestionLine(Commands commands) {
        QuestionBar question = new QuestionBar(editor, corrections, commands);
        OtherParsersBar offer = new OtherParsersBar(otherParsers, editor, commands);
        TagBar tag = new TagBar(editor, commands, otherParsers.wanted());
        StackPane others = new StackPane(question, offer);
        offer.visibleProperty().subscribe(offering -> question.setVisible(!offering && session.showsSuggestions()));
        others.visibleProperty().bind(tag.visibleProperty().not());
        question.setMinWidth(0);
        return new StackPane(others, tag);
    }
}
