package ucsg.workbench.review;

import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ucsg.project.search.Concordance;
import ucsg.project.search.Hit;
import ucsg.project.search.HitValues;
import ucsg.workbench.look.Controls;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** Draws the lines of a concordance: a tick, the hit in its context, and its values in columns at the right. */
final class HitRows {
    private static final double EMS_A_LETTER = 0.7;
    private static final int MOST_LETTERS = 18;

    private final Session session;
    private final SearchViewModel model;

    /** The length of each column's longest value. */
    private int[] letters = {};

    HitRows(Session session, SearchViewModel model) {
        this.session = session;
        this.model = model;
    }

    /** Fits the columns to the lines that are about to be drawn. One in which nothing is known takes no room. */
    void fit(Concordance found) {
        letters = IntStream.range(0, found.columns().size())
                .map(column -> found.lines().stream()
                        .mapToInt(line -> textOf(line, column).length())
                        .max()
                        .orElse(0))
                .toArray();
    }

    Node rowOf(Concordance.Line line) {
        Hit hit = line.hit();
        CheckBox tick = new CheckBox();
        tick.setSelected(model.chosen.isChosen(hit));
        tick.setFocusTraversable(false);
        tick.setAccessibleText("Change this hit");
        tick.setOnAction(event -> model.chosen.toggle(hit));
        FontIcon checked = Controls.styled(new FontIcon(Feather.CHECK), "checked");
        checked.setVisible(hit.isChecked());
        HBox words = ReviewLists.concordance(
                hit,
                session.isRightToLeft(hit.sentence()),
                tick,
                Controls.label(Wording.count(session.numberOf(hit.sentence())), "number"),
                checked);
        HBox row = Controls.styled(new HBox(Controls.stretched(words)), "line");
        for (int column = 0;
                column < Math.min(letters.length, line.values().values().size());
                column++) {
            if (letters[column] > 0) {
                Label value = Controls.label(textOf(line, column), "hit-value");
                double ems = 1 + EMS_A_LETTER * Math.min(MOST_LETTERS, letters[column]);
                value.prefWidthProperty().bind(value.fontProperty().map(font -> ems * font.getSize()));
                value.setMinWidth(Region.USE_PREF_SIZE);
                row.getChildren().add(value);
            }
        }
        return row;
    }

    private static String textOf(Concordance.Line line, int column) {
        String value = line.values().values().get(column);
        return value.equals(HitValues.UNCHECKED) && !line.values().checked() ? "" : value;
    }
}
