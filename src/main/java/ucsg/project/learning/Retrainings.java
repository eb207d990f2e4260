package ucsg.project.learning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.encoder.Encoder;
import ucsg.lexicon.Example;
import ucsg.pack.CheckedWork;
import ucsg.pack.LayeredSentence;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.editing.SchemeFilter;
import ucsg.project.store.ProjectSettings;
import ucsg.project.store.Store;
import ucsg.project.store.StoredRetrainings;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.RetrainingOutcome;
import ucsg.project.values.TrialScores;
import ucsg.ranking.labelling.WordClasses;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Sentence;

/** Retrains a pack from a project's checked sentences, and keeps the latest model and every outcome in the file. */
public final class Retrainings {

    /** A retraining's outcome, and the model that is in use after it. */
    public record Result(RetrainingOutcome outcome, Model model) {}

    /** Their vectors fill at most half of the encoder's cache, even if it is as wide as BERT. */
    private static final int KEPT_TOKENS = 20_000;

    private final Store store;
    private final StoredRetrainings stored;
    private final Additions additions;

    public Retrainings(Store store, Additions additions) {
        this.store = store;
        stored = store.retrainings();
        this.additions = additions;
    }

    /**
     * Retrains from the sentences checked now, with word classes from the others. If there are enough, a {@link RetrainingTrial} comes first, and
     * the pack's model stays unless that is passed. Interrupt the thread to cancel; the stored model is then unchanged.
     */
    public Result retrain(Pack source, Progress progress) {
        progress.pass("Reading the checked sentences", 0);
        long action = store.lastAction().id();
        Pack pack = additions.over(source);
        CheckedWork work = checkedWork(pack, progress);
        List<Example> checked = work.parsed();
        List<List<String>> unchecked = work.unchecked();
        Optional<Encoder> encoder = workingEncoderOf(pack.model());
        encoder.ifPresent(working -> keepVectors(working, work, progress));
        Optional<TrialScores> trial =
                RetrainingTrial.of(pack, checked, unchecked, (stage, fraction) -> progress.pass(stage, fraction / 2));
        boolean wanted = trial.map(TrialScores::passed).orElse(true) || prefers("retrained");
        int sentences = checked.size()
                + (int) work.layered().stream()
                        .filter(own -> own.checked().isEmpty())
                        .count();
        RetrainingOutcome outcome = new RetrainingOutcome(sentences, trial, wanted && sentences > 0);
        double begun = trial.isPresent() ? 0.5 : 0;
        // The trial is about groups, so further layers are learnt whatever its outcome.
        boolean learns = outcome.adopted() || !work.layered().isEmpty();
        Model model = learns
                ? pack.retrain(
                        new CheckedWork(wanted ? checked : List.of(), work.layered(), unchecked),
                        true,
                        (stage, fraction) -> progress.pass(stage, begun + fraction * (1 - begun)))
                : pack.model();
        stored.save(action, outcome, learns ? model.retraining() : new byte[0], progress);
        Optional<String> over = workingEncoderOf(model).or(() -> encoder).map(Encoder::fingerprint);
        if (!over.equals(retrainedOver())) {
            store.settings().set(ProjectSettings.Setting.RETRAINED_OVER, over);
        }
        return new Result(outcome, model.forProjects());
    }

    /**
     * The model in use: the latest retrained one, or else the pack's, with the project's additions.
     *
     * @throws BadInputException if the retrained model no longer fits the pack
     */
    public Model model(Pack source) {
        Pack pack = additions.over(source);
        byte[] latest = isSetAside() ? new byte[0] : stored.latestModel();
        try {
            return (latest.length == 0 ? pack.model() : pack.restore(latest)).forProjects();
        } catch (BadInputException e) {
            // It has learnt a label whose addition has been undone since, and the next retraining will replace it.
            if (stored.predatesChangeOfLabels()) {
                return pack.model().forProjects();
            }
            throw e;
        }
    }

    /** The model in use, after a retraining if one is due. */
    public Model upToDateModel(Pack source, Progress progress) {
        return !isSetAside() && !store.isReadOnly() && (isStale() || predatesEncoderOf(model(source)))
                ? retrain(source, progress).model()
                : model(source);
    }

    /** Goes back to the pack's model until the next {@link #retrain}. */
    public void setAside() {
        prefer("pack");
    }

    public boolean isSetAside() {
        return prefers("pack");
    }

    /** Makes later retrainings replace the model even if they lose their trial, until {@link #setAside}. */
    public void insist() {
        prefer("retrained");
    }

    /** Whether the checked sentences, rules or words may have changed since the latest retraining read them. */
    public boolean isStale() {
        return stored.isStale();
    }

    /**
     * Whether a model has a working encoder that the latest retraining lacked: one that is newly chosen, has been found
     * again, or came with a new version of the program. It loads the encoder.
     */
    public boolean predatesEncoderOf(Model model) {
        return !outcomes().isEmpty()
                && workingEncoderOf(model)
                        .filter(encoder -> !retrainedOver().equals(Optional.of(encoder.fingerprint())))
                        .isPresent();
    }

    /** Every outcome so far, oldest first. */
    public List<RetrainingOutcome> outcomes() {
        return stored.outcomes();
    }

    private Optional<String> retrainedOver() {
        return store.settings().get(ProjectSettings.Setting.RETRAINED_OVER);
    }

    private static Optional<Encoder> workingEncoderOf(Model model) {
        Model neural = model.forProjects();
        return neural.encoder().filter(encoder -> neural.rankerProblem().isEmpty());
    }

    /** Has the encoder keep the first sentences' vectors, which the trial and every later retraining would compute again. */
    private static void keepVectors(Encoder encoder, CheckedWork work, Progress progress) {
        List<Sentence> checked = Stream.concat(
                        work.parsed().stream().map(Example::sentence),
                        work.layered().stream()
                                .filter(own -> own.checked().isEmpty())
                                .map(LayeredSentence::sentence))
                .toList();
        int tokens = 0;
        for (int i = 0; i < checked.size() && tokens < KEPT_TOKENS; i++) {
            progress.pass("Encoding the checked sentences", 0);
            tokens += encoder.vectorsOf(checked.get(i).words()).length;
        }
    }

    private void prefer(String model) {
        store.settings().set(ProjectSettings.Setting.MODEL, Optional.of(model));
    }

    private boolean prefers(String model) {
        return store.settings().get(ProjectSettings.Setting.MODEL).equals(Optional.of(model));
    }

    /** The checked sentences, without those that use a tag or type that the pack has since lost. */
    private CheckedWork checkedWork(Pack pack, Progress progress) {
        SchemeFilter filter = new SchemeFilter(pack.scheme());
        List<Example> parsed = new ArrayList<>();
        List<LayeredSentence> layered = new ArrayList<>();
        store.sentences().forEachWithCheckedLayer(listed -> {
            Sentence sentence = filter.of(listed.sentence());
            Optional<Analysis> checked = listed.annotation().checked().filter(filter::holds);
            checked.ifPresent(analysis -> parsed.add(new Example(sentence, analysis)));
            Map<Layer, List<Fact>> layers = new HashMap<>();
            for (Layer layer : pack.scheme().definition().furtherLayers()) {
                listed.content().fittingFactsIn(layer).ifPresent(facts -> layers.put(layer, facts));
            }
            if (!layers.isEmpty()) {
                layered.add(new LayeredSentence(sentence, checked, layers));
            }
        });
        boolean wantsText = pack.learnsFromText() && !(parsed.isEmpty() && layered.isEmpty());
        return new CheckedWork(parsed, layered, wantsText ? uncheckedText(progress) : List.of());
    }

    /** The words of the first unchecked sentences, as many as word classes need. */
    private List<List<String>> uncheckedText(Progress progress) {
        List<List<String>> text = new ArrayList<>();
        int tokens = 0;
        for (Optional<ProjectSentence> next = store.sentences().after(0);
                next.isPresent() && tokens < WordClasses.ENOUGH_TOKENS;
                next = store.sentences().after(next.get().position())) {
            progress.pass("Reading the unchecked text", 0);
            tokens += next.get().sentence().size();
            if (!next.get().annotation().isChecked()) {
                text.add(next.get().sentence().words());
            }
        }
        return text;
    }
}
