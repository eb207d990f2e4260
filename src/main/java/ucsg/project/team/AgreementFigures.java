package ucsg.project.team;

import java.util.Locale;
import java.util.OptionalDouble;
import org.dkpro.statistics.agreement.coding.CodingAnnotationStudy;
import org.dkpro.statistics.agreement.coding.CohenKappaAgreement;
import ucsg.evaluation.FactCounts;

/** The measures that the layers' agreements share, and how they are written. */
final class AgreementFigures {
    private AgreementFigures() {}

    /** In percent. Two who have both marked nothing agree. */
    static double f1Of(FactCounts counts) {
        return counts.equals(FactCounts.NONE) ? 100 : counts.f1();
    }

    /** Cohen's kappa; empty if only one category was ever used. */
    static OptionalDouble kappaOf(CodingAnnotationStudy study) {
        return study.getCategoryCount() < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of(new CohenKappaAgreement(study).calculateAgreement());
    }

    static String percent(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    static String coefficient(OptionalDouble value) {
        return value.isPresent() ? String.format(Locale.ROOT, "%.3f", value.getAsDouble()) : "n/a";
    }
}
