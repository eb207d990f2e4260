package ucsg.workbench.review;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.editing.Draft;
import ucsg.project.search.BulkEdit;
import ucsg.project.search.Hit;
import ucsg.project.search.Search;
import ucsg.project.values.SearchScope;
import ucsg.project.values.SentenceFilter;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.session.BackgroundRetraining;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** A search of the corpus, the hits that are chosen, and the change that is proposed for them. */
final class SearchViewModel {
    /** Nobody could read more hits than this before changing them all. */
    static final int MOST_HITS = 2000;

    private record Results(List<Hit> hits, String fault) {}

    /** Names a hit across searches, while its sentence's analysis changes. Only spans, which nest, need their end. */
    record HitKey(long position, int start, int end) {
        static HitKey of(Hit hit) {
            boolean mayNest = hit.layers().stream().anyMatch(found -> Spans.isSpanLayer(found.layer()));
            return new HitKey(hit.sentence().position(), hit.start(), mayNest ? hit.end() : 0);
        }
    }

    final StringProperty query = new SimpleStringProperty("");
    final BooleanProperty isPattern = new SimpleBooleanProperty();
    final ObjectProperty<SentenceFilter.Status> status = new SimpleObjectProperty<>(SentenceFilter.Status.ALL);
    final BooleanProperty flagged = new SimpleBooleanProperty();
    final StringProperty annotator = new SimpleStringProperty("");
    final StringProperty document = new SimpleStringProperty("");
    final ObservableList<Hit> hits = FXCollections.observableArrayList();

    /** What is wrong with the query; empty if nothing is. */
    final StringProperty fault = new SimpleStringProperty("");

    final ObjectProperty<Optional<BulkEdit>> proposal = new SimpleObjectProperty<>(Optional.empty());
    final ObservableSet<HitKey> unchosen = FXCollections.observableSet(new HashSet<>());
    final Job job;

    private final Session session;
    private final BackgroundRetraining retraining;
    private final EditorViewModel editor;
    private long searchedAt;
    private boolean cutShort;

    SearchViewModel(Session session, BackgroundRetraining retraining, EditorViewModel editor) {
        this.session = session;
        this.retraining = retraining;
        this.editor = editor;
        job = session.scheduler().job();
        session.onSchemeChange(this::search);
        for (ObservableValue<?> term : List.of(query, isPattern, status, flagged, annotator, document)) {
            term.addListener((same, old, now) -> {
                unchosen.clear();
                search();
            });
        }
    }

    /** Searches again if the project has changed. */
    void refresh() {
        session.flushIfPossible();
        if (session.project().version() != searchedAt) {
            search();
        }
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

    boolean isChosen(Hit hit) {
        return !unchosen.contains(HitKey.of(hit));
    }

    void toggle(Hit hit) {
        if (!unchosen.remove(HitKey.of(hit))) {
            unchosen.add(HitKey.of(hit));
        }
    }

    void toggleAll() {
        if (unchosen.isEmpty()) {
            hits.forEach(this::toggle);
        } else {
            unchosen.clear();
        }
    }

    List<Hit> chosen() {
        return hits.stream().filter(this::isChosen).toList();
    }

    String summary() {
        if (query.get().isBlank() || !fault.get().isEmpty()) {
            return "";
        }
        long sentences =
                hits.stream().map(hit -> hit.sentence().id()).distinct().count();
        return (cutShort ? "The first " : "") + Wording.count(hits.size(), "hit") + " in "
                + Wording.count(sentences, "sentence")
                + (unchosen.isEmpty() ? "" : ", " + Wording.count(chosen().size()) + " chosen");
    }

    /** The corrections that can be made to the chosen hits. Some go on to show another prompt. */
    Prompt corrections(Consumer<Prompt> prompts) {
        if (job.isRunning() || chosen().isEmpty()) {
            throw new BadInputException(
                    job.isRunning()
                            ? "The search has not finished yet"
                            : "Search first, and choose the hits to change");
        }
        return Prompt.among(
                "Change " + Wording.count(chosen().size(), "hit"),
                new CorrectionChoices(session.pack().scheme(), this::propose, prompts)
                        .startingWithLayerOf(chosen().get(0)));
    }

    /** Makes the proposed change. */
    void apply() {
        session.requireOwnPack();
        Optional<BulkEdit> shown = proposal.get();
        proposal.set(Optional.empty());
        shown.filter(wanted -> !wanted.changes().isEmpty()).ifPresent(wanted -> {
            session.changeCorpus(wanted::applyTo);
            editor.reload();
            retraining.catchUp();
            session.notice()
                    .set("Changed " + Wording.count(wanted.changes().size(), "sentence") + "; one undo takes it back");
            search();
        });
    }

    private void propose(BulkEdit.Correction correction) {
        List<Hit> chosen = chosen();
        Model model = editor.model();
        job.start(
                "Working out the changes",
                progress -> BulkEdit.of(session.project(), model, chosen, correction, progress),
                proposed -> proposal.set(Optional.of(proposed)));
    }

    private void search() {
        proposal.set(Optional.empty());
        searchedAt = session.project().version();
        SearchScope scope = new SearchScope(status.get(), flagged.get(), annotator.get(), document.get());
        String text = query.get();
        boolean pattern = isPattern.get() && !text.isBlank();
        Model model = editor.model();
        job.start("Searching", progress -> find(scope, text, pattern, model, progress), outcome -> {
            cutShort = outcome.hits().size() > MOST_HITS;
            fault.set(outcome.fault());
            hits.setAll(outcome.hits().stream().limit(MOST_HITS).toList());
        });
    }

    private Results find(SearchScope scope, String text, boolean pattern, Model model, Progress progress) {
        try {
            Search search = new Search(session.project(), scope, progress);
            Stream<Hit> found = pattern
                    ? search.pattern(
                            Search.patternOf(text, session.project().additions().over(session.pack())), () -> model)
                    : search.words(text, session.pack()::segmenter);
            return new Results(found.limit(MOST_HITS + 1).toList(), "");
        } catch (BadInputException e) {
            return new Results(List.of(), String.valueOf(e.getMessage()));
        }
    }
}
