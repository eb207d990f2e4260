package ucsg.workbench.queue;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import ucsg.links.Links;
import ucsg.project.values.ProjectSentence;
import ucsg.workbench.look.Controls;
import ucsg.workbench.session.Wording;

/**
 * How far a sentence has come: a place for each step, with an icon if it is checked or disputed. Many icons would crowd out the
 * words, so then each step has a narrow bar, which is filled in the same colours.
 */
final class StepMarks extends HBox {

    private static final int MOST_ICONS = 2;

    StepMarks() {
        getStyleClass().add("step-marks");
    }

    /** Shows a sentence's marks, and returns them in words, each after a comma. */
    String show(
            ProjectSentence sentence, List<String> steps, Predicate<String> isTicked, Predicate<String> isDisputed) {

        if (steps.size() > MOST_ICONS) {
            showBars(sentence, steps, isTicked, isDisputed);
        } else {
            showIcons(sentence, steps, isTicked, isDisputed);
        }
        StringBuilder said = new StringBuilder();
        for (String step : steps) {
            boolean disputed = isDisputed.test(step);
            if (disputed || isTicked.test(step)) {
                String name = steps.size() == 1 ? "" : Wording.titleOf(step).toLowerCase(Locale.ROOT) + " ";
                said.append(", ").append(name).append(disputed ? "disputed" : "checked");
            }
        }
        return said.toString();
    }

    private void showIcons(
            ProjectSentence sentence, List<String> steps, Predicate<String> isTicked, Predicate<String> isDisputed) {
        if (getChildren().size() != steps.size()) {
            getChildren()
                    .setAll(steps.stream().map(step -> new IconSlot("state")).toList());
        }
        boolean skipped = sentence.note().skipped();
        for (int place = 0; place < steps.size(); place++) {
            String step = steps.get(place);
            // The skip is the whole sentence's, so it shows once.
            boolean showsSkip = skipped && !sentence.isChecked(step);
            skipped &= !showsSkip;
            Feather tick = steps.size() > 1 && step.equals(Links.NAME) ? Feather.GIT_BRANCH : Feather.CHECK;
            showIcon(place, showsSkip ? Feather.SKIP_FORWARD : tick, isTicked.test(step), isDisputed.test(step));
        }
    }

    /** One icon, for the whole sentence, comes before the bars. They show while its steps differ. */
    private void showBars(
            ProjectSentence sentence, List<String> steps, Predicate<String> isTicked, Predicate<String> isDisputed) {
        if (getChildren().size() != 1 + steps.size()) {
            getChildren().setAll(new IconSlot("state"));
            steps.forEach(step -> getChildren().add(Controls.styled(new Region(), "step-bar")));
        }
        boolean begun = steps.stream().anyMatch(isTicked.or(isDisputed));
        boolean done = steps.stream().allMatch(isTicked);
        showIcon(
                0,
                sentence.note().skipped() && !done ? Feather.SKIP_FORWARD : Feather.CHECK,
                done,
                steps.stream().anyMatch(isDisputed));
        for (int place = 0; place < steps.size(); place++) {
            Node bar = getChildren().get(1 + place);
            bar.setVisible(begun && !done);
            Controls.mark(bar, "done", isTicked.test(steps.get(place)));
            Controls.mark(bar, "doubted", isDisputed.test(steps.get(place)));
        }
    }

    private void showIcon(int place, Feather icon, boolean ticked, boolean disputed) {
        IconSlot slot = (IconSlot) getChildren().get(place);
        slot.show(disputed ? Feather.USERS : icon, ticked || disputed || icon == Feather.SKIP_FORWARD);
        Controls.mark(slot, "done", ticked);
        Controls.mark(slot, "doubted", disputed);
    }
}
