package ucsg.workbench.session;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import ucsg.annotation.Effort;
import ucsg.encoder.Encoder;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.pack.training.Bootstrap;
import ucsg.parser.Model;
import ucsg.project.learning.Additions;
import ucsg.project.learning.Retrainings;
import ucsg.project.values.RetrainingOutcome;

/**
 * Retrains the model in the background as sentences are checked. A corrected sentence or a withdrawn acceptance starts
 * a retraining at once. Sentences that the model had right start one only after ten of them. In a project whose pack
 * had no corpus, every sentence starts one without a pause, as long as retraining is quick.
 */
public final class BackgroundRetraining {
    private static final int UNCHANGED_PER_RETRAINING = 10;
    private static final Duration QUICK = Duration.ofSeconds(2);
    private static final String BOOTSTRAPPING = "Bootstrapping";

    private final Session session;
    private final Retrainings retrainings;
    private final Job job;
    private final Job loading;
    private final boolean ownPack;
    private final ReadOnlyObjectWrapper<Model> model;
    private final ReadOnlyStringWrapper outcome = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<List<RetrainingOutcome>> history;
    private final ReadOnlyStringWrapper encoderProblem = new ReadOnlyStringWrapper("");
    private boolean setAside;
    private boolean resting;

    /** Whether this is a share that has its project's learning. */
    private boolean inherits;

    private Duration lastTook = Duration.ZERO;

    /** Grows with each acceptance, and starts a retraining when it reaches {@link #UNCHANGED_PER_RETRAINING}. */
    private int urgency;

    public BackgroundRetraining(Session session, Model start) {
        this.session = session;
        ownPack = session.hasOwnPack();
        retrainings = session.project().retrainings();
        job = session.scheduler().job();
        model = new ReadOnlyObjectWrapper<>(start);
        history = new ReadOnlyObjectWrapper<>(retrainings.outcomes());
        setAside = retrainings.isSetAside();
        inherits = session.project().additions().inherits();
        loading = session.scheduler().job();
        session.packReloader().add(schemeChanged -> beforeReload());
        describe();
        session.scheduler().afterFirstFrame(this::tryEncoder);
    }

    /** The model for the next sentence that is shown. */
    public ReadOnlyObjectProperty<Model> model() {
        return model.getReadOnlyProperty();
    }

    /** Which model is in use, and why. */
    public ReadOnlyStringProperty outcome() {
        return outcome.getReadOnlyProperty();
    }

    /** Why the model works without its encoder; empty if it does not, or that is not known yet. */
    public ReadOnlyStringProperty encoderProblem() {
        return encoderProblem.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<List<RetrainingOutcome>> history() {
        return history.getReadOnlyProperty();
    }

    public Job job() {
        return job;
    }

    /** Call this when an acceptance has been saved. */
    public void accepted(Effort effort) {
        urgency += effort.corrections() > 0 || isEager() ? UNCHANGED_PER_RETRAINING : 1;
        retrainIfDue();
    }

    /** Retrains soon if the checked sentences are no longer those that the model learnt from. */
    public void catchUp() {
        if (job.isRunning() || retrainings.isStale()) {
            urgency += UNCHANGED_PER_RETRAINING;
            retrainIfDue();
        }
    }

    /** Retrains now, and from now on by itself. */
    public void retrain() {
        session.requireOwnPack();
        session.flush();
        setAside = false;
        mentionLostBootstrap();
        start();
    }

    /** Retrains, and from now on adopts each retraining even if its trial goes against it. */
    public void insist() {
        retrainings.insist();
        retrain();
    }

    /** Goes back to the pack's model, and stops retraining until {@link #retrain}. */
    public void usePackModel() {
        mentionLostBootstrap();
        job.stop();
        retrainings.setAside();
        setAside = true;
        model.set(retrainings.model(session.pack()));
        describe();
    }

    /** Changes the project's bootstrap counts or encoder, and the model with them. */
    public void revise(Consumer<Additions> change) {
        session.requireOwnPack();
        mentionLostBootstrap();
        job.stop();
        change.accept(session.project().additions());
        model.set(retrainings.model(session.pack()));
        catchUp();
        tryEncoder();
    }

    /** Bootstraps in the background, in place of any retraining, and keeps the counts. */
    public void bootstrap(Bootstrap method, Runnable whenKept) {
        session.requireOwnPack();
        session.flush();
        job.start(
                BOOTSTRAPPING,
                progress -> session.project().additions().bootstrap(session.pack(), method, progress),
                counts -> {
                    revise(additions -> additions.setBootstrap(counts));
                    whenKept.run();
                });
    }

    /** Loads the encoder, and retrains if the checked sentences have yet to be learnt over it. */
    private void tryEncoder() {
        record Loading(Optional<String> problem, boolean unlearnt) {}
        Model tried = model.get();
        if (ownPack && session.showsSuggestions()) {
            loading.start(
                    "Loading the encoder",
                    progress -> new Loading(tried.rankerProblem(), retrainings.predatesEncoderOf(tried)),
                    loaded -> {
                        encoderProblem.set(loaded.problem().orElse(""));
                        describe();
                        if (loaded.unlearnt() && !job.isRunning() && tried.equals(model.get())) {
                            urgency += UNCHANGED_PER_RETRAINING;
                            retrainIfDue();
                        }
                    });
        }
    }

    /** A model's first use reads its weights for the encoder, which must not fall to the window's thread. */
    private static void prepare(Model model) {
        if (model.encoder().filter(Encoder::isLoaded).isPresent()) {
            model.rankerProblem();
        }
    }

    private Function<Pack, Runnable> beforeReload() {
        mentionLostBootstrap();
        job.cancel();
        return revised -> {
            Model reloaded = session.packReloader()
                    .tryStep(() -> retrainings.model(revised))
                    .orElseGet(revised::model);
            prepare(reloaded);
            Optional<Boolean> inheritsNow = session.packReloader()
                    .tryStep(() -> session.project().additions().inherits());
            return () -> {
                model.set(reloaded);
                inherits = inheritsNow.orElse(inherits);
                describe();
                catchUp();
            };
        };
    }

    private boolean isEager() {
        return session.pack().scheme().isOpen() && lastTook.compareTo(QUICK) < 0;
    }

    /** If a bootstrap is running, adds to the status line that the present action has cancelled it. */
    private void mentionLostBootstrap() {
        if (job.isRunning() && job.title().equals(BOOTSTRAPPING)) {
            session.scheduler().later(() -> {
                String said = session.notice().get();
                session.notice().set((said.isEmpty() ? "" : said + ". ") + "This cancelled the bootstrapping");
            });
        }
    }

    private void retrainIfDue() {
        if (urgency >= UNCHANGED_PER_RETRAINING
                && ownPack
                && !session.project().isReadOnly()
                && !setAside
                && !resting
                && !job.isRunning()) {
            start();
        }
    }

    private void start() {
        urgency = 0;
        long began = System.nanoTime();
        job.start("Retraining", this::retrainReadyForUse, result -> {
            model.set(result.model());
            history.set(Stream.concat(history.get().stream(), Stream.of(result.outcome()))
                    .toList());
            describe();
            // Pausing for as long as the retraining took leaves at least half of the processor time free.
            lastTook = Duration.ofNanos(System.nanoTime() - began);
            resting = true;
            session.scheduler().after(isEager() ? Duration.ZERO : lastTook, () -> {
                resting = false;
                retrainIfDue();
            });
        });
    }

    private void describe() {
        outcome.set(status() + (encoderProblem.get().isEmpty() ? "" : " · no encoder"));
    }

    private String status() {
        List<RetrainingOutcome> all = history.get();
        if (!ownPack) {
            return "The project's pack is missing; " + session.pack().manifest().name() + " stands in";
        }
        if (inherits) {
            return setAside || all.isEmpty()
                    ? RetrainingOutcome.INHERITED + (setAside ? ", and retraining is off" : "")
                    : all.get(all.size() - 1).summaryInShare();
        }
        if (setAside) {
            return "The pack's model is in use, and retraining is off";
        }
        if (session.pack().isUntrained()
                && (all.isEmpty() || all.get(all.size() - 1).sentences() == 0)) {
            return "The parser learns from each sentence that you accept";
        }
        return all.isEmpty()
                ? "The pack's model is in use"
                : all.get(all.size() - 1).summary();
    }

    /** A suggester reads its weights when it is first asked for, which must not fall to the window's thread. */
    private Retrainings.Result retrainReadyForUse(Progress progress) {
        Retrainings.Result result = retrainings.retrain(session.pack(), progress);
        result.model().scheme().definition().furtherLayers().forEach(result.model()::suggesterOf);
        return result;
    }
}
