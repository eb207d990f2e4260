package ucsg.ranking.learned;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Trains one part of the weights for some epochs, in a seeded order, and leaves their average over the later ones. */
record Course(int epochs, Descent.Pace pace, Consumer<Descent> before, Consumer<Descent> after) {
    /** Snapshots of the weights that go into the average, in each epoch. */
    private static final int SNAPSHOTS = 2;

    Course(int epochs, Descent.Pace pace) {
        this(epochs, pace, descent -> {}, descent -> {});
    }

    /** This course, noting at its end how much evidence each weight has seen. */
    Course recording(Weights evidence) {
        return new Course(epochs, pace, before, descent -> descent.record(evidence));
    }

    /** This course, going on from a share of that evidence. */
    Course assuming(Weights evidence, float share) {
        return new Course(epochs, pace, descent -> descent.assume(evidence, share), after);
    }

    /** What is taught of one sentence. */
    @FunctionalInterface
    interface Teacher {
        void teach(int sentence, int epoch, Descent descent);
    }

    /** Trains the half of the table from {@code first} on. {@code progress} hears the share done, and may throw. */
    void run(Weights weights, int first, int sentences, Teacher teacher, DoubleConsumer progress) {
        Descent descent = new Descent(weights, first, pace);
        before.accept(descent);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, sentences).boxed().toList());
        Random random = new Random(1);
        int[] sums = new int[Weights.HALF];
        int snapshots = 0;
        for (int epoch = 0; epoch < epochs; epoch++) {
            Collections.shuffle(order, random);
            for (int part = 0; part < SNAPSHOTS; part++) {
                for (int i = part * sentences / SNAPSHOTS; i < (part + 1) * sentences / SNAPSHOTS; i++) {
                    teacher.teach(order.get(i), epoch, descent);
                    if (i % 64 == 0) {
                        progress.accept((epoch + (double) i / sentences) / epochs);
                    }
                }
                if (3 * (epoch + 1) > epochs) {
                    snapshots++;
                    for (int i = 0; i < sums.length; i++) {
                        sums[i] += weights.table[first + i];
                    }
                }
            }
        }
        after.accept(descent);
        for (int i = 0; i < sums.length; i++) {
            weights.set(first + i, sums[i] * Weights.STEP / snapshots);
        }
    }
}
