package ucsg.fields.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import ucsg.annotation.LayerSuggester;
import ucsg.annotation.LayerWork;
import ucsg.annotation.RatedFact;
import ucsg.fields.Fields;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Sentence;

/** Gives a field's model's values as facts, under the annotator's decisions. */
record FieldSuggester(FieldSetting setting, FieldModel model) implements LayerSuggester {
    private static final int MOST_RIVALS = 8;

    @Override
    public Suggestions suggest(LayerWork work, Sentence sentence, Analysis analysis) {
        List<List<FieldModel.RatedValue>> units = model.valuesFor(sentence.words(), analysis);
        Optional<List<Group>> groups = setting.groupsOf(analysis);
        Map<Integer, RatedFact> best = new TreeMap<>();
        work.required().forEach(fact -> best.put(fact.start(), RatedFact.sure(fact)));
        List<RatedFact> rivals = new ArrayList<>();
        for (int unit = 0; unit < units.size(); unit++) {
            int token = groups.isPresent() ? groups.get().get(unit).start() : unit;
            List<RatedFact> allowed = units.get(unit).stream()
                    .map(rated -> new RatedFact(Fields.value(work.layer(), token, rated.value()), rated.probability()))
                    .filter(rated -> !work.forbidden().contains(rated.fact()))
                    .limit(MOST_RIVALS + 1)
                    .toList();
            RatedFact chosen = best.computeIfAbsent(
                    token,
                    absent -> allowed.isEmpty()
                            ? new RatedFact(Fields.value(work.layer(), token, ""), 0)
                            : allowed.get(0));
            allowed.stream()
                    .filter(rated -> !rated.fact().equals(chosen.fact()))
                    .forEach(rivals::add);
        }
        rivals.sort(Comparator.comparingDouble(rated -> -rated.probability()));
        return new Suggestions(List.copyOf(best.values()), rivals);
    }
}
