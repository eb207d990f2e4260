package ucsg.project.team;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ucsg.annotation.Layer;

/** What is added up over all annotators, for each layer in the order in which it is first met. */
final class AgreementTotals {
    private final Map<Layer, ConfusionCounter> byLabel = new LinkedHashMap<>();
    private final Map<Layer, OverallAgreement> overall = new LinkedHashMap<>();

    ConfusionCounter byLabel(Layer layer) {
        return byLabel.computeIfAbsent(layer, ConfusionCounter::new);
    }

    OverallAgreement overall(Layer layer) {
        return overall.computeIfAbsent(layer, OverallAgreement::new);
    }

    List<ConfusionTable> confusionTables() {
        return byLabel.values().stream()
                .map(ConfusionCounter::table)
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** Empty unless some layer has more than two annotators. */
    Optional<Agreement.Table> overallTable() {
        List<List<String>> rows = overall.values().stream()
                .flatMap(layer -> layer.cells().stream())
                .toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Agreement.Table("", OverallAgreement.HEADINGS, rows, OverallAgreement.NOTE));
    }
}
