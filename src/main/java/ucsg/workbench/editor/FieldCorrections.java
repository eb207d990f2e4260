package ucsg.workbench.editor;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import ucsg.project.search.ValueForAll;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Group;
import ucsg.workbench.session.Dialogs;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** What each command that corrects fields means at the cursor. One that does not apply there says why in the status bar. */
public final class FieldCorrections {
    public static final String NO_CELL = "This field is for groups, and the word is outside them";

    private final EditorViewModel editor;
    private final Session session;
    private final FieldEditor fields;
    private final FieldCompletions completions;

    public FieldCorrections(EditorViewModel editor, Session session) {
        this.editor = editor;
        this.session = session;
        fields = editor.fields();
        completions = new FieldCompletions(session);
    }

    public FieldCompletions completions() {
        return completions;
    }

    public void edit() {
        withCell(cell -> fields.typing().open());
    }

    public void empty() {
        withCell(cell -> give("empty", cell, ""));
    }

    /** The values that {@link #takeRival} goes through: the model's or the annotators', and then those checked for the word. */
    public List<ShownField.Choice> choicesAt(FieldEditor.Cell cell) {
        Map<String, ShownField.Choice> choices = new LinkedHashMap<>();
        cell.field().choicesAt(cell.token()).forEach(choice -> choices.putIfAbsent(choice.value(), choice));
        completions
                .checkedFor(cell)
                .forEach(value -> choices.putIfAbsent(value, new ShownField.Choice(value, "checked")));
        return List.copyOf(choices.values());
    }

    /** Gives the cell the choice after the one that it has. */
    public void takeRival() {
        withCell(cell -> {
            List<String> values =
                    choicesAt(cell).stream().map(ShownField.Choice::value).toList();
            if (values.stream().allMatch(cell.value()::equals)) {
                refuse("No other value is known for this word");
            } else {
                take(values.get((values.indexOf(cell.value()) + 1) % values.size()));
            }
        });
    }

    public void take(String value) {
        withCell(cell -> give("edit", cell, value));
    }

    /** Copies the value of the cell above, and moves down, so that a column can be filled key by key. */
    public void fillFromAbove() {
        withCell(cell -> cell.field()
                .cells()
                .filter(token -> token < cell.token())
                .max()
                .ifPresentOrElse(
                        above -> {
                            give("fill", cell, cell.field().valueAt(above));
                            fields.moveVertically(true);
                        },
                        () -> refuse("There is no cell above")));
    }

    /** Gives the cell, and those below it, a line each of some text. */
    public void paste(String text) {
        withCell(cell -> {
            ShownField field = cell.field();
            List<String> lines = text.lines().toList();
            int[] cells = field.cells().filter(token -> token >= cell.token()).toArray();
            if (lines.isEmpty()
                    || lines.size() > cells.length
                    || lines.stream().anyMatch(line -> line.strip().contains("\t"))) {
                refuse(
                        "Expected one column of values to paste, with no more lines than there are cells from here down");
                return;
            }
            Map<Integer, String> values = new HashMap<>();
            for (int line = 0; line < lines.size(); line++) {
                String value = CellTyping.tidied(field, lines.get(line));
                values.put(
                        cells[line],
                        field.layer()
                                .labels()
                                .filter(kind -> !value.isEmpty())
                                .map(kind -> session.pack()
                                        .scheme()
                                        .definition()
                                        .required(kind, value)
                                        .name())
                                .orElse(value));
            }
            fields.typing().give("paste " + field.step(), field, values);
        });
    }

    public void takeBack() {
        withCell(cell -> {
            if (cell.state() == ShownField.State.SUGGESTED || cell.state() == ShownField.State.DOUBTFUL) {
                refuse("Nothing has been decided about this value");
            } else {
                editor.layers()
                        .correct(
                                "take back " + cell.field().step(),
                                cell.field().step(),
                                draft -> draft.takeBack(fact -> fact.start() == cell.token()));
            }
        });
    }

    /** Takes back all decisions in the cursor's column. */
    public void reset() {
        String step = editor.steps().current().get();
        editor.layers().correct("start " + step + " over", step, draft -> draft.takeBack(any -> true));
    }

    /** Gives the cell's value to every unchecked occurrence of its word, behind a progress bar. */
    public void giveToAll(Dialogs dialogs) {
        withCell(cell -> cell.field()
                .faultIn(cell.value())
                .ifPresentOrElse(this::refuse, () -> editor.withShown(shown -> giveToAll(cell, shown, dialogs))));
    }

    private void giveToAll(FieldEditor.Cell cell, ShownSentence shown, Dialogs dialogs) {
        session.requireOwnPack();
        Group unit = cell.field().unitAt(cell.token()).orElseThrow();
        ValueForAll change = new ValueForAll(
                cell.field().layer(), shown.sentence().words().subList(unit.start(), unit.end()), cell.value());
        Function<ProjectSentence, List<Group>> groupsOf =
                sentence -> sentence.id() == shown.sentence().id()
                        ? shown.analysis().groups()
                        : sentence.annotation().groups().orElse(List.of());
        String word = "“" + cell.field().wordsAt(cell.token()) + "”";
        session.changeCorpus(
                        dialogs,
                        "Giving the value to all",
                        (project, progress) -> change.applyTo(project, groupsOf, progress))
                .ifPresent(done -> {
                    editor.readAgain();
                    session.notice()
                            .set(
                                    done.occurrences() == 0
                                            ? "No occurrence of " + word + " is unchecked"
                                            : "Gave the value to "
                                                    + Wording.count(done.occurrences(), "unchecked occurrence") + " of "
                                                    + word + ", in " + Wording.count(done.sentences(), "sentence"));
                });
    }

    private void give(String verb, FieldEditor.Cell cell, String value) {
        fields.typing().give(verb + " " + cell.field().step(), cell.field(), Map.of(cell.token(), value));
    }

    private void withCell(Consumer<FieldEditor.Cell> action) {
        fields.cell().ifPresentOrElse(action, () -> refuse(NO_CELL));
    }

    private void refuse(String reason) {
        session.notice().set(reason);
    }
}
