package ucsg.workbench.annotate;

import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ucsg.annotation.Fact;
import ucsg.annotation.LayerWork;
import ucsg.drawing.SpanBar;
import ucsg.syntax.GroupType;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.ShownSpans;
import ucsg.workbench.editor.SpanCorrections;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.NodePool;
import ucsg.workbench.look.Theme;

/** Stands in the place of the ranked parses and decisions while a span layer is on screen: the spans that the digits take, and the layer's own decisions. */
final class SpanLists extends HBox {
    private final SpanCorrections corrections;
    private final VBox rivalRows = Controls.named(new VBox(), "rival-spans");
    private final Label noRivals = Controls.named(Controls.label("", "muted"), "no-rivals");
    private final Label noDecisions = Controls.label("None yet.", "muted");
    private final NodePool<RivalRow> rivals;
    private final NodePool<DecisionRow> decisions;

    SpanLists(EditorViewModel editor, SpanCorrections corrections, boolean showsSuggestions) {
        this.corrections = corrections;
        setId("span-lists");
        VBox decisionRows = Controls.named(new VBox(noDecisions), "span-decisions");
        rivalRows.getChildren().add(noRivals);
        rivals = new NodePool<>(rivalRows.getChildren(), place -> new RivalRow(place + 1));
        decisions = new NodePool<>(decisionRows.getChildren(), place -> new DecisionRow());
        getChildren()
                .addAll(
                        Controls.stretched(pane("Other possible spans", rivalRows)),
                        Controls.styled(pane("Decisions", decisionRows), "side"));
        editor.spans()
                .shown()
                .subscribe(onScreen -> onScreen.ifPresent(shown -> {
                    showRivals(shown, showsSuggestions);
                    showDecisions(shown);
                }));
    }

    private static VBox pane(String title, VBox rows) {
        ScrollPane page = Controls.page(title);
        page.setContent(rows);
        rows.setMinWidth(0);
        page.setMinWidth(0);
        page.setPrefWidth(0);
        return new VBox(Controls.styled(new HBox(Controls.label(title, "heading")), "pane-header"), page);
    }

    private void showRivals(ShownSpans shown, boolean showsSuggestions) {
        boolean disputed = shown.shown().isDisputed();
        List<Fact> offered = disputed ? List.of() : shown.rivals();
        Controls.show(noRivals, offered.isEmpty());
        noRivals.setText(
                disputed
                        ? "In a dispute, the digits pick among the annotators' versions."
                        : showsSuggestions ? "None." : "Suggestions are hidden.");
        rivals.refill(() -> offered.forEach(span -> rivals.take().show(shown, span)));
    }

    private void showDecisions(ShownSpans shown) {
        LayerWork work = shown.draft().work();
        Controls.show(noDecisions, work.required().isEmpty() && work.forbidden().isEmpty());
        decisions.refill(() -> {
            work.required().forEach(span -> decisions.take().show(shown, span, false));
            work.forbidden().forEach(span -> decisions.take().show(shown, span, true));
        });
    }

    private static void fill(Label chip, ShownSpans shown, Fact span) {
        Controls.fillChip(
                chip,
                new GroupType(span.label()),
                shown.wordsOf(span),
                shown.sentence().isRightToLeft());
        Theme.colour(chip, SpanBar.colourKeyOf(span));
    }

    private final class RivalRow extends HBox {
        private final Label share = Controls.label("", "share");
        private final Label chip = Controls.chip();
        private final Label displaced = Controls.label("", "muted");

        RivalRow(int rank) {
            getStyleClass().add("parse");
            getChildren().addAll(Controls.keycap(String.valueOf(rank)), share, chip, displaced);
            Controls.onClick(this, () -> corrections.pick(rank));
        }

        void show(ShownSpans shown, Fact span) {
            share.setText(shown.supportOf(span));
            fill(chip, shown, span);
            String others = shown.displacedBy(span).stream()
                    .map(old -> old.label() + " “" + shown.wordsOf(old) + "”")
                    .collect(Collectors.joining(" and "));
            CorpusText.quote(displaced, others.isEmpty() ? "" : "in the place of " + others);
        }
    }

    private final class DecisionRow extends HBox {
        private final FontIcon icon = new FontIcon();
        private final Label chip = Controls.chip();
        private final Button remove = Controls.styled(new Button("", new FontIcon(Feather.X)), "flat", "take-back");

        DecisionRow() {
            getStyleClass().add("decision");
            getChildren().addAll(icon, chip, remove);
            chip.setMinWidth(0);
            remove.setFocusTraversable(false);
        }

        void show(ShownSpans shown, Fact span, boolean forbidden) {
            icon.setIconCode(forbidden ? Feather.SLASH : Feather.LOCK);
            Controls.mark(this, "forbidden", forbidden);
            fill(chip, shown, span);
            remove.setAccessibleText("Take back " + (forbidden ? "forbidden " : "required ") + shown.wordsOf(span));
            remove.setOnAction(event -> corrections.takeBack(span));
        }
    }
}
