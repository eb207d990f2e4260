package ucsg.workbench.shell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import org.controlsfx.control.StatusBar;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.ParseLayers;
import ucsg.links.Links;
import ucsg.project.values.SentenceCounts;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.editor.StepFlow;
import ucsg.workbench.look.Controls;
import ucsg.workbench.notes.OpenNotesButton;
import ucsg.workbench.projects.OpenProject;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** How much of the project is checked, the latest notice, and how retraining stands. */
final class ProjectStatusBar extends StatusBar {
    /** With more steps, only those of the page on screen are counted here, which leaves room for notices. */
    private static final int MOST_COUNTED = 3;

    private final Label counts = Controls.named(Controls.wholeLabel(""), "counts");
    private final Label disputed = Controls.named(new Label(), "disputed");
    private final Label learnt = Controls.named(Controls.label("", "muted"), "learnt");
    private final ProgressBar retrainingBar = Controls.named(new ProgressBar(), "retraining");

    /** In the sample project, it also offers links until they are on. */
    ProjectStatusBar(OpenProject open, Commands commands, boolean isSample) {
        setId("status");
        setFocusTraversable(false);
        retrainingBar.setMinWidth(USE_PREF_SIZE);
        retrainingBar.setPrefWidth(90);
        retrainingBar.setAccessibleText("Retraining");
        Session session = open.session();
        StepFlow flow = open.editor().steps();
        Button guidelines = Controls.styled(commands.button("Guidelines", "guidelines"), "flat");
        Runnable follow = () -> {
            counts.setText(textOf(
                    session.countsByStep().get(), flow.pageOf(flow.current().get())));
            ((Label) guidelines.getGraphic()).setText(commands.keyText("guidelines", flow.showsFields()));
        };
        session.countsByStep().subscribe(now -> follow.run());
        flow.current().subscribe(follow);
        textProperty().bind(session.notice());
        Job job = open.retraining().job();
        learnt.textProperty()
                .bind(Bindings.when(job.stage().isEmpty())
                        .then(open.retraining().outcome())
                        .otherwise(Bindings.createStringBinding(job::description, job.stage())));
        retrainingBar.progressProperty().bind(job.fraction());
        job.stage().subscribe(stage -> Controls.show(retrainingBar, !stage.isEmpty()));
        open.review().openDisputes().subscribe(count -> {
            disputed.setText("· " + Wording.count(count) + " disputed, left out of export and retraining");
            Controls.show(disputed, count > 0);
        });
        getLeftItems().addAll(counts, disputed, new OpenNotesButton(session, commands));
        getRightItems()
                .addAll(learnt, retrainingBar, Controls.styled(commands.button("Keys", "keys"), "flat"), guidelines);
        if (isSample) {
            Button links =
                    Controls.named(Controls.styled(commands.button("Try links…", "add-links"), "flat"), "try-links");
            Controls.explainOnHover(links, "Links give each word a head and a relation, such as subject or object");
            open.queue().steps().subscribe(steps -> Controls.show(links, !steps.contains(Links.NAME)));
            getRightItems().add(getRightItems().indexOf(retrainingBar) + 1, links);
        }
    }

    /** As in "3 of 40 checked", or with links "Groups 3, links 2 of 40 checked". */
    private static String textOf(Map<String, SentenceCounts> all, List<String> page) {
        Map<String, SentenceCounts> byStep = new LinkedHashMap<>(all);
        if (all.size() > MOST_COUNTED && page.stream().allMatch(all::containsKey)) {
            byStep.keySet().retainAll(page);
        }
        boolean ofParses = Set.of(ParseLayers.STEP, Links.NAME)
                .contains(byStep.keySet().iterator().next());
        SentenceCounts first = byStep.values().iterator().next();
        String checked = all.keySet().equals(Set.of(ParseLayers.STEP))
                ? Wording.count(first.checked())
                : byStep.entrySet().stream()
                        .map(step -> Wording.titleOf(step.getKey()) + " "
                                + Wording.count(step.getValue().checked()))
                        .reduce((earlier, next) -> earlier + ", " + next.toLowerCase(Locale.ROOT))
                        .orElseThrow();
        return checked + " of " + Wording.count(first.sentences()) + " checked"
                + first.unchangedShare().stream()
                        .filter(share -> ofParses)
                        .mapToObj(share -> " · top parse accepted " + Wording.percent(share))
                        .collect(Collectors.joining());
    }

    /** None, since the library's is written for JavaFX's own theme. */
    @Override
    public @Nullable String getUserAgentStylesheet() {
        return null;
    }
}
