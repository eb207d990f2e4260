package ucsg.workbench.links;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.stream.Collectors;
import javafx.scene.Group;
import javafx.scene.shape.Line;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import ucsg.fields.FieldKind;
import ucsg.fields.Pairs;
import ucsg.workbench.editor.ShownField;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.TextFonts;

/**
 * The texts of one cell of a field. A value that is too long for its column takes two lines of smaller type, so that all of it is
 * seen before it is accepted. In a quiet column, long pairs lose their names instead.
 */
final class FieldCellView extends Group {
    /** Sizes, in ems. */
    private static final double PAIRS = 0.92;

    private static final double SMALL = 0.8;
    private static final double BASELINE = 0.36;
    private static final double UPPER_BASELINE = -0.16;
    private static final double LOWER_BASELINE = 0.72;
    private static final String NO_VALUE = "–";

    /** All that decides how the texts are set. */
    private record Setting(
            FieldColumn.Cell cell, FieldKind.Values values, boolean quiet, double em, String chosenFont) {}

    private final Text first = Controls.styled(new Text(), "value");
    private final Text second = Controls.styled(new Text(), "value");
    private final Text aside = Controls.styled(new Text(), "aside");
    private final Line brace = Controls.styled(new Line(), "brace");

    private @Nullable Setting setting;
    private double naturalWidth;

    /** The room to which the texts were last shortened. */
    private double fitted;

    private boolean hasTwoLines;

    FieldCellView() {
        getStyleClass().add("field-cell");
        setAutoSizeChildren(false);
        getChildren().addAll(brace, first, second, aside);
    }

    /** Gives it the states by which the style sheet colours it. */
    void mark(FieldColumn column, FieldColumn.Cell cell) {
        for (ShownField.State state : ShownField.State.values()) {
            Controls.mark(this, state.name().toLowerCase(Locale.ROOT), cell.state() == state);
        }
        Controls.mark(this, "quiet", column.quiet());
        setAccessibleText(column.title() + " " + (cell.row() + 1) + ": " + cell.value()
                + (cell.aside().isEmpty() ? "" : " (" + cell.aside() + ")"));
    }

    /** Sets the texts, and returns their width in one line. */
    double fill(FieldColumn column, FieldColumn.Cell cell, double em) {
        Setting wanted = new Setting(
                cell, column.values(), column.quiet(), em, TextFonts.chosen().get());
        if (!wanted.equals(setting)) {
            setting = wanted;
            writeInOneLine(wanted);
            naturalWidth = widthOf(first) + (cell.aside().isEmpty() ? 0 : em + widthOf(aside));
            fitted = naturalWidth;
        }
        return naturalWidth;
    }

    /** Puts the texts between two distances from the starting side. */
    void place(double from, double to, LinkColumns columns) {
        Setting set = requireNonNull(setting);
        double start = from + LinkColumns.GAP * set.em();
        double room = Math.min(naturalWidth, to - start - LinkColumns.GAP * set.em() + 1);
        if (room != fitted) {
            fitted = room;
            writeInOneLine(set);
            if (room < naturalWidth) {
                shorten(set, room);
            }
        }
        double middle = columns.middleOf(set.cell().row());
        double upper = middle + (hasTwoLines ? UPPER_BASELINE : BASELINE) * set.em();
        double lower = hasTwoLines ? middle + LOWER_BASELINE * set.em() : upper;
        double beforeAside = widthOf(hasTwoLines ? second : first);
        put(first, start, upper, columns);
        put(second, start, lower, columns);
        put(aside, start + (beforeAside == 0 ? 0 : beforeAside + set.em()), lower, columns);
        brace.setVisible(set.cell().rows() > 1);
        brace.setStartX(Math.rint(columns.x(from + 3)) + 0.5);
        brace.setEndX(brace.getStartX());
        brace.setStartY(middle - set.em() / 2);
        brace.setEndY(columns.middleOf(set.cell().row() + set.cell().rows() - 1) + set.em() / 2);
    }

    private void writeInOneLine(Setting set) {
        ShownField.State state = set.cell().state();
        boolean saysNone = !set.quiet() && (state == ShownField.State.DOUBTFUL || state == ShownField.State.DECIDED);
        hasTwoLines = false;
        write(
                first,
                set.cell().value().isEmpty() && saysNone ? NO_VALUE : set.cell().value(),
                sizeOf(set));
        write(second, "", SMALL);
        write(aside, set.cell().aside(), PAIRS);
    }

    private void shorten(Setting set, double room) {
        String value = set.cell().value();
        if (set.quiet()) {
            writeWithin(
                    first,
                    set.values() == FieldKind.Values.PAIRS
                            ? Pairs.split(value).stream().map(Pairs::valueOf).collect(Collectors.joining(" "))
                            : value,
                    sizeOf(set),
                    room);
            return;
        }
        int cut = value.length();
        if (widthOf(first) > room) {
            write(first, value, SMALL);
            while (widthOf(first) > room && cut > 0) {
                cut = breakBefore(value, cut);
                write(first, value.substring(0, cut), SMALL);
            }
        }
        hasTwoLines = cut < value.length() || !set.cell().aside().isEmpty();
        writeWithin(second, value.substring(cut), SMALL, room);
        writeWithin(aside, set.cell().aside(), SMALL, room - (cut < value.length() ? widthOf(second) + set.em() : 0));
    }

    /** The last place before another at which a line may break: after a bar or a space if there is one. */
    private static int breakBefore(String value, int end) {
        int mark = Math.max(value.lastIndexOf('|', end - 2), value.lastIndexOf(' ', end - 2));
        return mark >= 0 ? mark + 1 : value.offsetByCodePoints(end, -1);
    }

    private void writeWithin(Text text, String wording, double size, double room) {
        write(text, wording, size);
        for (int kept = wording.length(); kept > 0 && widthOf(text) > room; ) {
            kept = wording.offsetByCodePoints(0, (int) Math.max(
                    0,
                    Math.min(
                            wording.codePointCount(0, kept) - 1,
                            wording.codePointCount(0, kept) * room / widthOf(text))));
            write(text, kept == 0 ? "" : wording.substring(0, kept) + "…", size);
        }
    }

    private void write(Text text, String wording, double size) {
        Setting set = requireNonNull(setting);
        text.setText(CorpusText.inVisualOrder(wording));
        if (!wording.isEmpty()) {
            TextFonts.fix(
                    text,
                    TextFonts.fontFor(
                            wording, set.values() == FieldKind.Values.TEXT, FontWeight.NORMAL, size * set.em()));
        }
    }

    private static double sizeOf(Setting set) {
        return set.values() == FieldKind.Values.PAIRS ? PAIRS : 1;
    }

    private static void put(Text text, double distance, double baseline, LinkColumns columns) {
        text.setX(columns.leftOf(distance, widthOf(text)));
        text.setY(Math.rint(baseline));
    }

    private static double widthOf(Text text) {
        return text.getText().isEmpty() ? 0 : text.getLayoutBounds().getWidth();
    }
}
