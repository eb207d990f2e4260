package ucsg.workbench.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.fields.Fields;
import ucsg.fields.Pairs;
import ucsg.syntax.BadInputException;
import ucsg.workbench.session.Session;

/**
 * The value that is being typed in a cell. Text that arrives starts an edit, so no key has to. Whatever else the user does
 * {@linkplain #commit commits} it first, and only {@link #cancel} drops it.
 */
public final class CellTyping {
    /** An edit, with the text that it began from. */
    private record Edit(FieldEditor.Cell cell, String original) {}

    private static final Pattern LINE_BREAKS = Pattern.compile("[\\p{Cc}\\v]+");

    private final EditorViewModel editor;
    private final Session session;
    private final StringProperty text = new SimpleStringProperty("");
    private final ReadOnlyBooleanWrapper active = new ReadOnlyBooleanWrapper();
    private Optional<Edit> edit = Optional.empty();

    CellTyping(EditorViewModel editor, Session session) {
        this.editor = editor;
        this.session = session;
        text.subscribe((old, now) -> {
            if (edit.isEmpty() && !now.isEmpty()) {
                editor.fields().cell().ifPresent(cell -> begin(new Edit(cell, "")));
            }
        });
    }

    /** Empty between edits. */
    public StringProperty text() {
        return text;
    }

    public ReadOnlyBooleanProperty active() {
        return active.getReadOnlyProperty();
    }

    /** Starts to edit the value at the cursor in place. */
    public void open() {
        editor.fields().cell().filter(cell -> edit.isEmpty()).ifPresent(cell -> {
            begin(new Edit(cell, cell.value()));
            text.set(cell.value());
        });
    }

    public void cancel() {
        edit = Optional.empty();
        text.set("");
        active.set(false);
    }

    /** Ends any edit, and keeps what was typed as a decision, even if it is faulty. */
    public void commit() {
        end(false, false);
    }

    /**
     * Ends the edit because the user has said that it is done, which decides on a value even if it is unchanged. A faulty one is
     * refused with the reason, and the edit goes on.
     *
     * @param asNew whether a list gains the text as a label, even if one of its labels starts so
     * @return whether the edit has ended
     */
    public boolean finish(boolean asNew) {
        Optional<String> fault = edit.filter(open -> !open.original().equals(text.get()))
                .flatMap(open -> open.cell().field().faultIn(text.get()));
        session.notice().set(fault.orElse(""));
        if (fault.isEmpty()) {
            end(true, asNew);
        }
        return fault.isEmpty();
    }

    /** Some text as a field keeps it: on one line, and with any pairs sorted. */
    static String tidied(ShownField field, String typed) {
        String line = LINE_BREAKS.matcher(typed).replaceAll(" ").strip();
        return line.equals(Fields.NONE) ? "" : field.hasPairs() ? Pairs.sorted(line) : line;
    }

    /** Decides on some cells' values, as one action. A checked field that has them already stays checked. */
    void give(String name, ShownField field, Map<Integer, String> values) {
        if (!field.isChecked()
                || values.entrySet().stream()
                        .anyMatch(cell -> !field.valueAt(cell.getKey()).equals(cell.getValue()))) {
            List<Fact> facts = values.entrySet().stream()
                    .map(cell -> Fields.value(field.layer(), cell.getKey(), cell.getValue()))
                    .toList();
            editor.layers().correct(name, field.step(), draft -> draft.replace(List.of(), facts));
        }
    }

    private void begin(Edit begun) {
        edit = Optional.of(begun);
        // A new model must not change the sentence under the user's hands.
        editor.withShown(shown -> active.set(true));
    }

    private void end(boolean confirming, boolean asNew) {
        Optional<Edit> ended = edit;
        String typed = text.get();
        cancel();
        ended.ifPresent(open -> {
            ShownField field = open.cell().field();
            boolean unchanged = typed.equals(open.original());
            if (!unchanged || confirming) {
                try {
                    String value = unchanged ? open.cell().value() : labelFor(field, tidied(field, typed), asNew);
                    give("edit " + field.step(), field, Map.of(open.cell().token(), value));
                } catch (BadInputException refusal) {
                    session.notice().set("“" + typed + "” was not kept: " + refusal.getMessage());
                }
            }
        });
    }

    /** In a list, the label that has a name or starts with it. If there is none, it is added, with no spaces. */
    private String labelFor(ShownField field, String typed, boolean asNew) {
        Optional<LabelKind> list = field.layer().labels();
        if (list.isEmpty() || typed.isEmpty()) {
            return typed;
        }
        String name = typed.replaceAll("\\p{Z}+", "_");
        SchemeDefinition scheme = session.pack().scheme().definition();
        Optional<SchemeLabel> known = scheme.named(list.get(), name)
                .or(() -> scheme.inUse(list.get()).stream()
                        .filter(label -> !asNew && FieldCompletions.startsWith(label.name(), name))
                        .findFirst());
        if (known.isEmpty()) {
            session.changeScheme(
                    "add " + list.get(),
                    old -> old.add(list.get(), name),
                    () -> session.notice().set("Added the " + list.get() + " " + name));
            session.packReloader().finish();
        }
        return known.map(SchemeLabel::name).orElse(name);
    }
}
