package ucsg.project.team;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.dkpro.statistics.agreement.unitizing.IUnitizingAnnotationStudy;
import org.dkpro.statistics.agreement.unitizing.IUnitizingAnnotationUnit;
import org.dkpro.statistics.agreement.unitizing.KrippendorffAlphaUnitizingAgreement;

/**
 * Krippendorff's unitizing alpha, a measure of agreement on spans. DKPro sums the expected disagreement over every pair
 * of a unit and a gap, which is billions of steps for ten thousand sentences. The terms depend only on the two lengths,
 * so this subclass takes the same sum over the distinct lengths (Krippendorff, Content Analysis, 2004).
 */
final class UnitizingAlpha extends KrippendorffAlphaUnitizingAgreement {
    UnitizingAlpha(IUnitizingAnnotationStudy study) {
        super(study);
    }

    /** Empty if chance leaves no room to disagree. */
    static OptionalDouble of(IUnitizingAnnotationStudy study) {
        if (study.getUnitCount() == 0 || study.getContinuumLength() < 2) {
            return OptionalDouble.empty();
        }
        UnitizingAlpha alpha = new UnitizingAlpha(study);
        // DKPro gives 0 where no disagreement is expected, as when every token is a unit of the one category.
        return DoubleStream.of(1 - alpha.calculateObservedDisagreement() / alpha.calculateExpectedDisagreement())
                .filter(Double::isFinite)
                .findFirst();
    }

    @Override
    protected double calculateExpectedCategoryDisagreement(Object category) {
        Map<Long, Long> units = new TreeMap<>();
        Map<Long, Long> gaps = new TreeMap<>();
        long[] reached = new long[study.getRaterCount()];
        for (IUnitizingAnnotationUnit unit : study.getUnits()) {
            if (category.equals(unit.getCategory())) {
                units.merge(unit.getLength(), 1L, Long::sum);
                gaps.merge(unit.getOffset() - reached[unit.getRaterIdx()], 1L, Long::sum);
                reached[unit.getRaterIdx()] = unit.getEndOffset();
            }
        }
        long length = study.getContinuumLength();
        Arrays.stream(reached).forEach(end -> gaps.merge(length - end, 1L, Long::sum));
        double count = units.values().stream().mapToLong(Long::longValue).sum();
        double places = (double) reached.length * length;
        double pairs = places * (places - 1);
        double sum = 0;
        for (Map.Entry<Long, Long> unit : units.entrySet()) {
            double size = unit.getKey().doubleValue();
            double fits = gaps.entrySet().stream()
                    .mapToDouble(gap -> gap.getValue() * Math.max(0, gap.getKey() - size + 1))
                    .sum();
            sum += unit.getValue() * ((count - 1) * size * (size - 1) * (2 * size - 1) / 3 + size * size * fits);
            pairs -= unit.getValue() * size * (size - 1);
        }
        return 2 * sum / length / pairs;
    }
}
