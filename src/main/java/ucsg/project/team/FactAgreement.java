package ucsg.project.team;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dkpro.statistics.agreement.unitizing.UnitizingAnnotationStudy;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.evaluation.FactScores;
import ucsg.project.values.ProjectSentence;
import ucsg.spans.Spans;

/** Agreement on a layer as a set of facts: their F1 and, for spans, the unitizing alpha. */
final class FactAgreement implements LayerAgreement {
    private record Unit(long offset, int length, int rater, String category) {}

    private final Layer layer;
    private final FactScores scores = new FactScores();
    private final List<Unit> units = new ArrayList<>();
    private long tokens;

    FactAgreement(Layer layer) {
        this.layer = layer;
    }

    @Override
    public void add(ProjectSentence sentence, List<Fact> ones, List<Fact> others) {
        scores.addFacts(ones, others);
        addUnits(ones, 0);
        addUnits(others, 1);
        tokens += sentence.size();
    }

    @Override
    public Map<String, String> figures() {
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("F1 of " + layer, AgreementFigures.percent(AgreementFigures.f1Of(scores.total())));
        figures.put("Exact sentences", AgreementFigures.percent(scores.exact()));
        if (Spans.isSpanLayer(layer)) {
            UnitizingAnnotationStudy study = new UnitizingAnnotationStudy(2, Math.toIntExact(tokens));
            units.forEach(unit -> study.addUnit(unit.offset(), unit.length(), unit.rater(), unit.category()));
            figures.put("Unitizing alpha", AgreementFigures.coefficient(UnitizingAlpha.of(study)));
        }
        return figures;
    }

    @Override
    public String note() {
        return "F1 and exact sentences are in percent."
                + (Spans.isSpanLayer(layer) ? " Alpha is 1 for full agreement and 0 for chance." : "");
    }

    /** Alpha needs one person's units of a category to lie apart. So each depth at which a type nests in itself is a category. */
    private void addUnits(List<Fact> spans, int rater) {
        Map<String, Integer> reached = new HashMap<>();
        for (Fact span : spans.stream()
                .sorted(Comparator.comparingInt(Fact::start).thenComparingInt(fact -> -fact.end()))
                .toList()) {
            String category = span.label();
            while (reached.getOrDefault(category, 0) > span.start()) {
                category += " inner";
            }
            reached.put(category, span.end());
            units.add(new Unit(tokens + span.start(), span.end() - span.start(), rater, category));
        }
    }
}
