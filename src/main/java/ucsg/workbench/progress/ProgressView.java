package ucsg.workbench.progress;

import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.chart.Axis;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import ucsg.annotation.Effort;
import ucsg.annotation.ParseLayers;
import ucsg.project.learning.RetrainingTrial;
import ucsg.project.values.SentenceCounts;
import ucsg.project.values.TrialScores;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.commands.View;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.Fxml;
import ucsg.workbench.session.BackgroundRetraining;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** Charts of the annotator's progress in one step, and the model's. They are brought up to date only while they are showing. */
public final class ProgressView extends GridPane implements View {
    private final Session session;
    private final BackgroundRetraining retraining;

    /** The step that is charted, if the project still works on it; otherwise its first is. */
    private String step = "";

    @FXML
    private FlowPane steps;

    @FXML
    private Label total;

    @FXML
    private Label means;

    @FXML
    private Label outcome;

    @FXML
    private Label noTrial;

    @FXML
    private FlowPane buttons;

    @FXML
    private LineChart<Number, Number> checked;

    @FXML
    private LineChart<Number, Number> unchanged;

    @FXML
    private LineChart<Number, Number> corrections;

    @FXML
    private LineChart<Number, Number> seconds;

    @FXML
    private LineChart<Number, Number> accuracy;

    public ProgressView(
            Session session, BackgroundRetraining retraining, ObservableValue<Boolean> showing, Commands commands) {
        this.session = session;
        this.retraining = retraining;
        Fxml.load(this, "progress");
        Stream.of(
                        checked.getYAxis(),
                        accuracy.getXAxis(),
                        unchanged.getXAxis(),
                        corrections.getXAxis(),
                        seconds.getXAxis())
                .forEach(axis -> labelTicks(axis, count -> count == Math.rint(count)));
        labelTicks(accuracy.getYAxis(), percent -> percent <= 100);
        outcome.textProperty().bind(retraining.outcome());
        noTrial.setText("Measured on held-out sentences, once " + RetrainingTrial.FEWEST_SENTENCES + " are checked");
        // A blank pack has no model to go back to.
        boolean blank = session.pack().isUntrained();
        for (String id : blank ? List.of("retrain") : List.of("retrain", "pack-model")) {
            buttons.getChildren().add(commands.button(commands.get(id).label(), "", id));
        }
        Stream.of(showing, session.countsByStep(), retraining.history())
                .forEach(input -> input.subscribe((old, now) -> {
                    if (showing.getValue()) {
                        update();
                    }
                }));
        update();
    }

    @Override
    public boolean followsQueue() {
        return false;
    }

    @Override
    public Map<String, Runnable> ownActions() {
        return session.countsByStep().get().size() == 1
                ? Map.of()
                : Map.of("left", () -> turn(-1), "right", () -> turn(1));
    }

    private void turn(int by) {
        List<String> all = List.copyOf(session.countsByStep().get().keySet());
        chart(all.get(Math.floorMod(all.indexOf(step) + by, all.size())));
    }

    private void chart(String wanted) {
        step = wanted;
        update();
    }

    /** Among many steps each has its count, since the status bar has no room for them all. */
    private void offerSteps(Map<String, SentenceCounts> byStep) {
        steps.getChildren().clear();
        Controls.show(steps, !byStep.keySet().equals(Set.of(ParseLayers.STEP)));
        for (String offered : byStep.keySet()) {
            Button button = Controls.styled(
                    Controls.button(
                            Wording.titleOf(offered)
                                    + (byStep.size() > 2
                                            ? " "
                                                    + Wording.count(byStep.getOrDefault(offered, SentenceCounts.NONE)
                                                            .checked())
                                            : ""),
                            "",
                            () -> chart(offered)),
                    "page");
            Controls.mark(button, "current", offered.equals(step));
            Controls.explainOnHover(button, "The left and right arrows choose the layer");
            steps.getChildren().add(button);
        }
    }

    private void update() {
        Map<String, SentenceCounts> byStep = session.countsByStep().get();
        step = byStep.containsKey(step) ? step : byStep.keySet().iterator().next();
        offerSteps(byStep);
        Trends trends = new Trends(
                session.project().sentences().efforts(step),
                retraining.history().get());
        SentenceCounts counts = byStep.getOrDefault(step, SentenceCounts.NONE);
        total.setText(Wording.count(counts.checked()) + " of " + Wording.count(counts.sentences()) + " checked");
        means.setText(counts.unchangedShare().stream()
                .mapToObj(share -> Wording.percent(share) + " accepted unchanged\n"
                        + Wording.decimal(trends.mean(Effort::corrections)) + " corrections and "
                        + Wording.decimal(trends.mean(Effort::millis) / 1000) + " s a sentence")
                .findFirst()
                .orElse("The charts fill as you accept sentences."));
        plot(checked, trends.checked());
        plot(unchanged, trends.unchanged());
        plot(corrections, trends.corrections());
        plot(seconds, trends.seconds());
        List<Trends.Point> retrained = trends.accuracy(TrialScores::retrainedF1);
        accuracy.getData()
                .setAll(List.of(series("Retrained", retrained), series("Pack", trends.accuracy(TrialScores::packF1))));
        // Trials are of groups, and a blank pack has no model to compare with.
        boolean hasTrials = step.equals(ParseLayers.STEP) && !session.pack().isUntrained();
        Controls.show(accuracy, hasTrials);
        setColumnSpan(checked, hasTrials ? 1 : 2);
        noTrial.setVisible(hasTrials && retrained.isEmpty());
    }

    private static void plot(LineChart<Number, Number> chart, List<Trends.Point> points) {
        // A lone point makes no line.
        chart.setCreateSymbols(points.size() == 1);
        chart.getData().setAll(List.of(series("", points)));
    }

    /** Leaves blank the ticks of values that cannot be, such as half a sentence. */
    private static void labelTicks(Axis<Number> axis, DoublePredicate possible) {
        NumberAxis numbers = (NumberAxis) axis;
        NumberFormat format = NumberFormat.getInstance(Locale.ENGLISH);
        numbers.setTickLabelFormatter(
                Controls.names(tick -> possible.test(tick.doubleValue()) ? format.format(tick) : ""));
    }

    private static XYChart.Series<Number, Number> series(String name, List<Trends.Point> points) {
        XYChart.Series<Number, Number> series = new XYChart.Series<>();
        series.setName(name);
        points.forEach(point -> series.getData().add(new XYChart.Data<>(point.x(), point.y())));
        return series;
    }
}
