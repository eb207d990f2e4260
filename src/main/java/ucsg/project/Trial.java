package ucsg.project;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import ucsg.lattice.Decisions;
import ucsg.lexicon.Example;
import ucsg.pack.Model;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.syntax.Group;

/**
 * The pack's model and a retrained one, compared on checked sentences that the retraining did not see.
 *
 * @param heldOut the number of those sentences
 * @param packF1 the group F1 of the pack's model, in percent
 */
public record Trial(int heldOut, double packF1, double retrainedF1) {
    /** With fewer checked sentences, a trial would mostly measure chance. */
    public static final int FEWEST_SENTENCES = 100;

    private static final int ONE_IN = 4;

    /** Runs a trial, if there are enough sentences. */
    static Optional<Trial> of(Pack pack, List<Example> checked, Progress progress) {
        // Chosen by the words, so that a sentence stays on its side as the corpus grows, and its copies with it.
        Map<Boolean, List<Example>> sides = checked.stream()
                .collect(Collectors.partitioningBy(example ->
                        new SplittableRandom(example.sentence().words().hashCode()).nextInt(ONE_IN) == 0));
        List<Example> heldOut = requireNonNull(sides.get(true));
        List<Example> rest = requireNonNull(sides.get(false));
        if (checked.size() < FEWEST_SENTENCES || heldOut.isEmpty() || rest.isEmpty()) {
            return Optional.empty();
        }
        Model candidate =
                pack.retrain(rest, (stage, fraction) -> progress.pass("Training for a trial", 0.8 * fraction));
        return Optional.of(
                new Trial(heldOut.size(), f1(pack.model(), heldOut, progress), f1(candidate, heldOut, progress)));
    }

    public boolean passed() {
        return retrainedF1 >= packF1;
    }

    private static double f1(Model model, List<Example> gold, Progress progress) {
        long shared = 0;
        long all = 0;
        for (Example example : gold) {
            progress.pass("Comparing with the pack's model", 0.9);
            List<Group> found = model.latticeOf(example.sentence(), Decisions.NONE)
                    .best()
                    .analysis()
                    .groups();
            shared +=
                    found.stream().filter(example.analysis().groups()::contains).count();
            all += found.size() + example.analysis().groups().size();
        }
        return all == 0 ? 100 : 200.0 * shared / all;
    }
}
