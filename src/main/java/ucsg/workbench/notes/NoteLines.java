package ucsg.workbench.notes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import ucsg.compiled.Lazy;
import ucsg.project.values.NoteEntry;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.Paragraph;
import ucsg.workbench.look.TextScale;
import ucsg.workbench.session.Session;

/**
 * A sentence's notes with their answers: the open ones, and under them the closed ones, faintly. It takes no room while
 * there are none, and scrolls if they would crowd the sentence. A click on a note answers it.
 */
public final class NoteLines extends StackPane {
    /** In ems. */
    private static final double TALLEST = 9;

    private final Session session;
    private final NotePrompts prompts;
    private final Commands commands;
    private final VBox lines = Controls.styled(new VBox(), "note-lines");
    private final Lazy<ScrollPane> page = new Lazy<>(this::newPage);
    private final Lazy<TextScale> textScale = new Lazy<>(TextScale::new);
    private Optional<ProjectSentence> shown = Optional.empty();

    public NoteLines(Session session, NotePrompts prompts, Commands commands) {
        this.session = session;
        this.prompts = prompts;
        this.commands = commands;
        setId("comment");
        setMinSize(0, USE_PREF_SIZE);
        Controls.show(this, false);
        prompts.inHand.subscribe((old, now) -> shown.ifPresent(this::fill));
        session.onChange(
                changed -> shown.filter(own -> own.id() == changed.id()).ifPresent(own -> show(changed)));
    }

    public void show(ProjectSentence sentence) {
        boolean isSame = shown.filter(old -> old.id() == sentence.id()
                        && old.note().equals(sentence.note())
                        && old.tokens().equals(sentence.tokens()))
                .isPresent();
        shown = Optional.of(sentence);
        if (!isSame) {
            fill(sentence);
        }
    }

    /** Brings the first note on a token into view. */
    public void reveal(int token) {
        shown.flatMap(sentence -> lines.getChildren().stream()
                        .filter(rows -> ((NoteTarget) rows.getUserData())
                                .tokensIn(sentence.sentence())
                                .filter(tokens -> tokens.contains(token))
                                .isPresent())
                        .findFirst())
                .map(Node::getBoundsInParent)
                .ifPresent(box -> page.get()
                        .setVvalue(Controls.scrolled(
                                page.get().getVvalue(),
                                lines.getHeight() - getHeight(),
                                getHeight(),
                                box.getMinY(),
                                box.getMaxY())));
    }

    /** The thread that the user has turned to comes first, so that it is in view however many there are. */
    private void fill(ProjectSentence sentence) {
        lines.getChildren().clear();
        sentence.note().written().stream()
                .sorted(Comparator.comparing((NoteThread thread) -> !thread.id().equals(prompts.inHand.get()))
                        .thenComparing(thread -> !isOpen(thread)))
                .forEachOrdered(thread -> lines.getChildren().add(rowsOf(sentence, thread)));
        Controls.show(this, !lines.getChildren().isEmpty());
        if (isVisible()) {
            page.get().setVvalue(0);
        }
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return isVisible()
                ? Math.ceil(Math.min(TALLEST * textScale.get().getFont().getSize(), lines.prefHeight(width))) + 1
                : 0;
    }

    private ScrollPane newPage() {
        ScrollPane scrolling = Controls.page("Notes");
        scrolling.setContent(lines);
        scrolling.setMinSize(0, 0);
        scrolling.setPrefSize(0, 0);
        getChildren().addAll(textScale.get(), scrolling);
        return scrolling;
    }

    private Node rowsOf(ProjectSentence sentence, NoteThread thread) {
        VBox rows = Controls.styled(new VBox(), "note-thread");
        rows.setUserData(thread.target());
        Controls.mark(rows, "closed", !isOpen(thread));
        List<HBox> messages = thread.messages().stream().map(NoteLines::rowOf).toList();
        String target = thread.target().wordingIn(sentence);
        if (!target.isEmpty()) {
            messages.get(0).getChildren().add(1, Controls.wholeLabel(target, "note-target"));
        }
        HBox last = messages.get(messages.size() - 1);
        thread.closing()
                .ifPresent(closing -> last.getChildren()
                        .add(Controls.wholeLabel("closed by " + NoteWording.signatureOf(closing), "muted")));
        if (isOpen(thread) && lines.getChildren().isEmpty()) {
            last.getChildren()
                    .add(Controls.wholeLabel(commands.keyText("answer-note") + " to answer or close", "muted"));
        }
        rows.getChildren().addAll(messages);
        Controls.onClick(rows, () -> prompts.answer(sentence, thread));
        return rows;
    }

    private static HBox rowOf(NoteEntry message) {
        Paragraph text = Controls.stretched(new Paragraph());
        text.setText(message.text());
        text.setMinWidth(0);
        text.setPrefWidth(0);
        // Text from right to left starts beside its signature too, unless it fills the line.
        text.setTextAlignment(
                text.getNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT ? TextAlignment.RIGHT : TextAlignment.LEFT);
        return Controls.styled(
                new HBox(Controls.wholeLabel(NoteWording.signatureOf(message), "muted"), text), "note-message");
    }

    private boolean isOpen(NoteThread thread) {
        return thread.isOpenFor(session.project().annotator());
    }
}
