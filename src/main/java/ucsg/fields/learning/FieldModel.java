package ucsg.fields.learning;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import ucsg.ranking.crf.FloatTables;
import ucsg.ranking.crf.QuantisedVectors;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Group;

/**
 * What has been learnt of one field. It may stand on an earlier model, such as a pack's lemmas, whose probabilities are then
 * among its clues. Once it is trained it never changes, and may be shared between threads.
 */
final class FieldModel {
    /** A value, which is empty for none, with how likely it is. */
    record RatedValue(String value, double probability) {}

    /** Raise it if features or the numbering of parts change, and make the packs' lemmas again. */
    private static final double HABIT = 0.98;

    private static final int VERSION = 1;

    /** A less likely value is not offered. */
    private static final double UNLIKELY = 0.001;

    /** A word's value that was checked here counts as so many inherited ones, so that a correction wins a tie. */
    private static final double NEWER_EVIDENCE = 1.5;

    private static final int SHARE = FieldUnit.feature(100, "");
    private static final int SHARE_WITH_TAG = FieldUnit.feature(101, "");
    private static final int EARLIER = FieldUnit.feature(102, "");

    private final FieldSetting setting;
    private final Optional<FieldModel> earlier;
    private final Optional<UnitEncoder> encoder;
    private final ValueMemory checked;
    private final ValueSource source;
    private final ChoiceWeights weights;
    private final Reliability reliability;

    /** How many checked units stand behind the earlier model, if that is another project's; otherwise 0. */
    private final long inheritedUnits;

    private final long ownUnits;

    private FieldModel(
            FieldSetting setting,
            Optional<FieldModel> earlier,
            Optional<UnitEncoder> encoder,
            ValueMemory checked,
            Function<ValueSource, ChoiceWeights> weights,
            Reliability reliability,
            long inheritedUnits) {
        this.inheritedUnits = inheritedUnits;
        ownUnits = checked.size();
        this.setting = setting;
        this.earlier = earlier;
        this.encoder = encoder;
        this.checked = checked;
        source = setting.sourceOver(checked, encoder.map(UnitEncoder::pairs).orElse(List.of()));
        this.weights = weights.apply(source);
        this.reliability = reliability;
    }

    /** A model that remembers some values, and whose weights are still to be trained. */
    static FieldModel untrained(
            FieldSetting setting, Optional<FieldModel> earlier, Optional<UnitEncoder> encoder, ValueMemory checked) {
        return new FieldModel(
                setting,
                earlier,
                encoder,
                checked,
                source -> {
                    Map<Integer, Float> first = new HashMap<>(source.firstWeights());
                    first.putAll(Map.of(
                            SHARE,
                            earlier.isPresent() ? 4f : 3f,
                            SHARE_WITH_TAG,
                            earlier.isPresent() ? 7f : 2f,
                            EARLIER,
                            4f));
                    return ChoiceWeights.startingFrom(
                            first,
                            source.parts(),
                            source.commonParts(),
                            encoder.map(own -> own.standard().means().length).orElse(0));
                },
                Reliability.ASSUMED,
                0);
    }

    ChoiceWeights weights() {
        return weights;
    }

    private List<FieldUnit> unitsOf(List<String> words, Analysis analysis) {
        Optional<List<Group>> groups = setting.groupsOf(analysis);
        return FieldUnit.allOf(
                words,
                analysis.tags(),
                groups,
                encoder.map(own -> own.readingsOf(own.encoder().vectorsOf(words), groups))
                        .orElse(List.of()));
    }

    /** For each of a sentence's units, the value to suggest and then its rivals, the likeliest first. */
    List<List<RatedValue>> valuesFor(List<String> words, Analysis analysis) {
        List<FieldUnit> units = unitsOf(words, analysis);

        List<List<RatedValue>> before = earlierValuesFor(words, analysis, units.size());
        return IntStream.range(0, units.size())
                .mapToObj(unit -> {
                    Choice choice = choiceFor(units.get(unit), before.get(unit), ValueMemory.NONE);
                    return inheritedUnits == 0
                            ? rated(choice)
                            : mixed(rated(choice), before.get(unit), shareFor(choice.unit));
                })
                .toList();
    }

    /**
     * How far this model counts beside the inherited one: by its share of all the evidence, or of that on this word if that is more. Weights from a few
     * sentences would otherwise spoil those from many.
     */
    private double shareFor(FieldUnit unit) {
        double ofWord = NEWER_EVIDENCE * checked.usesOf(unit);
        return Math.max(
                (double) ownUnits / (ownUnits + inheritedUnits),
                ofWord == 0 ? 0 : ofWord / (ofWord + inheritedUsesOf(unit)));
    }

    private int inheritedUsesOf(FieldUnit unit) {
        return earlier.filter(any -> inheritedUnits > 0)
                .map(model -> model.checked.usesOf(unit) + model.inheritedUsesOf(unit))
                .orElse(0);
    }

    private static List<RatedValue> mixed(List<RatedValue> own, List<RatedValue> inherited, double share) {
        // A model may put a remembered value before a likelier one, which adding up the probabilities would undo.
        List<RatedValue> weightier = share < 0.5 ? inherited : own;
        if (weightier.stream().anyMatch(rated -> rated.probability > weightier.get(0).probability)) {
            return weightier;
        }
        Map<String, Double> sums = new LinkedHashMap<>();
        inherited.forEach(rated -> sums.merge(rated.value, (1 - share) * rated.probability, Double::sum));
        own.forEach(rated -> sums.merge(rated.value, share * rated.probability, Double::sum));
        return sums.entrySet().stream()
                .filter(sum -> sum.getValue() > 0)
                .map(sum -> new RatedValue(sum.getKey(), sum.getValue()))
                .sorted(Comparator.comparingDouble(rated -> -rated.probability))
                .toList();
    }

    /** What the earlier model gives each of so many units, which is nothing if there is none. */
    List<List<RatedValue>> earlierValuesFor(List<String> words, Analysis analysis, int units) {
        return earlier.map(model -> model.valuesFor(words, analysis))
                .orElseGet(() -> Collections.nCopies(units, List.of()));
    }

    /** Takes the sentence's own values, if it is among those that are remembered and is to be treated as new. */
    Choice choiceFor(FieldUnit unit, List<RatedValue> before, ValueMemory without) {
        Map<String, ValueMemory.Tally> remembered = checked.valuesOf(unit, without);
        Set<String> all = checked.valuesOf(unit, ValueMemory.NONE).keySet();
        // All of a word's several values are offered, or training could not learn which context a rare one has.
        Set<String> further = new LinkedHashSet<>(all.size() > 1 ? all : remembered.keySet());
        before.forEach(rated -> further.add(rated.value));
        Choice choice = source.choiceFor(unit, further, remembered, without);
        ValueMemory.Tally total =
                remembered.values().stream().reduce(new ValueMemory.Tally(0, 0, 0), ValueMemory.Tally::plus);
        remembered.forEach((value, tally) -> {
            int place = choice.values.indexOf(value);
            choice.addValueClue(place, SHARE, (double) tally.all() / total.all());
            choice.addValueClue(place, SHARE_WITH_TAG, (double) tally.sameTag() / Math.max(1, total.sameTag()));
            choice.addValueClue(place, FieldUnit.feature(103, ""), (double) tally.exact() / Math.max(1, total.exact()));
            choice.addValueClue(
                    place,
                    FieldUnit.feature(
                            104, Integer.toString(Math.min(4, tally.all())), total.sameTag() > 0 ? "tag" : ""),
                    1);
            if (tally.sameTag() == 0 && value.equals(unit.key())) {
                // The noun "shot" is its own lemma, which says little of the verb.
                choice.addValueClue(place, FieldUnit.feature(105, unit.tag()), 2);
            }
        });
        // Its amount is small and its weight large, so that a few sentences do not undo the trust in it.
        before.forEach(rated -> choice.addValueClue(
                choice.values.indexOf(rated.value), EARLIER, Math.max(0, Math.log(rated.probability / UNLIKELY)) / 4));
        return choice;
    }

    /** Whether the right value would be on offer even if its sentence had never been checked. */
    boolean covers(Choice choice, String value, List<RatedValue> before, ValueMemory without) {
        return choice.values.contains(value)
                && (choice.remembered.containsKey(value)
                        || before.stream().anyMatch(rated -> rated.value.equals(value))
                        || source.offers(choice.unit, value, without));
    }

    private List<RatedValue> rated(Choice choice) {
        float[] probabilities = ChoiceWeights.probabilitiesOf(weights.scoresOf(choice), reliability.factor());
        double coverage = reliability.coverage()[Reliability.familiarityOf(choice)];
        Optional<RatedValue> habit = habitOf(choice);
        List<RatedValue> rated = new ArrayList<>();
        for (int place = 0; place < probabilities.length; place++) {
            String value = choice.values.get(place);
            if (probabilities[place] >= Math.min(UNLIKELY, 0.5 / probabilities.length)
                    || choice.remembered.containsKey(value)) {
                double weighed = probabilities[place] * coverage;
                rated.add(new RatedValue(
                        value,
                        habit.map(usual -> usual.probability * (usual.value.equals(value) ? 1 : 0)
                                        + (1 - usual.probability) * weighed)
                                .orElse(weighed)));
            }
        }
        rated.sort(Comparator.comparing(
                        (RatedValue own) -> !(reliability.keepsValues() && isExactlyRemembered(choice, own.value)))
                .thenComparingDouble(own -> -own.probability));
        return rated;
    }

    /** The value that a common word has nearly always had, with its share. A few slips in a corpus must not put "the" in doubt. */
    private static Optional<RatedValue> habitOf(Choice choice) {
        int uses = choice.remembered.values().stream()
                .mapToInt(ValueMemory.Tally::exact)
                .sum();
        return choice.remembered.entrySet().stream()
                .map(had -> new RatedValue(had.getKey(), had.getValue().exact() / (uses + 1.0)))
                .filter(had -> had.probability >= HABIT)
                .findFirst();
    }

    /** Whether the word has had a value when it was spelt and tagged as it is here. */
    static boolean isExactlyRemembered(Choice choice, String value) {
        ValueMemory.Tally tally = choice.remembered.get(value);
        return tally != null && tally.exact() > 0;
    }

    /** This model alone, without the earlier one. Several may follow one another in a file. */
    byte[] toBytes(Reliability measured) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(VERSION);
            out.writeUTF(encoder.map(own -> own.encoder().fingerprint()).orElse(""));
            float[][] standard = encoder.map(own -> new float[][] {
                        own.standard().means(), own.standard().scales()
                    })
                    .orElse(new float[2][0]);
            out.writeShort(standard[0].length);
            FloatTables.write(standard, out);
            checked.write(out);
            weights.write(out);
            measured.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The last of the models in a file, each of which stands on the one before. One whose encoder is missing does without. */
    static Optional<FieldModel> read(String name, byte[] bytes, FieldSetting setting, Optional<FieldModel> below) {
        Optional<FieldModel> model = below;
        long units = 0;
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            for (int version = in.read(); version >= 0; version = in.read()) {
                if (version != VERSION) {
                    throw new IOException("an unknown version");
                }
                model = Optional.of(read(in, setting, model, units));
                units += model.get().ownUnits;
            }
            return model;
        } catch (IOException | IndexOutOfBoundsException e) {
            throw new BadInputException(name + " is damaged, or from a later version; make it again", e);
        }
    }

    private static FieldModel read(
            DataInputStream in, FieldSetting setting, Optional<FieldModel> earlier, long inheritedUnits)
            throws IOException {
        String fingerprint = in.readUTF();
        float[][] standard = FloatTables.read(in, 2, in.readUnsignedShort());
        Optional<UnitEncoder> encoder = fingerprint.isEmpty()
                ? Optional.empty()
                : setting.encoder()
                        .get()
                        .filter(found -> found.fingerprint().equals(fingerprint))
                        .map(found -> UnitEncoder.of(
                                found, setting, new QuantisedVectors.Standardisation(standard[0], standard[1])));
        ValueMemory checked = ValueMemory.read(in);
        ChoiceWeights weights = ChoiceWeights.read(in);
        FieldModel model = new FieldModel(
                setting, earlier, encoder, checked, source -> weights, Reliability.read(in), inheritedUnits);
        if (model.source.parts() != weights.parts()) {
            throw new IOException("the weights are for other values");
        }
        return model;
    }
}
