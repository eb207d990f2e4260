package ucsg.workbench.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import ucsg.format.io.SheetFile;
import ucsg.pack.Progress;
import ucsg.project.search.Alphabet;
import ucsg.project.search.Attribute;
import ucsg.project.search.FrequencyTable;
import ucsg.project.search.HitOrder;
import ucsg.syntax.BadInputException;
import ucsg.workbench.session.Dialogs;
import ucsg.workbench.session.FileChoosers;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Prompt.Choice;
import ucsg.workbench.session.Session;

/** Asks how the hits of a search are to be sorted, counted or saved. */
record SearchPrompts(SearchViewModel model, Session session, Consumer<Prompt> prompts) {
    /** Offered before anything is typed, if the project has their columns. */
    private static final List<List<String>> USUAL_PAIRS =
            List.of(List.of("word", "tag"), List.of("type", "tags"), List.of("tag", "relation"));

    void chooseOrder() {
        List<Choice> choices = new ArrayList<>();
        if (model.frequencies.shown.getValue()) {
            choices.add(new Choice("alphabetical", "", () -> model.sortTable(true)));
            choices.add(new Choice("commonest first", "", () -> model.sortTable(false)));
        } else {
            choices.add(choiceOf("hit", "and then the words after it", HitOrder.HIT));
            choices.add(
                    choiceOf("before", "the nearest word first; on the left, in left-to-right text", HitOrder.BEFORE));
            choices.add(
                    choiceOf("after", "the nearest word first; on the right, in left-to-right text", HitOrder.AFTER));
            choices.add(choiceOf("text", "as they come in the corpus", HitOrder.TEXT));
        }
        choices.add(new Choice(
                "Language…",
                "whose alphabet gives the order; now " + model.alphabet().name(),
                this::chooseAlphabet));
        prompts.accept(Prompt.among("Sort by", choices));
    }

    void chooseColumns() {
        List<Attribute> all = Attribute.allIn(session.project());
        prompts.accept(new Prompt(
                model.terms.query.get().isBlank() ? "Count the checked corpus by" : "Count the hits by",
                "",
                false,
                "Name one or more of " + String.join(", ", Attribute.namesOf(all)),
                typed -> columnsFor(typed, all)));
    }

    /** Saves a table or, without one, all the hits. */
    void saveSheet(Optional<FrequencyTable> counts, Dialogs dialogs, FileChoosers choosers) {
        if (model.job.isRunning()) {
            throw new BadInputException("The search has not finished yet");
        }
        if (counts.isPresent()
                ? counts.get().rows().isEmpty()
                : model.concordance.get().lines().isEmpty()) {
            throw new BadInputException("There is nothing to save. Search or count first");
        }
        Function<Progress, Stream<List<Object>>> cells =
                counts.isPresent() ? progress -> counts.get().cells() : model.sheetOfHits();
        choosers.fileToWrite(
                        "Save as a sheet (.xlsx or .csv)",
                        (counts.isPresent() ? "frequencies" : "concordance") + SheetFile.WORKBOOK)
                .map(SheetFile::withEnding)
                .flatMap(file -> dialogs.await("Saving the sheet", progress -> {
                    SheetFile.write(file, cells.apply(progress));
                    return file;
                }))
                .ifPresent(file -> session.notice().set("Saved " + file.getFileName()));
    }

    /** Names stand between commas or spaces, and each may be cut short. Only the last is offered in all its readings. */
    private List<Choice> columnsFor(String typed, List<Attribute> all) {
        List<String> names = List.of(typed.stripLeading().split("[,\\s]+", -1));
        List<Attribute> settled = new ArrayList<>();
        for (String name : names.subList(0, names.size() - 1)) {
            List<Attribute> readings = startingWith(name, all);
            if (readings.isEmpty()) {
                return List.of();
            }
            settled.add(readings.get(0));
        }
        Stream<List<Attribute>> completed = startingWith(names.get(names.size() - 1), all).stream()
                .map(last -> Stream.concat(settled.stream(), Stream.of(last))
                        .distinct()
                        .toList());
        Stream<List<Attribute>> pairs = USUAL_PAIRS.stream()
                .filter(pair -> typed.isBlank() && Attribute.namesOf(all).containsAll(pair))
                .map(pair -> Attribute.named(pair, session.project()));
        return Stream.concat(completed, pairs)
                .distinct()
                .map(columns -> new Choice(
                        String.join(", ", Attribute.namesOf(columns)),
                        columns.size() == 1 ? columns.get(0).meaning() : "",
                        () -> model.countBy(columns)))
                .toList();
    }

    private static List<Attribute> startingWith(String name, List<Attribute> all) {
        return Prompt.matching(name, all, Attribute::name, any -> "");
    }

    private void chooseAlphabet() {
        prompts.accept(Prompt.among(
                "Sort as in",
                Alphabet.all().stream()
                        .map(alphabet -> new Choice(
                                alphabet.name(),
                                alphabet.equals(Alphabet.GENERAL)
                                        ? "Unicode's order, for any script"
                                        : alphabet.language(),
                                () -> model.use(alphabet)))
                        .toList()));
    }

    private Choice choiceOf(String label, String detail, HitOrder order) {
        return new Choice(label, detail, () -> model.sort(order));
    }
}
