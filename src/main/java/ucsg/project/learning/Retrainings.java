package ucsg.project.learning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import ucsg.encoder.Encoder;
import ucsg.lexicon.Example;
import ucsg.pack.CheckedWork;
import ucsg.pack.LayeredSentence;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.store.ProjectSettings;
import ucsg.project.store.Store;
import ucsg.project.store.StoredRetrainings;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.RetrainingOutcome;
import ucsg.project.values.TrialScores;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Sentence;

/** Retrains a pack from a project's checked sentences, and keeps the latest model and every outcome in the file. */
public final class Retrainings {

    /** A retraining's outcome, and the model that is in use after it. */
    public record Result(RetrainingOutcome outcome, Model model) {}

    /** A model with the bytes that it adds to the pack, which are none if the pack's own stays in use. */
    private record Training(RetrainingOutcome outcome, Model model, byte[] bytes) {}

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
        Training training =
                train(pack, CheckedWorkReader.read(store.sentences(), pack, notYetInherited(), progress), progress);
        stored.save(action, training.outcome, training.bytes, progress);
        Optional<String> over = workingEncoderOf(training.model)
                .or(() -> workingEncoderOf(pack.model()))
                .map(Encoder::fingerprint);
        if (!over.equals(retrainedOver())) {
            store.settings().set(ProjectSettings.Setting.RETRAINED_OVER, over);
        }
        return new Result(training.outcome, training.model.forProjects());
    }

    private Training train(Pack pack, CheckedWork work, Progress progress) {
        List<Example> checked = work.parsed();
        List<List<String>> unchecked = work.unchecked();
        workingEncoderOf(pack.model()).ifPresent(working -> keepVectors(working, work, progress));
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
        return new Training(outcome, model, learns ? model.retraining() : new byte[0]);
    }

    /** The checked work, by sentence and step, that a share's inherited model has not learnt from as it is now. */
    private BiPredicate<ProjectSentence, String> notYetInherited() {
        SentencePrints learnt = additions.inheritedFrom();
        Set<Map.Entry<Long, String>> revised = learnt.isEmpty() ? Set.of() : stored.workSinceInheriting();
        return (sentence, step) -> !learnt.has(sentence, step) || revised.contains(Map.entry(sentence.id(), step));
    }

    /** Every step of a sentence that is checked now, or that a share's inherited model has learnt from. */
    public SentencePrints sources() {
        SentencePrints all = additions.inheritedFrom();
        store.sentences()
                .forEachWithCheckedLayer(sentence -> sentence.content().annotations().keySet().stream()
                        .filter(sentence::isChecked)
                        .forEach(step -> all.add(sentence, step)));
        return all;
    }

    /**
     * All that the project can teach a share, without learning from some of its {@link #sources}. That takes a retraining, unless the latest one
     * is up to date and nothing is withheld. It changes nothing.
     */
    public Inheritance inheritanceWithout(SentencePrints withheld, Pack source, Progress progress) {
        progress.pass("Reading the checked sentences", 0);
        Pack own = additions.over(source);
        SentencePrints inherited = additions.inheritedFrom();
        // What was itself inherited cannot be unlearnt, so it is passed on whole or not at all.
        boolean passesOn = inherited.among(withheld).isEmpty();
        Pack pack = passesOn ? own : own.revised(own.revision().withInherited(new byte[0]));
        SentencePrints sources = passesOn ? inherited : new SentencePrints();
        if (isSetAside()) {
            return new Inheritance(pack.handOn(new byte[0]), sources);
        }
        BiPredicate<ProjectSentence, String> isNew = passesOn ? notYetInherited() : (sentence, step) -> true;
        CheckedWork work = CheckedWorkReader.read(
                store.sentences(),
                pack,
                (sentence, step) -> {
                    boolean wanted = !withheld.has(sentence, step) && isNew.test(sentence, step);
                    if (wanted) {
                        sources.add(sentence, step);
                    }
                    return wanted;
                },
                progress);
        if (work.parsed().isEmpty() && work.layered().isEmpty()) {
            return new Inheritance(pack.handOn(new byte[0]), sources);
        }
        boolean isUpToDate = withheld.among(sources()).isEmpty()
                && !outcomes().isEmpty()
                && !isStale()
                && retrainedOver().equals(workingEncoderOf(pack.model()).map(Encoder::fingerprint));
        return new Inheritance(
                pack.handOn(isUpToDate ? stored.latestModel() : train(pack, work, progress).bytes), sources);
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
}
