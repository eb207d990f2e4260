package ucsg.workbench.links;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.links.LinkRules;
import ucsg.links.Relations;
import ucsg.links.parsing.LinkParser;
import ucsg.links.parsing.RatedLink;
import ucsg.parser.Linker;
import ucsg.project.editing.LinkSuggester;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.LinkCorrections;
import ucsg.workbench.editor.LinkEditor;
import ucsg.workbench.editor.ShownLinks;
import ucsg.workbench.editor.ShownSentence;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.Fxml;
import ucsg.workbench.look.Paragraph;
import ucsg.workbench.session.Wording;

/** The links of the sentence on screen: its text, the table, and beside that the choices for the cursor's row. */
public final class LinkPage extends VBox {
    private static final List<String> BUTTONS =
            List.of("link-head", "link-relation", "link-root", "link-head-word", "link-take-back");

    /** In ems. A narrower page leaves out the choices, whose digits still work. */
    private static final double ROOM_FOR_CHOICES = 52;

    private final EditorViewModel editor;
    private final LinkEditor links;
    private final Commands commands;
    private final LinkTable table = new LinkTable();
    private final LinkChoiceList choices;
    private Optional<LinkMarks> marks = Optional.empty();

    @FXML
    private Paragraph sentence;

    @FXML
    private StackPane tableHolder;

    @FXML
    private Label absence;

    @FXML
    private ScrollPane side;

    @FXML
    private Label subject;

    @FXML
    private StackPane choicesHolder;

    @FXML
    private Paragraph remark;

    @FXML
    private Paragraph breach;

    @FXML
    private Paragraph meaning;

    @FXML
    private FlowPane tools;

    public LinkPage(EditorViewModel editor, LinkCorrections corrections, Commands commands, Node notes) {
        this.editor = editor;
        this.commands = commands;
        links = editor.links();
        choices = new LinkChoiceList(corrections);
        Fxml.load(this, "links");
        getChildren().add(0, notes);
        tableHolder.getChildren().add(0, new BorderPane(table, table.heading(), null, null, null));
        choicesHolder.getChildren().add(choices);
        Controls.paintDirectly(side);
        for (String id : BUTTONS) {
            tools.getChildren()
                    .add(Controls.named(commands.button(commands.get(id).label(), id), id));
        }
        new LinkPointer(table, editor, corrections).install();
        table.sheet()
                .setOnContextMenuRequested(request -> commands.menuOf(BUTTONS)
                        .show(getScene().getWindow(), request.getScreenX(), request.getScreenY()));
        widthProperty()
                .subscribe(width -> Controls.show(
                        side,
                        width.doubleValue() == 0
                                || width.doubleValue()
                                        >= ROOM_FOR_CHOICES * subject.getFont().getSize()));

        editor.shown().subscribe((old, now) -> explainAbsence());
        editor.steps().current().subscribe((old, now) -> explainAbsence());
        links.shown().subscribe(shown -> {
            table.getParent().setVisible(shown.isPresent());
            table.setVisible(shown.isPresent());
            side.getContent().setVisible(shown.isPresent());
            absence.setVisible(shown.isEmpty());
            shown.ifPresentOrElse(this::show, this::explainAbsence);
        });
        editor.selection().subscribe((old, now) -> links.shown().get().ifPresent(this::showCursor));
        links.aim().subscribe((old, now) -> links.shown().get().ifPresent(this::showCursor));
    }

    private void explainAbsence() {
        editor.shown()
                .get()
                .filter(shown ->
                        editor.steps().showsLinks() && links.shown().get().isEmpty())
                .ifPresent(shown -> {
                    boolean tooLong = shown.size() > LinkParser.LONGEST_SENTENCE;
                    write(sentence, tooLong ? "" : shown.sentence().text());
                    absence.setText(
                            tooLong ? "Split this sentence first: " + Linker.TOO_LONG + "." : "The parser is loading…");
                });
    }

    private void show(ShownLinks shown) {
        ShownSentence parse = shown.sentence();
        write(sentence, parse.sentence().text());
        LinkMarks own = new LinkMarks(shown, LinkRules.of(schemeOf(shown)));
        marks = Optional.of(own);
        List<LinkRow> rows = LinkRow.of(shown.draft(), parse.analysis(), schemeOf(shown), own::of);
        table.show(
                rows,
                editor.fields().of(parse).fields().stream()
                        .map(field -> FieldColumn.of(field, rows, true))
                        .toList(),
                parse.sentence().sentence(),
                parse.isRightToLeft());
        table.markNotes(editor.noteMarksOf(parse));
        Controls.show(
                requireNonNull(tools.lookup("#link-head-word")),
                shown.draft().units().areGroups());
        showCursor(shown);
    }

    /** A new text makes new nodes, so the same one is left alone. */
    private static void write(Paragraph paragraph, String text) {
        Controls.show(paragraph, !text.isEmpty());
        if (!text.equals(paragraph.getAccessibleText())) {
            paragraph.setText(text);
        }
    }

    /** The cursor moves to a new sentence's start before its links are there. */
    private void showCursor(ShownLinks shown) {
        int token = Math.min(links.cursor(), shown.sentence().size() - 1);
        RatedLink link = shown.draft().linkAt(token);
        table.select(shown.draft().rowOf(token), token, links.aim().get());
        CorpusText.quote(subject, "“" + shown.wordsAt(link.token()) + "”");
        choices.show(shown, token);
        write(breach, marks.map(own -> own.breachAt(shown.draft().rowOf(token))).orElse(""));
        write(remark, remarkOn(shown));
        write(
                meaning,
                schemeOf(shown)
                        .named(Relations.KIND, link.relation())
                        .filter(relation -> !relation.description().isEmpty())
                        .map(relation -> relation.name() + ": " + relation.description())
                        .orElse(""));
    }

    private String remarkOn(ShownLinks shown) {
        LinkSuggester help = shown.draft().suggester();
        if (links.aim().get().isPresent()) {
            return "Enter makes the marked row the head. Esc leaves it.";
        } else if (!shown.moved().isEmpty()) {
            return "That also changed " + Wording.count(shown.moved().size(), "link") + ", as marked.";
        } else if (shown.draft().isChecked()) {
            return editor.isDividedOtherwise() ? "" : "These links are checked. A correction reopens them.";
        } else if (shown.dispute().isPresent()) {
            return "The annotators differ where marked. A row's letter takes the other link.";
        } else if (!help.knowsHeads()) {
            return "Give each row its head, with " + commands.keyText("link-head")
                    + " or with Shift and the arrows. The last one left is the root.";
        } else if (!help.knowsRelations()) {
            return "The heads are a guess. " + commands.keyText("link-relation")
                    + " names a relation, and the parser learns from each sentence.";
        }
        int doubts = shown.doubts().rows().size();
        return doubts == 0
                ? ""
                : Wording.count(doubts, "link")
                        + " in doubt. A row's letter takes its rival, and with Shift goes there.";
    }

    private static SchemeDefinition schemeOf(ShownLinks shown) {
        return shown.sentence().draft().model().scheme().definition();
    }
}
