package ucsg.workbench.links;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.Fact;
import ucsg.links.Relations;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.TextFonts;
import ucsg.workbench.look.Theme;
import ucsg.workbench.look.VisualOrder;

/** The texts of one {@link LinkRow}. They are plain shapes, placed by hand, since a long sentence has hundreds of them. */
final class LinkRowView extends Pane {
    /** Sizes, in ems. */
    private static final double WORDS = 1.15;

    private static final double SMALL = 0.85;
    private static final double BASELINE = 0.36;
    private static final String ELLIPSIS = "…";

    /** All that decides how a text is set. */
    private record Setting(String content, FontWeight weight, double em, boolean rightToLeft, String chosenFont) {}

    private final Rectangle tint = Controls.styled(new Rectangle(), "unit-tint");
    private final Rectangle cap = Controls.styled(new Rectangle(), "letter-cap");
    private final Rectangle noted = Controls.styled(new Rectangle(), "note-frame");
    private final Text number = text("number");
    private final Text relation = text("relation");
    private final Text share = text("share");
    private final Text label = text("unit-label");
    private final Text before = text("words");
    private final Text headWord = text("words", "head-word");
    private final Text after = text("words");
    private final Text key = text("letter");
    private final Text note = text("note");
    private final Line caret = Controls.styled(new Line(), "word-cursor");

    private SpacedWords words = new SpacedWords(List.of(), false);
    private @Nullable LinkRow row;
    private double em;

    LinkRowView() {
        getStyleClass().add("link-row");
        getChildren()
                .addAll(tint, noted, cap, number, relation, share, label, before, headWord, after, key, note, caret);
    }

    /** Gives it the states by which the style sheet colours it. */
    void mark(LinkRow shown) {
        LinkRow.Mark mark = shown.mark();
        for (LinkRow.State state : LinkRow.State.values()) {
            Controls.mark(this, state.name().toLowerCase(Locale.ROOT), mark.state() == state);
        }
        Controls.mark(this, "breach", mark.breach());
        boolean isGroup = !shown.unit().type().isOutside();
        Controls.mark(this, "of-group", isGroup);
        Theme.colour(this, shown.unit().type());
    }

    /** Sets the texts, whose widths can then be asked for. */
    void fill(int place, LinkRow shown, SpacedWords sentence, double size) {
        row = shown;
        words = sentence;
        em = size;
        LinkRow.Mark mark = shown.mark();
        boolean isGroup = !shown.unit().type().isOutside();
        tint.setVisible(isGroup);
        cap.setVisible(!mark.key().isEmpty());
        String named = shown.relation().equals(Relations.NONE)
                ? (shown.head() == Fact.ROOT ? Relations.ROOT : "?")
                : shown.relation();
        write(number, String.valueOf(place + 1), FontWeight.NORMAL, SMALL);
        write(relation, named, mark.state() == LinkRow.State.PLAIN ? FontWeight.NORMAL : FontWeight.BOLD, 1);
        write(share, mark.share(), FontWeight.NORMAL, SMALL);
        write(label, shown.label(), isGroup ? FontWeight.BOLD : FontWeight.NORMAL, SMALL);
        write(key, mark.key(), FontWeight.NORMAL, SMALL);
        write(note, mark.note(), FontWeight.NORMAL, 1);
        writeWords(shown, shown.unit().start(), shown.unit().end());
        setAccessibleText(sentence.between(shown.unit().start(), shown.unit().end())
                + (named.isEmpty() ? "" : ": " + named)
                + (shown.head() < 0 ? "" : " of row " + (shown.head() + 1)));
    }

    double relationWidth() {
        return widthOf(relation) + (share.getText().isEmpty() ? 0 : LinkColumns.GAP * em + widthOf(share));
    }

    double noteWidth() {
        return widthOf(note);
    }

    double labelWidth() {
        return widthOf(label);
    }

    double wordsWidth() {
        return widthOf(before) + widthOf(headWord) + widthOf(after);
    }

    /** Puts the texts in their columns, and shortens those that are too long. */
    void place(LinkColumns columns) {
        LinkRow shown = requireNonNull(row);
        double gap = LinkColumns.GAP * em;
        abridge(shown, columns.wordsEnd() - columns.words() - 2 * gap + 1);
        put(number, LinkColumns.NUMBER * em - widthOf(number), columns);
        put(relation, columns.relation(), columns);
        put(share, columns.relation() + widthOf(relation) + gap / 2, columns);
        put(label, columns.label(), columns);
        put(before, columns.words(), columns);
        put(headWord, columns.words() + widthOf(before), columns);
        put(after, columns.words() + widthOf(before) + widthOf(headWord), columns);
        frame(tint, columns.label() - gap, columns.words() + wordsWidth() + gap, 2, columns);

        double capWidth = Math.rint(1.3 * em);
        frame(cap, columns.note(), columns.note() + capWidth, Math.rint(0.3 * em), columns);
        put(key, columns.note() + (capWidth - widthOf(key)) / 2, columns);
        key.setY(key.getY() - 1);
        double noteStart = columns.note() + (cap.isVisible() ? capWidth + gap : 0);
        String said = shown.mark().note();
        for (int kept = said.length(); kept > 0 && widthOf(note) > columns.bands() - noteStart - gap; ) {
            kept = said.offsetByCodePoints(kept, -1);
            write(note, kept == 0 ? "" : said.substring(0, kept) + ELLIPSIS, FontWeight.NORMAL, 1);
        }
        put(note, noteStart, columns);
    }

    /** Frames the relation, the words, both or neither, as what a note points at. */
    void markNotes(boolean onLink, boolean onWords, LinkColumns columns) {
        double gap = LinkColumns.GAP * em / 2;
        boolean ofRelation = onLink && widthOf(relation) > 0;
        noted.setVisible(onLink || onWords);
        frame(
                noted,
                (ofRelation ? columns.relation() : columns.words()) - gap,
                (ofRelation && !onWords ? columns.relation() + relationWidth() : columns.words() + wordsWidth()) + gap,
                2,
                columns);
    }

    /** Underlines a word of the group, unless it is the head word or not in this row. */
    void markWord(int token, LinkColumns columns) {
        LinkRow shown = requireNonNull(row);
        caret.setVisible(shown.unit().contains(token) && token != shown.headWord());
        if (caret.isVisible()) {
            caret.setStartX(columns.x(edgeOf(token, columns)));
            caret.setEndX(columns.x(edgeOf(token, columns) + measure(words.between(token, token + 1))));
            caret.setStartY(columns.rowHeight() - 3);
            caret.setEndY(columns.rowHeight() - 3);
        }
    }

    /** The word at some distance from the starting side; the head word if there is none. */
    int wordAt(double distance, LinkColumns columns) {
        LinkRow shown = requireNonNull(row);
        return IntStream.range(shown.unit().start(), shown.unit().end())
                .filter(token -> edgeOf(token, columns) <= distance && distance < columns.words() + wordsWidth())
                .max()
                .orElse(shown.headWord());
    }

    /** Where a word starts. It is measured from the head word, which is never left out. */
    private double edgeOf(int token, LinkColumns columns) {
        int head = requireNonNull(row).headWord();
        double headStart = columns.words() + widthOf(before);
        return token <= head
                ? headStart - measure(words.upTo(token, head))
                : headStart + widthOf(headWord) + measure(words.gapBefore(head + 1) + words.upTo(head + 1, token));
    }

    /** Leaves out the words furthest from the head word, until the rest fits. */
    private void abridge(LinkRow shown, double room) {
        int start = shown.unit().start();
        int end = shown.unit().end();
        while (wordsWidth() > room + 1 && end - start > 1) {
            if (end - 1 - shown.headWord() >= shown.headWord() - start) {
                end--;
            } else {
                start++;
            }
            writeWords(shown, start, end);
        }
    }

    private void writeWords(LinkRow shown, int start, int end) {
        int head = shown.headWord();
        quote(
                before,
                (start > shown.unit().start() ? ELLIPSIS + " " : "") + words.upTo(start, head),
                FontWeight.NORMAL);
        quote(headWord, words.between(head, head + 1), shown.unit().length() > 1 ? FontWeight.BOLD : FontWeight.NORMAL);
        quote(
                after,
                (head + 1 < end ? words.gapBefore(head + 1) + words.between(head + 1, end) : "")
                        + (end < shown.unit().end() ? " " + ELLIPSIS : ""),
                FontWeight.NORMAL);
    }

    private double measure(String text) {
        Text ruler = new Text();
        quote(ruler, text, FontWeight.NORMAL);
        return widthOf(ruler);
    }

    private void quote(Text text, String content, FontWeight weight) {
        set(
                text,
                new Setting(
                        content,
                        weight,
                        em,
                        words.rightToLeft(),
                        TextFonts.chosen().get()),
                () -> VisualOrder.of(content, words.rightToLeft()),
                () -> TextFonts.fontFor(content, true, weight, WORDS * em));
    }

    private void write(Text text, String wording, FontWeight weight, double size) {
        set(
                text,
                new Setting(wording, weight, em, false, ""),
                () -> CorpusText.inVisualOrder(wording),
                () -> Font.font(familyOf(wording), weight, size * em));
    }

    private static String familyOf(String wording) {
        String family = TextFonts.familyForScriptOf(wording);
        return family.isEmpty() ? Font.getDefault().getFamily() : family;
    }

    /** Most texts stay as they are from one key to the next, and finding a font is slow. */
    private static void set(Text text, Setting setting, Supplier<String> ordered, Supplier<Font> font) {
        if (!setting.equals(text.getUserData())) {
            text.setUserData(setting);
            text.setText(ordered.get());
            text.setVisible(!setting.content().isEmpty());
            if (text.isVisible()) {
                TextFonts.fix(text, font.get());
            }
        }
    }

    private void put(Text text, double distance, LinkColumns columns) {
        text.setX(columns.leftOf(distance, widthOf(text)));
        text.setY(Math.rint(columns.rowHeight() / 2 + BASELINE * em));
    }

    private static void frame(Rectangle box, double from, double to, double inset, LinkColumns columns) {
        box.setX(columns.leftOf(from, to - from));
        box.setWidth(Math.rint(to - from));
        box.setY(inset);
        box.setHeight(columns.rowHeight() - 2 * inset);
    }

    private static double widthOf(Text text) {
        return text.getText().isEmpty() ? 0 : text.getLayoutBounds().getWidth();
    }

    private static Text text(String... styles) {
        return Controls.styled(new Text(), styles);
    }
}
