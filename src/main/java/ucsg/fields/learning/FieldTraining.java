package ucsg.fields.learning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.compiled.Lazy;
import ucsg.encoder.Encoder;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.lexicon.WordSenses;
import ucsg.parser.LayerExample;
import ucsg.ranking.crf.Epochs;
import ucsg.ranking.crf.GoldenSection;
import ucsg.ranking.crf.QuantisedVectors;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;

/**
 * One training of a field's model. Every checked value is remembered. The weights are learnt from a sample, in which each
 * sentence is treated as new: what it alone has contributed is hidden from its clues.
 */
final class FieldTraining {
    private static final int EPOCHS = 4;

    /** The most units that weights are learnt from, with and without vectors. They bound time and memory. */
    private static final int MOST_WITH_VECTORS = 15_000;

    private static final int MOST_UNITS = 120_000;

    /** Further examples of one word with one tag and one text teach next to nothing. */
    private static final int MOST_ALIKE = 6;

    /** One sentence in so many is held out at first, to measure how sure the model may be. */
    private static final int HELD_OUT_EVERY = 6;

    /** One sentence in so many is shown with its known tags, and the others with guessed ones. */
    private static final int KNOWN_EVERY = 3;

    /** As how many units {@link Reliability#ASSUMED} counts. */
    private static final int ASSUMED_UNITS = 4;

    /** The share of words that must have one of their earlier values, if no other is to be suggested. */
    private static final double KEPT_SHARE = 0.8;

    private static final int SENTENCES_TO_STANDARDISE = 100;

    /**
     * A choice with its answer.
     *
     * @param right the place of the right value, which is negative if it is not on offer
     * @param covered whether it would be on offer in new text
     */
    private record Lesson(Choice choice, int right, boolean covered, boolean heldOut) {}

    private final FieldSetting setting;
    private final List<LayerExample> examples;
    private final Optional<UnitEncoder> encoder;
    private final ValueMemory checked;
    private final FieldModel model;

    /** Makes the choices of a word that the pack does not know. */
    private final Supplier<FieldModel> withoutLexicon;

    private final List<Lesson> lessons = new ArrayList<>();
    private final Map<ValueMemory.Use, Integer> shown = new HashMap<>();

    FieldTraining(
            FieldSetting setting,
            List<LayerExample> examples,
            Optional<FieldModel> earlier,
            Optional<Encoder> reading) {
        this.setting = setting;
        this.examples = examples;
        encoder = reading.map(own -> UnitEncoder.of(
                own,
                setting,
                QuantisedVectors.Standardisation.of(examples.stream()
                        .limit(SENTENCES_TO_STANDARDISE)
                        .map(example -> new QuantisedVectors(own.vectorsInPassing(example.words())))
                        .toList())));
        checked = ValueMemory.of(examples.stream().flatMap(this::usesIn));
        model = FieldModel.untrained(setting, earlier, encoder, checked);
        withoutLexicon = new Lazy<>(() -> FieldModel.untrained(setting.withoutLexicon(), earlier, encoder, checked));
    }

    byte[] run(DoubleConsumer progress) {
        int most = encoder.isPresent() ? MOST_WITH_VECTORS : MOST_UNITS;
        for (int i = 0; i < examples.size() && lessons.size() < most; i++) {
            progress.accept(0.3 * Math.max((double) i / examples.size(), (double) lessons.size() / most));
            addLessons(examples.get(i), i);
        }
        learn(lesson -> !lessons.get(lesson).heldOut, done -> progress.accept(0.3 + 0.5 * done));
        float factor = factorOn(lessons.stream()
                .filter(lesson -> lesson.heldOut && lesson.covered)
                .toList());
        // Some of the others come again, so that the held-out sentences do not have the last word.
        learn(
                lesson -> lessons.get(lesson).heldOut || lesson % HELD_OUT_EVERY == 0,
                done -> progress.accept(0.8 + 0.2 * done));
        return model.toBytes(new Reliability(factor, coverage(), keepsValues()));
    }

    private Stream<ValueMemory.Use> usesIn(LayerExample example) {
        List<String> values = Fields.valuesOf(example.facts(), example.words().size());
        return FieldUnit.allOf(example.words(), example.known().tags(), setting.groupsOf(example.known()), List.of())
                .stream()
                .map(unit -> new ValueMemory.Use(unit.text(), unit.tag(), values.get(unit.start())));
    }

    private void addLessons(LayerExample example, int number) {
        List<String> words = example.words();
        boolean heldOut = number % HELD_OUT_EVERY == HELD_OUT_EVERY - 1;
        Analysis seen = new Analysis(
                (number % KNOWN_EVERY == 0 ? example.known() : example.guessed()).tags(),
                example.known().groups());
        Optional<List<Group>> groups = setting.groupsOf(seen);
        List<FieldUnit> units = FieldUnit.allOf(
                words,
                seen.tags(),
                groups,
                encoder.map(own -> own.readingsOf(own.encoder().vectorsInPassing(words), groups))
                        .orElse(List.of()));
        List<List<FieldModel.RatedValue>> before = model.earlierValuesFor(words, seen, units.size());
        List<String> values = Fields.valuesOf(example.facts(), words.size());
        ValueMemory own = ValueMemory.of(usesIn(example));
        for (int i = 0; i < units.size(); i++) {
            FieldUnit unit = units.get(i);
            String value = values.get(unit.start());
            int times = setting.kind().values() == FieldKind.Values.TEXT
                    ? shown.merge(new ValueMemory.Use(unit.text(), unit.tag(), value), 1, Integer::sum)
                    : 0;
            if (times <= MOST_ALIKE) {
                Choice choice = model.choiceFor(unit, before.get(i), own);
                lessons.add(new Lesson(
                        choice,
                        choice.values.indexOf(value),
                        model.covers(choice, value, before.get(i), own),
                        heldOut));
            }
            if (times == 1 && !heldOut && setting.holdsLemmas() && before.get(i).isEmpty()) {
                addAsIfNew(unit, value);
            }
        }
    }

    /**
     * Where memory and WordNet settle nearly every word, little would be learnt for the words that they lack. So a word is also shown as
     * one that was never checked, which teaches irregular forms, and as one that WordNet lacks too, which teaches endings.
     */
    private void addAsIfNew(FieldUnit unit, String value) {
        WordSenses.Labels senses = setting.senses().labelsOf(unit.key());
        if (!senses.base().isEmpty()) {
            addDrill(model.choiceFor(unit, List.of(), checked), value);
        }
        if (!senses.parts().isEmpty()) {
            addDrill(withoutLexicon.get().choiceFor(unit, List.of(), checked), value);
        }
    }

    private void addDrill(Choice choice, String value) {
        if (choice.values.contains(value)) {
            lessons.add(new Lesson(choice, choice.values.indexOf(value), true, false));
        }
    }

    private void learn(IntPredicate chosen, DoubleConsumer progress) {
        new Epochs(EPOCHS, 1)
                .run(
                        IntStream.range(0, lessons.size())
                                .filter(chosen)
                                .filter(lesson -> lessons.get(lesson).right >= 0),
                        (lesson, epoch, position) ->
                                model.weights().learn(lessons.get(lesson).choice, lessons.get(lesson).right),
                        progress);
    }

    /** The factor that makes the right values likeliest, drawn toward the assumed one while they are few. */
    private float factorOn(List<Lesson> heldOut) {
        List<float[]> scores = heldOut.stream()
                .map(lesson -> model.weights().scoresOf(lesson.choice))
                .toList();
        return (float) GoldenSection.peakBetween(0.2, 1.5, 10, factor -> {
            double fit = -10 * Math.pow(factor - Reliability.ASSUMED.factor(), 2);
            for (int i = 0; i < scores.size(); i++) {
                fit += Math.log(1e-4 + ChoiceWeights.probabilitiesOf(scores.get(i), factor)[heldOut.get(i).right]);
            }
            return fit;
        });
    }

    private float[] coverage() {
        float[] coverage = new float[Reliability.LEVELS];
        for (int level = 0; level < coverage.length; level++) {
            int wanted = level;
            coverage[level] = (float) shareOf(
                    lesson -> Reliability.familiarityOf(lesson.choice) == wanted,
                    Lesson::covered,
                    Reliability.ASSUMED.coverage()[level]);
        }
        return coverage;
    }

    private boolean keepsValues() {
        return shareOf(
                        lesson -> lesson.choice.remembered.values().stream().anyMatch(tally -> tally.exact() > 0),
                        lesson -> lesson.right >= 0
                                && FieldModel.isExactlyRemembered(
                                        lesson.choice, lesson.choice.values.get(lesson.right)),
                        1)
                >= KEPT_SHARE;
    }

    private double shareOf(Predicate<Lesson> among, Predicate<Lesson> counted, double assumed) {
        List<Lesson> all = lessons.stream().filter(among).toList();
        return (all.stream().filter(counted).count() + ASSUMED_UNITS * assumed) / (all.size() + ASSUMED_UNITS);
    }
}
