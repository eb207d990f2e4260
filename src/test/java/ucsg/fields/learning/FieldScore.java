package ucsg.fields.learning;

import java.util.List;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Decisions;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.RatedFact;
import ucsg.fields.Fields;
import ucsg.parser.Model;
import ucsg.syntax.Sentence;

/** How many of a field's suggested values are right, and what the marks of doubt catch. All are percentages. */
record FieldScore(double right, double marked, double wrongMarked) {
    /** Suggests a field for some sentences in which it is checked, from their plain tokens. */
    static FieldScore of(Model model, Layer field, List<AnnotatedSentence> gold) {
        int all = 0;
        int wrong = 0;
        int marked = 0;
        int wrongMarked = 0;
        for (AnnotatedSentence entry : gold) {
            Sentence plain = entry.sentence().untagged();
            List<String> values = Fields.checkedIn(entry, field).orElseThrow();
            for (RatedFact rated : model.suggesterOf(field)
                    .suggest(LayerWork.none(field), plain, model.topAnalysisOf(plain, Decisions.NONE))
                    .best()) {
                boolean isWrong = !rated.fact()
                        .equals(Fields.value(
                                field,
                                rated.fact().start(),
                                values.get(rated.fact().start())));
                all++;
                wrong += isWrong ? 1 : 0;
                marked += rated.isDoubtful() ? 1 : 0;
                wrongMarked += isWrong && rated.isDoubtful() ? 1 : 0;
            }
        }
        return new FieldScore(100 - 100.0 * wrong / all, 100.0 * marked / all, 100.0 * wrongMarked / wrong);
    }

    @Override
    public String toString() {
        return "%.1f right; %.0f marked, with %.0f of the wrong ones".formatted(right, marked, wrongMarked);
    }
}
