package ucsg.fields.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ucsg.fields.Fields;
import ucsg.lexicon.Spelling;
import ucsg.lexicon.WordSenses;
import ucsg.ranking.crf.FeatureHash;

/**
 * Free text. If edits of their ends turn most checked words into their values, as with lemmas, those edits are offered for
 * any word that they fit. Otherwise, as with glosses, nothing is made up.
 */
final class EditedValues implements ValueSource {
    private static final int MOST_EDITS = 5000;

    /** How many words must have been explained by the edits of others, before any edit is offered. */
    private static final int LEAST_EXPLAINED = 3;

    // The parts before those of the edits. The last three are what becomes of a word's capitals.
    private static final int NO_VALUE = 0;
    private static final int NO_EDIT = 1;
    private static final int IRREGULAR = 2;
    private static final int KEPT = 3;
    private static final int LOWERED = 4;
    private static final int CAPITALISED = 5;
    private static final int FIRST_EDIT = 6;

    private static final int SUPPORT = FieldUnit.feature(200, "");

    /** A base form from WordNet is irregular if no more words than these have its edit. */
    private static final int MOST_IRREGULAR = 5;

    private static final String PROPER_NOUN = "PROPN";

    private record Known(AffixEdit edit, int part, int words) {}

    private final ValueMemory checked;
    private final FieldSetting setting;
    private final Map<AffixEdit, Known> edits = new HashMap<>();
    private final Map<String, List<Known>> byOldEnd = new HashMap<>();

    EditedValues(ValueMemory checked, FieldSetting setting) {
        this.checked = checked;
        this.setting = setting;
        Map<AffixEdit, Integer> words = new LinkedHashMap<>();
        Set<List<String>> counted = new HashSet<>();
        for (ValueMemory.Use use : checked.uses()) {
            if (!use.value().isEmpty()
                    && use.text().codePoints().anyMatch(Character::isLetter)
                    && counted.add(List.of(AffixEdit.lower(use.text()), use.value()))) {
                AffixEdit.between(use.text(), use.value()).ifPresent(edit -> words.merge(edit, 1, Integer::sum));
            }
        }
        // One example of each edit is needed to learn it, and the others show that it works.
        int explained = words.values().stream().mapToInt(count -> count - 1).sum();
        if (setting.holdsLemmas() || (explained >= LEAST_EXPLAINED && 2 * explained > counted.size())) {
            words.merge(AffixEdit.NONE, 1, Integer::sum);
            words.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .limit(MOST_EDITS)
                    .forEach(edit -> {
                        Known known = new Known(edit.getKey(), parts(), edit.getValue());
                        edits.put(known.edit, known);
                        byOldEnd.computeIfAbsent(known.edit.oldEnd(), end -> new ArrayList<>())
                                .add(known);
                    });
        }
    }

    @Override
    public int parts() {
        return FIRST_EDIT + edits.size();
    }

    @Override
    public int commonParts() {
        return 0;
    }

    @Override
    public Map<Integer, Float> firstWeights() {
        return Map.of(SUPPORT, 1.5f);
    }

    @Override
    public Choice choiceFor(
            FieldUnit unit, Set<String> further, Map<String, ValueMemory.Tally> remembered, ValueMemory without) {
        Set<String> offered = new LinkedHashSet<>();
        if (setting.holdsLemmas() && unit.tag().equals(PROPER_NOUN)) {
            // The first value wins a tie, so a name keeps its capital before anything has been learnt.
            offered.add(unit.text());
        }
        offered.addAll(editsOf(unit.text()));
        offered.addAll(further);
        offered.add("");
        WordSenses.Labels senses = setting.senses().labelsOf(unit.key());
        if (!edits.isEmpty() && !senses.base().isEmpty() && !unit.text().contains("-")) {
            offered.add(senses.base());
        }
        Choice choice = new Choice(unit, List.copyOf(offered), new ArrayList<>(), remembered);
        for (String value : offered) {
            int place = choice.parts.size();
            Optional<Known> edit = value.isEmpty()
                    ? Optional.empty()
                    : AffixEdit.between(unit.text(), value).map(edits::get);
            if (!value.isEmpty()
                    && value.equals(senses.base())
                    && edit.map(Known::words).orElse(0) <= MOST_IRREGULAR) {
                choice.parts.add(new int[] {IRREGULAR});
                choice.addValueClue(place, FieldUnit.feature(212, senses.parts()), 1);
            } else {
                choice.parts.add(partsOf(unit.text(), value, edit));
                edit.ifPresent(known -> choice.addValueClue(place, SUPPORT, 1 + Math.log(known.words) / 3));
            }
            if (edit.isEmpty() && further.size() > 1 && further.contains(value)) {
                // Such values share their part, so context must be weighed for each.
                for (int feature : unit.context()) {
                    choice.addValueClue(place, FeatureHash.mix(feature, value.hashCode()), 1);
                }
            }
            if (!value.isEmpty() && !edits.isEmpty()) {
                addClues(choice, place, without);
                addLexiconClues(choice, place, senses);
            }
        }
        return choice;
    }

    @Override
    public boolean offers(FieldUnit unit, String value, ValueMemory without) {
        return value.isEmpty()
                || AffixEdit.between(unit.text(), value)
                        .map(edits::get)
                        .filter(known -> known.words > 1 || known.edit.equals(AffixEdit.NONE))
                        .isPresent();
    }

    private Set<String> editsOf(String word) {
        String lower = AffixEdit.lower(word);
        Set<String> values = new LinkedHashSet<>();
        for (int length = 0; length < Math.min(lower.length(), AffixEdit.LONGEST); length++) {
            for (Known known : byOldEnd.getOrDefault(FieldUnit.ending(lower, length), List.of())) {
                // An edit that takes nothing away fits every word, so one example is too little.
                boolean sound = length > 0
                        || !known.edit.oldStart().isEmpty()
                        || known.words > 1
                        || known.edit.equals(AffixEdit.NONE);
                if (sound && known.edit.fits(lower)) {
                    String lowered = known.edit.applyTo(lower);
                    values.add(lowered);
                    if (!lower.equals(word)) {
                        values.add(known.edit.applyTo(word));
                        values.add(Character.toTitleCase(lowered.charAt(0)) + lowered.substring(1));
                    }
                }
            }
        }
        values.remove(Fields.NONE);
        return values;
    }

    private static int[] partsOf(String word, String value, Optional<Known> edit) {
        if (value.isEmpty()) {
            return new int[] {NO_VALUE};
        }
        int part = edit.map(Known::part).orElse(NO_EDIT);
        if (AffixEdit.lower(word).equals(word)) {
            return new int[] {part};
        }
        int capitals = AffixEdit.lower(value).equals(value)
                ? LOWERED
                : edit.filter(known -> known.edit.applyTo(word).equals(value)).isPresent() ? KEPT : CAPITALISED;
        return new int[] {part, capitals};
    }

    /** Whether the value has been checked as a value or a word, and whether it ends as values do. */
    private void addClues(Choice choice, int place, ValueMemory without) {
        String value = choice.values.get(place);
        String key = Spelling.keyOf(value);
        String tag = choice.unit.tag();
        boolean same = key.equals(choice.unit.key());
        String kind = (same ? "same" : "") + (choice.remembered.isEmpty() ? "new" : "");
        String length = Integer.toString(Math.min(5, key.length()));
        if (checked.countOf(value, without) > 0) {
            choice.addValueClue(place, FieldUnit.feature(201, kind), 1);
            choice.addValueClue(place, FieldUnit.feature(202, kind, length), 1);
            choice.addValueClue(place, FieldUnit.feature(203, value, tag), 1);
        }
        if (!same && checked.hasWord(key)) {
            choice.addValueClue(place, FieldUnit.feature(204, length), 1);
        }
        choice.addValueClue(place, FieldUnit.feature(205, kind, length), 1);
        for (int letters = 1; letters <= 4; letters++) {
            choice.addValueClue(
                    place, FieldUnit.feature(206, FieldUnit.ending(key, letters), letters < 3 ? tag : ""), 1);
        }
    }

    /** What the dictionary and WordNet know of the value. */
    private void addLexiconClues(Choice choice, int place, WordSenses.Labels ofWord) {
        String key = Spelling.keyOf(choice.values.get(place));
        String tag = choice.unit.tag();
        boolean same = key.equals(choice.unit.key());
        String kind = (same ? "same" : "") + (choice.remembered.isEmpty() ? "new" : "");
        long count = setting.frequency().applyAsLong(key);
        if (count > 0 && !same) {
            long ratio =
                    Math.round(Math.log((count + 1.0) / (setting.frequency().applyAsLong(choice.unit.key()) + 1)) / 2);
            choice.addValueClue(place, FieldUnit.feature(207, Long.toString(ratio)), 1);
        }
        WordSenses.Labels senses = setting.senses().labelsOf(key);
        if (!senses.parts().isEmpty()) {
            String base = senses.base().isEmpty() ? "base" : "";
            choice.addValueClue(place, FieldUnit.feature(208, kind, base), 1);
            choice.addValueClue(place, FieldUnit.feature(209, senses.parts(), base, tag, same ? "same" : ""), 1);
        }
        if (key.equals(ofWord.base())) {
            choice.addValueClue(place, FieldUnit.feature(210, ""), 1);
            choice.addValueClue(place, FieldUnit.feature(211, tag), 1);
        }
    }
}
