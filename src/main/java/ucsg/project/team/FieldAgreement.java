package ucsg.project.team;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dkpro.statistics.agreement.coding.CodingAnnotationStudy;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.evaluation.FactCounts;
import ucsg.fields.Fields;
import ucsg.fields.Pairs;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Group;

/** Agreement on a field, over all words or all groups. To have no value is a value too. */
final class FieldAgreement implements LayerAgreement {
    private final Layer field;
    private final CodingAnnotationStudy values = new CodingAnnotationStudy(2);
    private FactCounts pairs = FactCounts.NONE;
    private long units;
    private long equal;
    private int sentences;
    private int exact;

    FieldAgreement(Layer field) {
        this.field = field;
    }

    @Override
    public void add(ProjectSentence sentence, List<Fact> ones, List<Fact> others) {
        List<String> first = Fields.valuesOf(ones, sentence.size());
        List<String> second = Fields.valuesOf(others, sentence.size());
        List<Group> groups = sentence.annotation().groups().orElse(List.of());
        for (int token = 0; token < sentence.size(); token++) {
            if (!field.kind().restsOnGroups()
                    || startsGroup(groups, token)
                    || !(first.get(token) + second.get(token)).isEmpty()) {
                add(first.get(token), second.get(token));
            }
        }
        sentences++;
        exact += ones.equals(others) ? 1 : 0;
    }

    @Override
    public Map<String, String> figures() {
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("Same " + field, AgreementFigures.percent(units == 0 ? 100 : FactCounts.percent(equal, units)));
        figures.put("Exact sentences", AgreementFigures.percent(FactCounts.percent(exact, sentences)));
        if (hasCategories()) {
            figures.put("Kappa", AgreementFigures.coefficient(AgreementFigures.kappaOf(values)));
        }
        if (Pairs.areIn(field)) {
            figures.put("F1 of pairs", AgreementFigures.percent(AgreementFigures.f1Of(pairs)));
        }
        return figures;
    }

    @Override
    public String note() {
        return "The percentage of " + (field.kind().restsOnGroups() ? "groups" : "words")
                + " with the same value, or with none from either."
                + (hasCategories() ? " Kappa is 1 for full agreement and 0 for chance." : "");
    }

    private void add(String one, String other) {
        units++;
        equal += one.equals(other) ? 1 : 0;
        if (hasCategories()) {
            values.addItem(one, other);
        }
        if (Pairs.areIn(field)) {
            Set<String> first = Set.copyOf(Pairs.split(one));
            Set<String> second = Set.copyOf(Pairs.split(other));
            pairs = pairs.plus(new FactCounts(
                    first.size(),
                    second.size(),
                    first.stream().filter(second::contains).count()));
        }
    }

    /** Free text is not chosen among categories, so nobody agrees on it by chance. */
    private boolean hasCategories() {
        return field.labels().isPresent() || Pairs.areIn(field);
    }

    private static boolean startsGroup(List<Group> groups, int token) {
        return groups.stream().anyMatch(group -> group.start() == token);
    }
}
