package ucsg.workbench.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.links.Links;
import ucsg.project.team.DivisionDispute;
import ucsg.project.team.OpenDispute;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.DocumentOrder;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceAnalyses;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.session.BackgroundRetraining;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Session;

/** The open disputes, and the one that is being adjudicated. */
final class DisputesViewModel {
    /** In the order of the documents. */
    final ObjectProperty<List<OpenDispute>> open = new SimpleObjectProperty<>(List.of());

    final ObjectProperty<Optional<SentenceAnalyses>> shown = new SimpleObjectProperty<>(Optional.empty());
    final DifferenceChoices choices;
    /** For a dispute over a division; {@link #shown} is then empty. */
    final DivisionChoices divisions;

    final Job counting;
    private Optional<OpenDispute> current = Optional.empty();
    private final Session session;
    private final BackgroundRetraining retraining;
    private final EditorViewModel editor;

    DisputesViewModel(Session session, BackgroundRetraining retraining, EditorViewModel editor) {
        this.session = session;
        this.retraining = retraining;
        this.editor = editor;
        counting = session.scheduler().job();
        choices = new DifferenceChoices(session, retraining, editor, shown, this::refresh);
        divisions = new DivisionChoices(session, this::followDivision);
        session.countsByStep().subscribe(counts -> count());
        session.onCorpusChange(this::count);
    }

    /** The place of the shown dispute among the open ones. */
    int place() {
        return current().map(open.get()::indexOf).orElse(-1);
    }

    /** Reads the disputes again, and stays at the shown one or moves on to the next. */
    void refresh() {
        showNear(current().orElse(new OpenDispute(0, ParseLayers.STEP)));
    }

    /** The open dispute over a sentence's division, or else over one of its steps. */
    Optional<OpenDispute> openAt(long position, String step) {
        return session.project().store().divisions().disputes().stream()
                .filter(positions -> positions.contains(position))
                .findFirst()
                .map(positions -> new OpenDispute(positions.first(), OpenDispute.DIVISION))
                .or(() -> Optional.of(new OpenDispute(position, step)))
                .filter(open.get()::contains);
    }

    /** Shows a dispute at the disagreement over a token. */
    void showAt(OpenDispute wanted, Layer layer, int token) {
        showNear(wanted);
        choices.moveTo(layer, token);
    }

    void showNear(OpenDispute wanted) {
        showFrom(wanted.position(), wanted::equals);
    }

    /** Shows the dispute that an undo or a redo has changed in a sentence: one that was not open before, or else the shown one, or else the nearest. */
    void showReopened(long position, List<OpenDispute> before) {
        Optional<OpenDispute> last = current();
        showFrom(position, dispute -> dispute.position() == position && !before.contains(dispute));
        last.filter(same -> same.position() == position && open.get().equals(before))
                .ifPresent(this::showNear);
    }

    void step(int by) {
        showPlace(place() + by);
    }

    /** Whether a side can stand beside the checked groups. Links between other groups cannot. */
    static boolean fitsGroups(SentenceAnalyses dispute, List<Fact> side) {
        ProjectSentence sentence = dispute.sentence();
        return dispute.step().equals(ParseLayers.STEP)
                || side.isEmpty()
                || sentence.annotation()
                        .groups()
                        .map(groups -> side.get(0).layer().kind().fits(side, groups, sentence.words()))
                        .orElse(true);
    }

    /** Settles the dispute with the rival of this number, from 1. */
    void pick(int number) {
        if (divisions.dispute.get().isPresent()) {
            divisions.choose(number - 1);
            return;
        }
        shown.get().filter(now -> number <= now.rivals().size()).ifPresent(now -> {
            ProjectSentence sentence = now.sentence();
            CheckedAnalysis side = now.rivals().get(number - 1).get(0);
            if (!fitsGroups(now, side.facts())) {
                session.notice()
                        .set("Those " + factsOf(now)
                                + " do not fit the checked groups. Pick others, or press Enter to make your own");
                return;
            }
            choices.store("adjudicate", sentence, verdictOf(now.step(), side));
        });
    }

    /** Settles the dispute with whatever is outlined. */
    void accept() {
        if (divisions.dispute.get().isPresent()) {
            divisions.accept();
        } else {
            choices.accept();
        }
    }

    /** Previews a version, or a division, wherever it can be taken. */
    void previewAlike(int place) {
        if (divisions.dispute.get().isPresent()) {
            divisions.previewAlike(place);
        } else {
            choices.previewAlike(place);
        }
    }

    private void followDivision(long position) {
        editor.showAfresh(position);
        showFrom(position, any -> false);
        retraining.catchUp();
    }

    /** Puts the shown dispute in the editor. */
    void edit() {
        divisions.dispute.get().ifPresent(now -> editor.showAfresh(now.text().position()));
        shown.get().ifPresent(this::edit);
    }

    private void edit(SentenceAnalyses dispute) {
        editor.showAfresh(dispute.sentence().position());
        editor.steps().show(dispute.step());
        choices.firstFactAtCursor()
                .filter(any -> !dispute.step().equals(ParseLayers.STEP))
                .ifPresent(first -> editor.select(ReviewViewModel.selectionOf(first.start(), first.end())));
    }

    /** What the facts are called in a layer that rests on the groups. */
    static String factsOf(SentenceAnalyses dispute) {
        return dispute.step().equals(Links.NAME) ? "links" : "values";
    }

    static List<List<Fact>> sidesOf(SentenceAnalyses dispute) {
        return dispute.rivals().stream().map(side -> side.get(0).facts()).toList();
    }

    private Annotation verdictOf(String step, CheckedAnalysis side) {
        return session.pack().scheme().definition().furtherLayers().stream()
                .filter(layer -> layer.step().equals(step))
                .findFirst()
                .map(layer -> Annotation.imported(layer, side.facts()))
                .orElseGet(() -> Annotation.imported(side.analysis()));
    }

    Optional<OpenDispute> current() {
        return current;
    }

    /** Reads the disputes again, and shows the wanted one, or else the first from a position on. */
    private void showFrom(long position, Predicate<OpenDispute> wanted) {
        session.flushIfPossible();
        counting.cancel();
        open.set(OpenDispute.allIn(session.project()));
        DocumentOrder order = session.project().sentences().order();
        showPlace(placeOf(wanted)
                .or(() -> placeOf(dispute -> order.keyOf(dispute.position()) >= order.keyOf(position)))
                .orElse(open.get().size()));
    }

    private Optional<Integer> placeOf(Predicate<OpenDispute> wanted) {
        return IntStream.range(0, open.get().size())
                .filter(place -> wanted.test(open.get().get(place)))
                .boxed()
                .findFirst();
    }

    private void showPlace(int place) {
        List<OpenDispute> all = open.get();
        current = all.isEmpty() ? Optional.empty() : Optional.of(all.get(Math.max(0, Math.min(all.size() - 1, place))));
        Optional<ProjectSentence> sentence = current.flatMap(dispute -> session.sentenceAt(dispute.position()));
        String step = current.map(OpenDispute::step).orElse(ParseLayers.STEP);
        boolean isOverDivision = step.equals(OpenDispute.DIVISION);
        shown.set(sentence.filter(any -> !isOverDivision)
                .map(own -> session.project().annotations().of(own, step)));
        divisions.dispute.set(
                sentence.filter(any -> isOverDivision).flatMap(own -> DivisionDispute.over(session.project(), own)));
    }

    private void count() {
        counting.start("Counting", progress -> OpenDispute.allIn(session.project()), open::set);
    }
}
