package ucsg.ranking.learned;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Trains one part of the weights for some epochs, in a seeded order, and leaves their average over the later ones. */
record Course(int epochs, double rate, double damping) {
    /** Snapshots of the weights that go into the average, in each epoch. */
    private static final int SNAPSHOTS = 2;

    /** What is taught of one sentence. */
    @FunctionalInterface
    interface Teacher {
        void teach(int sentence, int epoch, Descent descent);
    }

    /** Trains the half of the table from {@code first} on. {@code progress} hears the share done, and may throw. */
    void run(Weights weights, int first, int sentences, Teacher teacher, DoubleConsumer progress) {
        Descent descent = new Descent(weights, first, rate, damping);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, sentences).boxed().toList());
        Random random = new Random(1);
        float[] average = new float[Weights.HALF];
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
                    float share = 1f / ++snapshots;
                    for (int i = 0; i < average.length; i++) {
                        average[i] += share * (weights.table[first + i] - average[i]);
                    }
                }
            }
        }
        System.arraycopy(average, 0, weights.table, first, average.length);
    }
}
