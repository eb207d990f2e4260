package ucsg.workbench.review;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.editing.Draft;
import ucsg.project.search.Alphabet;
import ucsg.project.search.Attribute;
import ucsg.project.search.Concordance;
import ucsg.project.search.EarlyHits;
import ucsg.project.search.FrequencyTable;
import ucsg.project.search.Hit;
import ucsg.project.search.HitOrder;
import ucsg.project.search.Query;
import ucsg.project.search.Search;
import ucsg.project.store.file.StorageException;
import ucsg.project.values.SearchScope;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.session.BackgroundRetraining;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** A search of the corpus, whose hits are listed or counted. */
final class SearchViewModel {
    /** Nobody could read more hits than this before changing them all. */
    static final int MOST_HITS = 2000;

    private static final Duration UNTIL_EARLY_HITS = Duration.ofMillis(150);

    private record Outcome<T>(T found, String fault) {}

    final SearchTerms terms = new SearchTerms();
    final ObjectProperty<HitOrder> order = new SimpleObjectProperty<>(HitOrder.TEXT);
    final ObjectProperty<Concordance> concordance = new SimpleObjectProperty<>(Concordance.EMPTY);
    final FrequencyViewModel frequencies = new FrequencyViewModel();

    /** Whether the user stopped the latest search. */
    final BooleanProperty cancelled = new SimpleBooleanProperty();

    /** What is wrong with the query; empty if nothing is. */
    final StringProperty fault = new SimpleStringProperty("");

    final ChosenHits chosen = new ChosenHits(concordance);
    final HitChanges changes;
    final HitTags tags;
    final Job job;

    private final Session session;

    private final EditorViewModel editor;

    private Alphabet alphabet;
    private long searchedAt;
    private boolean searching;

    /** Counts the searches, so that early hits of an old one can be dropped. */
    private long serial;

    private boolean listsEarlyHits;

    /** Whether the listed hits are for the present terms, and so may stay while the project is searched again. */
    private boolean listsTheseTerms;

    SearchViewModel(Session session, BackgroundRetraining retraining, EditorViewModel editor) {
        this.session = session;

        this.editor = editor;
        job = session.scheduler().job();
        tags = new HitTags(session);
        changes = new HitChanges(session, retraining, editor, chosen, job, this::search);
        alphabet = Alphabet.of(session.project());
        session.onSchemeChange(this::followScheme);
        terms.onChange(() -> {
            listsTheseTerms = false;
            chosen.chooseAll();
            frequencies.forget();
            frequencies.opened.set(Optional.empty());
            search();
        });
    }

    /** Searches again if the project has changed. */
    void refresh() {
        session.flushIfPossible();
        if (session.project().version() != searchedAt) {
            search();
        }
    }

    void leaveTable() {
        if (!frequencies.by.get().isEmpty()) {
            concordance.set(Concordance.EMPTY);
            countBy(List.of());
        }
    }

    /** Shows a table in place of the hits. */
    void countBy(List<Attribute> columns) {
        frequencies.countBy(columns);
        chosen.chooseAll();
        search();
    }

    /** Counts the ways in which some words have been annotated, in the whole project. */
    void countUsesOf(String words, List<Attribute> columns) {
        session.flushIfPossible();
        terms.askEverywhereFor(words);
        countBy(columns);
    }

    /** Lists the hits of a row of the table. */
    void open(FrequencyTable.Row row) {
        concordance.set(Concordance.EMPTY);
        chosen.chooseAll();
        frequencies.opened.set(Optional.of(row));
        search();
    }

    /** Takes one step back: stops the work, or leaves a preview, a row's hits or the table. */
    void back() {
        if (job.isRunning()) {
            cancel();
        } else if (changes.proposal.get().isPresent()) {
            changes.proposal.set(Optional.empty());
        } else if (frequencies.opened.get().isPresent()) {
            frequencies.opened.set(Optional.empty());
            search();
        } else {
            leaveTable();
        }
    }

    /** The hits that were found so far stay. Anything else on screen belongs to an earlier search, and goes. */
    void cancel() {
        job.cancel();
        if (searching) {
            searching = false;
            serial++;
            if (frequencies.shown.getValue()) {
                frequencies.show(FrequencyViewModel.Counts.NONE);
            } else if (!listsEarlyHits) {
                concordance.set(Concordance.EMPTY);
            }
            cancelled.set(frequencies.shown.getValue() || !listsEarlyHits);
        }
    }

    void sort(HitOrder wanted) {
        order.set(wanted);
        search();
    }

    void sortTable(boolean alphabetically) {
        frequencies.alphabetical.set(alphabetically);
        search();
    }

    Alphabet alphabet() {
        return alphabet;
    }

    void use(Alphabet wanted) {
        alphabet = wanted;
        try {
            wanted.chooseFor(session.project());
        } catch (StorageException e) {
            session.notice().set("The alphabet will be forgotten: " + e.getMessage());
        }
        search();
    }

    /** The work that makes a sheet of all the hits, listed or not. */
    Function<Progress, Stream<List<Object>>> sheetOfHits() {
        Function<Search, Stream<Hit>> finding = frequencies.finding(asked());
        SearchScope scope = terms.scope();
        HitOrder sorting = order.get();
        return progress -> {
            Search search = new Search(session.project(), scope, progress);
            return Concordance.cells(search, finding.apply(search), sorting, alphabet);
        };
    }

    /** The analysis that a hit was found in, or else its sentence's top parse. */
    Analysis analysisOf(Hit hit) {
        return hit.analysis()
                .orElseGet(() -> new Draft(
                                editor.model(),
                                hit.sentence().sentence(),
                                hit.sentence().annotation())
                        .analysis());
    }

    String summary() {
        Concordance found = concordance.get();
        List<Hit> hits = found.hits();
        if (hits.isEmpty()) {
            return "";
        }
        long total = found.total()
                .orElse(frequencies
                        .opened
                        .get()
                        .map(FrequencyTable.Row::count)
                        .orElse(tags.table.get().total()));
        long sentences =
                hits.stream().map(hit -> hit.sentence().id()).distinct().count();
        return (found.isCutShort() ? "The first " : "")
                + (total > hits.size()
                        ? Wording.count(hits.size()) + " of " + Wording.count(total, "hit")
                        : Wording.count(hits.size(), "hit") + " in " + Wording.count(sentences, "sentence"))
                + (chosen.unchosen.isEmpty()
                        ? ""
                        : ", " + Wording.count(chosen.list().size()) + " chosen");
    }

    /** The corrections that can be made to the chosen hits. Some go on to show another prompt. */
    Prompt corrections(Consumer<Prompt> prompts) {
        if (job.isRunning() || frequencies.shown.getValue() || chosen.list().isEmpty()) {
            throw new BadInputException(
                    job.isRunning()
                            ? "The search has not finished yet"
                            : "Search first, and choose the hits to change");
        }
        searching = false;
        return changes.corrections(prompts);
    }

    void search() {
        changes.proposal.set(Optional.empty());
        tags.clear();
        long own = ++serial;
        listsEarlyHits = false;

        if (session.project().version() != searchedAt) {
            frequencies.forget();
        }
        searchedAt = session.project().version();
        Query asked = asked();
        if (frequencies.shown.getValue()) {
            start("Counting", frequencies.counting(asked, alphabet), FrequencyViewModel.Counts.NONE, frequencies::show);
            return;
        }
        Function<Search, Stream<Hit>> finding = frequencies.finding(asked);
        HitOrder sorting = order.get();
        Alphabet letters = alphabet;
        boolean showsEarly = sorting == HitOrder.TEXT
                && (!listsTheseTerms || concordance.get().lines().isEmpty());
        EarlyHits early = new EarlyHits(
                UNTIL_EARLY_HITS,
                some -> session.scheduler().later(() -> {
                    if (own == serial && searching) {
                        listsEarlyHits = true;
                        fault.set("");
                        concordance.set(some);
                    }
                }));
        start(
                "Searching",
                search -> showsEarly
                        ? early.of(search, finding, MOST_HITS)
                        : Concordance.of(search, finding.apply(search), sorting, letters, MOST_HITS),
                Concordance.EMPTY,
                found -> {
                    listsTheseTerms = true;
                    concordance.set(found);
                    // A pattern might parse every unchecked sentence.
                    if (!found.lines().isEmpty()
                            && !asked.isPattern()
                            && frequencies.opened.get().isEmpty()) {
                        tags.count(asked, terms.scope());
                    }
                });
    }

    /** A row's label may have been renamed, or a column's layer removed. */
    private void followScheme() {
        frequencies.countBy(frequencies.by.get().stream()
                .filter(Attribute.allIn(session.project())::contains)
                .toList());
        search();
    }

    /** Starts a search, which finds {@code nothing} if the query has a fault. */
    private <T> void start(String title, Function<Search, T> work, T nothing, Consumer<T> whenDone) {
        SearchScope scope = terms.scope();
        searching = true;
        cancelled.set(false);
        job.start(
                title,
                progress -> {
                    try {
                        return new Outcome<>(work.apply(new Search(session.project(), scope, progress)), "");
                    } catch (BadInputException e) {
                        return new Outcome<>(nothing, String.valueOf(e.getMessage()));
                    }
                },
                outcome -> {
                    searching = false;
                    fault.set(outcome.fault());
                    whenDone.accept(outcome.found());
                });
    }

    private Query asked() {
        Pack pack = session.pack();
        Model model = editor.model();
        return new Query(terms.query.get(), terms.isPattern.get(), () -> pack, () -> model);
    }
}
