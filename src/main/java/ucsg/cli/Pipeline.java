package ucsg.cli;

import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/**
 * Works on a stream of inputs with several threads, and hands the results over in input order. Reading has a thread
 * of its own, so a result is not held up while the next input is awaited, and it runs a bounded way ahead.
 */
final class Pipeline<T, R> implements AutoCloseable {

    private static final int MOST_THREADS = 256;

    private final ExecutorService workers;
    /** An empty result marks the end. */
    private final BlockingQueue<Future<Optional<R>>> pending;

    private final Thread feeder;

    /** Starts at once, and keeps at most {@code ahead} results waiting for each thread. */
    Pipeline(Iterator<T> inputs, Function<T, R> work, int threads, int ahead) {
        int size = Math.min(threads, MOST_THREADS);
        workers = Executors.newFixedThreadPool(size, Pipeline::daemon);
        pending = new ArrayBlockingQueue<>(size * ahead);
        feeder = daemon(() -> feed(inputs, work));
        feeder.start();
    }

    /** Whether {@link #next} would have to wait for input. */
    boolean isIdle() {
        return pending.isEmpty();
    }

    /** The next result; empty after the last. What reading or working threw is thrown here, in its turn. */
    Optional<R> next() {
        try {
            return pending.take().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        feeder.interrupt();
        workers.shutdownNow();
    }

    private void feed(Iterator<T> inputs, Function<T, R> work) {
        FutureTask<Optional<R>> reading = new FutureTask<>(() -> {
            while (inputs.hasNext()) {
                T input = inputs.next();
                pending.put(workers.submit(() -> Optional.of(work.apply(input))));
            }
            return Optional.empty();
        });
        reading.run();
        try {
            if (!workers.isShutdown()) {
                pending.put(reading);
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private static Thread daemon(Runnable job) {
        Thread thread = new Thread(job, "ucsg-pipeline");
        thread.setDaemon(true);
        return thread;
    }
}
