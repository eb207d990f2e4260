package ucsg.workbench.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ucsg.fields.FieldKind;
import ucsg.syntax.Group;
import ucsg.workbench.editor.ShownField;
import ucsg.workbench.session.Wording;

/**
 * One field, as a {@link LinkTable} shows it.
 *
 * @param quiet whether it is only there to be seen, and is no part of the work in hand
 */
public record FieldColumn(String title, FieldKind.Values values, boolean checked, boolean quiet, List<Cell> cells) {
    /**
     * A value beside some rows: one, or those of a group's words.
     *
     * @param aside what is said beside it; often empty
     */
    public record Cell(int row, int rows, String value, String aside, ShownField.State state) {}

    /** A field's column beside some rows. Beside a group, a field of words has the value of its head word. */
    public static FieldColumn of(ShownField field, List<LinkRow> rows, boolean quiet) {
        List<Cell> cells = new ArrayList<>();
        int row = 0;
        while (row < rows.size()) {
            Optional<Group> unit = field.unitAt(rows.get(row).headWord());
            int end = row + 1;
            while (end < rows.size()
                    && unit.isPresent()
                    && unit.get().contains(rows.get(end).headWord())) {
                end++;
            }
            if (unit.isPresent()) {
                int token = unit.get().start();
                cells.add(new Cell(
                        row, end - row, field.valueAt(token), quiet ? "" : field.asideAt(token), field.stateAt(token)));
            }
            row = end;
        }
        return new FieldColumn(Wording.titleOf(field.step()), field.kind().values(), field.isChecked(), quiet, cells);
    }

    Optional<Cell> cellAt(int row) {
        return cells.stream()
                .filter(cell -> cell.row() <= row && row < cell.row() + cell.rows())
                .findFirst();
    }
}
