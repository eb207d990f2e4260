package ucsg.workbench.scheme;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ucsg.annotation.LabelKind;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.links.Relations;
import ucsg.project.LabelUses;
import ucsg.syntax.BadInputException;
import ucsg.workbench.actions.WindowServices;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** Asks for each edit of a label, and makes it as one undoable step. Those that change checked sentences say how many. */
record LabelEdits(SchemeViewModel model, WindowServices services) {
    void add(LabelKind kind) {
        ask(
                "Name of the new " + kind,
                "add this " + kind,
                name -> scheme().add(kind, name),
                name -> session()
                        .changeScheme(
                                "add " + kind,
                                scheme -> scheme.add(kind, name),
                                () -> scheme().named(kind, name).ifPresent(model::select)),
                "");
    }

    void rename(SchemeLabel label) {
        ask(
                "New name for " + label.title(),
                "rename " + label.name() + " everywhere",
                name -> scheme().rename(label.kind(), label.name(), name),
                name -> change("rename", label, scheme -> scheme.rename(label.kind(), label.name(), name)),
                "");
    }

    void describe(SchemeLabel label) {
        services.prompts()
                .accept(new Prompt(
                        "What " + label.title() + " means",
                        label.description(),
                        true,
                        text -> List.of(services.choice(
                                "Enter",
                                text.isBlank() ? "leaves it without a description" : "keeps this description",
                                () -> change(
                                        "describe",
                                        label,
                                        scheme -> scheme.describe(label.kind(), label.name(), text))))));
    }

    void recolour(SchemeLabel type, String colour) {
        services.attempts()
                .accept(() -> change("recolour", type, scheme -> scheme.recolour(type.kind(), type.name(), colour)));
    }

    void rekey(SchemeLabel type) {
        if (!type.kind().isStyled()) {
            session().notice().set("Only types have keys; a " + type.kind() + " is typed by its name");
            return;
        }
        services.offer(
                "Key of " + type.title(),
                IntStream.rangeClosed('A', 'Z')
                        .mapToObj(Character::toString)
                        .map(letter -> services.choice(
                                letter,
                                useOfKey(letter, type),
                                () -> change("rekey", type, scheme -> scheme.rekey(type.kind(), type.name(), letter))))
                        .toList());
    }

    void merge(SchemeLabel label) {
        List<Prompt.Choice> others = scheme().inUse(label.kind()).stream()
                .filter(other -> !other.isSameAs(label))
                .map(other -> services.choice(other.name(), other.description(), () -> merge(label, other)))
                .toList();
        if (others.isEmpty()) {
            session().notice().set("There is no other " + label.kind() + " to merge it into");
        } else {
            services.offer("Merge " + label.title() + " into", others);
        }
    }

    void remove(SchemeLabel label) {
        confirm(
                "Remove",
                "Remove " + label.title() + "?",
                label,
                label.kind().isStyled() ? "dissolve" : "be left without a " + label.kind(),
                "remove",
                scheme -> scheme.remove(label.kind(), label.name()));
    }

    private void merge(SchemeLabel label, SchemeLabel into) {
        confirm(
                "Merge",
                "Merge " + label.title() + " into " + into.name() + "?",
                label,
                "become " + into.name(),
                "merge",
                scheme -> scheme.merge(label.kind(), label.name(), into.name()));
    }

    private void confirm(
            String button,
            String question,
            SchemeLabel label,
            String effect,
            String verb,
            UnaryOperator<SchemeDefinition> edit) {
        session().requireOwnPack();
        session().flush();
        model.exactUses()
                .or(() -> services.dialogs()
                        .await("Counting", progress -> new LabelUses(session().project(), progress)))
                .map(uses -> uses.countOf(label))
                .flatMap(count -> services.dialogs()
                        .choose(
                                question,
                                (count == 0
                                                ? "No checked sentence has it."
                                                : Wording.count(count, bearerOf(label))
                                                        + " in the checked sentences will " + effect + ".")
                                        + " Unchecked sentences and the rules follow. Undo takes it all back.",
                                button))
                .ifPresent(answer -> session()
                        .changeCorpus(services.dialogs(), "Changing the sentences", (project, progress) -> {
                            project.changeScheme(verb + " " + label.kind(), edit);
                            return project;
                        }));
    }

    /**
     * Asks for a name, or for several. If {@code check} throws, the reason shows while the user types, and Enter leaves the prompt open.
     *
     * @param outcome says what Enter will do
     */
    void ask(String title, String outcome, Consumer<String> check, Consumer<String> then, String start) {
        Function<String, Prompt.Choice> choice = typed -> refusalOf(typed.strip(), check)
                .map(reason -> new Prompt.Choice("", reason, () -> ask(title, outcome, check, then, typed)))
                .orElseGet(() -> services.choice(typed.strip(), outcome, () -> then.accept(typed.strip())));
        services.prompts().accept(new Prompt(title, start, false, choice.andThen(List::of)));
    }

    private static Optional<String> refusalOf(String name, Consumer<String> check) {
        try {
            check.accept(name);
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.ofNullable(name.isEmpty() ? "type a name without spaces, in any script" : e.getMessage());
        }
    }

    /** What has a label: a group, a span, a token or a link. */
    static String bearerOf(SchemeLabel label) {
        if (label.kind().isStyled()) {
            return label.kind() == LabelKind.TYPE ? "group" : "span";
        }
        return label.kind() == Relations.KIND ? "link" : "token";
    }

    private String useOfKey(String letter, SchemeLabel type) {
        String shift =
                services.commands().keymap().keyOf(letter).getName().equals(letter) ? "" : ", pressed with Shift";
        return scheme().inUse(type.kind()).stream()
                        .filter(other -> other.key().equals(letter))
                        .findFirst()
                        .map(other -> other.isSameAs(type) ? "its key now" : "swap with " + other.name())
                        .orElse("free")
                + shift;
    }

    private void change(String verb, SchemeLabel label, UnaryOperator<SchemeDefinition> edit) {
        session().changeScheme(verb + " " + label.kind(), edit, () -> {});
    }

    private SchemeDefinition scheme() {
        return model.scheme.get();
    }

    private Session session() {
        return model.session;
    }
}
