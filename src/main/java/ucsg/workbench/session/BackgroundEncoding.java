package ucsg.workbench.session;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Decisions;
import ucsg.encoder.Encoder;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.syntax.Analysis;
import ucsg.syntax.Sentence;

/**
 * Keeps the encoder's work off the window's thread. It computes the vectors of the sentences that the annotator will come
 * to next. Where one is needed before that, and the encoder is still loading or would take too long, the ranker
 * {@code learned} is used meanwhile.
 */
public final class BackgroundEncoding {
    /**
     * A sentence that takes no longer than this is encoded on the window's thread. So short a wait disturbs the user
     * less than a parse that changes.
     */
    private static final Duration UNNOTICED = Duration.ofMillis(40);

    /** An encoder that has parsed a sentence, and the least time that it has taken for a word. */
    private record Speed(Encoder encoder, double nanosPerWord) {}

    private final Session session;
    private final Job job;
    private final CountDownLatch firstFrame = new CountDownLatch(1);
    private volatile Optional<Speed> speed = Optional.empty();

    private volatile Optional<Encoder> tried = Optional.empty();

    public BackgroundEncoding(Session session) {
        this.session = session;
        job = session.scheduler().job();
        session.scheduler().afterFirstFrame(firstFrame::countDown);
    }

    /** The model, if it can parse the sentence at once; or else the same with the ranker that needs no encoder. */
    public Model readyFor(Model model, Sentence sentence) {
        return model.encoder().map(encoder -> isReady(encoder, sentence)).orElse(true)
                ? model
                : model.withRanker(Model.LEARNED);
    }

    /**
     * Encodes the sentence on screen, and then those at some positions, in place of any others that were waiting.
     *
     * @param whenReady runs on the window's thread once the model is ready for the sentence on screen
     */
    public void prepare(Model model, Sentence shown, List<Long> upcoming, Runnable whenReady) {
        Optional<Encoder> encoder = model.encoder();
        if (encoder.isEmpty() || !session.showsSuggestions()) {
            job.cancel();
            return;
        }
        job.start(
                "Encoding",
                progress -> {
                    awaitFirstFrame();
                    boolean works = model.rankerProblem().isEmpty();
                    if (works) {
                        warmUp(model, encoder.get(), shown);
                    }
                    boolean isFirstTry = !tried.equals(encoder);
                    tried = encoder;
                    if (works || isFirstTry) {
                        session.scheduler().later(whenReady);
                    }
                    if (works) {
                        encodeAll(encoder.get(), upcoming, progress);
                    }
                    return model;
                },
                done -> {});
    }

    /** Whether a model's encoder, if it has one that is to be used, has been loaded or has failed to load. */
    public boolean isLoadedFor(Model model) {
        return !session.showsSuggestions()
                || model.encoder()
                        .map(encoder -> tried.equals(Optional.of(encoder)))
                        .orElse(true);
    }

    public boolean isRunning() {
        return job.isRunning();
    }

    /** Loading the encoder would take a processor from the first frame. */
    private void awaitFirstFrame() {
        try {
            firstFrame.await();
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    private boolean isReady(Encoder encoder, Sentence sentence) {
        return speedOf(encoder)
                .filter(known -> encoder.hasVectorsOf(sentence.words())
                        || known.nanosPerWord() * sentence.size() <= UNNOTICED.toNanos())
                .isPresent();
    }

    /** The first parse also loads the ranker's classes and tables. */
    private void warmUp(Model model, Encoder encoder, Sentence sentence) {
        Speed measured = encode(encoder, sentence);
        if (speedOf(encoder).isEmpty()) {
            Analysis top =
                    model.latticeOf(sentence.untagged(), Decisions.NONE).best().analysis();
            model.linker().ifPresent(linker -> linker.suggestionsFor(AnnotatedSentence.of(sentence), top));
            model.suggestedLayers(AnnotatedSentence.of(sentence), top, layer -> true);
        }
        speed = Optional.of(measured);
    }

    private void encodeAll(Encoder encoder, List<Long> positions, Progress progress) {
        for (long position : positions) {
            progress.pass("Encoding", 0);
            session.project()
                    .sentences()
                    .at(position)
                    .ifPresent(next -> speed = Optional.of(encode(encoder, next.sentence())));
        }
    }

    /** Keeps the shortest time, since a longer one may only mean that the thread had to wait. */
    private Speed encode(Encoder encoder, Sentence sentence) {
        double least = speedOf(encoder).map(Speed::nanosPerWord).orElse(Double.POSITIVE_INFINITY);
        boolean kept = encoder.hasVectorsOf(sentence.words());
        long began = System.nanoTime();
        encoder.vectorsOf(sentence.words());
        return new Speed(
                encoder, kept ? least : Math.min(least, (System.nanoTime() - began) / (double) sentence.size()));
    }

    private Optional<Speed> speedOf(Encoder encoder) {
        return speed.filter(known -> known.encoder().equals(encoder));
    }
}
