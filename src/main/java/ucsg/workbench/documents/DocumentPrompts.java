package ucsg.workbench.documents;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import ucsg.project.store.DocumentEdits;
import ucsg.project.values.DocumentEntry;
import ucsg.workbench.actions.WindowServices;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Wording;

/** Asks for a document's name, for a field and its value, and for what to order the documents by. */
record DocumentPrompts(DocumentsViewModel model, WindowServices services) {
    /** The fields that are offered before any document has them. A data card reports these. */
    private static final List<String> USUAL_FIELDS = List.of("genre", "source", "licence");

    private static final int MOST_VALUES = 100;

    void rename() {
        model.current().map(DocumentRow::document).ifPresent(document -> {
            String name = Wording.fileName(document.name());
            services.prompts()
                    .accept(new Prompt(
                            "Name of the document",
                            name,
                            false,
                            typed -> List.of(
                                    typed.isBlank()
                                            ? services.choice(
                                                    Wording.fileName(document.importedName()),
                                                    "as it was imported",
                                                    () -> model.rename(document, ""))
                                            : services.choice(
                                                    typed.strip(),
                                                    "",
                                                    () -> model.rename(
                                                            document,
                                                            typed.equals(name)
                                                                    ? document.details()
                                                                            .name()
                                                                    : typed)))));
        });
    }

    void chooseField() {
        List<DocumentEntry> chosen = model.chosen();
        if (chosen.isEmpty()) {
            return;
        }
        List<String> known = DocumentEntry.fieldsOf(model.documents());
        List<String> fields = Stream.concat(
                        known.stream(),
                        USUAL_FIELDS.stream()
                                .filter(usual -> known.stream()
                                        .noneMatch(field -> field.replace("license", "licence")
                                                .equalsIgnoreCase(usual))))
                .toList();
        Prompt offered = Prompt.among(
                "Field of " + nameOf(chosen),
                fields.stream()
                        .map(field -> services.choice(field, commonValueOf(chosen, field), () -> askValue(field)))
                        .toList());
        services.prompts().accept(new Prompt(offered.title(), "", false, typed -> {
            List<Prompt.Choice> choices = new ArrayList<>(offered.choices().apply(typed));
            if (!typed.isBlank() && fields.stream().noneMatch(typed.strip()::equalsIgnoreCase)) {
                choices.add(services.choice(
                        typed.strip(),
                        "a new field",
                        () -> askValue(DocumentEdits.fieldFor(typed, model.documents()))));
            }
            return choices;
        }));
    }

    /** What is typed comes first, since one licence's name is often the start of another's. */
    void askValue(String field) {
        List<DocumentEntry> chosen = model.chosen();
        String old = commonValueOf(chosen, field);
        Map<String, Integer> counts = DocumentEntry.valuesOf(field, model.documents());
        counts.remove(DocumentEntry.SEVERAL);
        List<String> known = counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
        Function<String, Prompt.Choice> giving = value -> services.choice(
                value.isEmpty() ? "No value" : value,
                counts.containsKey(value) ? Wording.count(counts.get(value), "document") : "",
                () -> model.set(chosen, field, value));
        services.prompts()
                .accept(new Prompt(
                        "“" + field + "” of " + nameOf(chosen),
                        old,
                        false,
                        typed -> Stream.of(
                                        Stream.of(typed.strip()).filter(text -> !text.isEmpty() || !old.isEmpty()),
                                        Prompt.matching(
                                                        typed.equals(old) ? "" : typed,
                                                        known,
                                                        value -> value,
                                                        value -> "")
                                                .stream()
                                                .limit(MOST_VALUES),
                                        Stream.of(""))
                                .flatMap(Function.identity())
                                .distinct()
                                .map(giving)
                                .toList()));
    }

    void chooseOrder() {
        List<Prompt.Choice> choices =
                new ArrayList<>(List.of(services.choice("Name", "", () -> model.sortBy(DocumentRow::label))));
        DocumentEntry.fieldsOf(model.documents())
                .forEach(field -> choices.add(services.choice(
                        field, "", () -> model.sortBy(row -> row.document().value(field)))));
        choices.add(services.choice("Time of import", "", () -> model.sortBy(row -> String.valueOf(row.id()))));
        choices.add(services.choice("Move to the start", nameOf(model.chosen()), () -> model.moveToEnd(false)));
        choices.add(services.choice("Move to the end", nameOf(model.chosen()), () -> model.moveToEnd(true)));
        services.offer("Order the documents by", choices);
    }

    /** The value that some documents all have; empty if they differ. */
    private static String commonValueOf(List<DocumentEntry> documents, String field) {
        List<String> values = documents.stream()
                .map(document -> document.value(field))
                .distinct()
                .toList();
        return values.size() == 1 && !values.contains(DocumentEntry.SEVERAL) ? values.get(0) : "";
    }

    private static String nameOf(List<DocumentEntry> documents) {
        return documents.size() == 1
                ? "“" + Wording.fileName(documents.get(0).name()) + "”"
                : Wording.count(documents.size(), "ticked document");
    }
}
