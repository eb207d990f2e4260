package ucsg.workbench.queue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import ucsg.workbench.look.TextScale;

/**
 * A list of rows of one height, of which only those in view exist. JavaFX's own list goes through an array of all its
 * rows' heights each time it scrolls, and fills every cell again; this costs the same at any length.
 */
final class VirtualList<R extends Node> extends Region {
    private static final double USUAL_ROW = 27;
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

    private final ScrollBar bar = new ScrollBar();
    private final TextScale textScale = new TextScale();
    private final Supplier<R> maker;
    private final ObjIntConsumer<R> filler;

    /** Place {@code p} is shown by row {@code p % rows}, so scrolling by one place refills only one row. */
    private final List<R> rows = new ArrayList<>();

    private final Map<R, Integer> places = new HashMap<>();
    private int size;
    private int marked = -1;
    private boolean revealing;

    /** Makes rows as needed, and has the filler give each the content of a place as it comes into view. */
    VirtualList(Supplier<R> maker, ObjIntConsumer<R> filler) {
        this.maker = maker;
        this.filler = filler;
        bar.setOrientation(Orientation.VERTICAL);
        bar.setViewOrder(-1);
        bar.valueProperty().subscribe(this::requestLayout);
        getChildren().addAll(bar, textScale);
        textScale.fontProperty().subscribe(() -> revealing = marked >= 0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setOnScroll(wheel -> {
            scrollTo(bar.getValue() - wheel.getDeltaY());
            wheel.consume();
        });
    }

    /** Starts afresh, with this many places. */
    void reset(int count) {
        size = count;
        places.clear();
        requestLayout();
    }

    /** Fills a place's row again, if it is in view. */
    void refresh(int place) {
        if (places.values().remove(place)) {
            requestLayout();
        }
    }

    /** Marks a place, or for -1 none, and brings it into view. */
    void mark(int place) {
        marked = place;
        revealing = place >= 0;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double height = getHeight();
        if (height <= 0) {
            return;
        }
        double hidden = Math.max(0, size * rowHeight() - height);
        double barWidth = hidden > 0 ? snapSizeX(bar.prefWidth(height)) : 0;
        bar.setVisible(hidden > 0);
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * height / (hidden + height));
        bar.setUnitIncrement(rowHeight());
        bar.setBlockIncrement(height);
        bar.resizeRelocate(getWidth() - barWidth, 0, barWidth, height);
        scrollTo(revealing ? topThatShowsMark() : bar.getValue());
        revealing = false;
        while (rows.size() < height / rowHeight() + 1) {
            R row = maker.get();
            row.setManaged(false);
            rows.add(row);
            getChildren().add(row);
        }
        int first = (int) (bar.getValue() / rowHeight());
        for (int place = first; place < first + rows.size(); place++) {
            R row = rows.get(place % rows.size());
            row.setVisible(place < size);
            if (place < size) {
                show(row, place);
                row.resizeRelocate(
                        0, snapPositionY(place * rowHeight() - bar.getValue()), getWidth() - barWidth, rowHeight());
            }
        }
    }

    private void show(R row, int place) {
        boolean fresh = !Objects.equals(places.put(row, place), place);
        boolean remarked = row.getPseudoClassStates().contains(SELECTED) != (place == marked);
        if (fresh) {
            filler.accept(row, place);
        }
        row.pseudoClassStateChanged(SELECTED, place == marked);
        if (fresh || remarked) {
            // JavaFX has already styled this frame, so new rows need it done for them.
            row.applyCss();
        }
    }

    private double topThatShowsMark() {
        double top = bar.getValue();
        double margin = Math.min(4 * rowHeight(), (getHeight() - rowHeight()) / 2);
        double y = marked * rowHeight();
        if (y >= top && y + 2 * rowHeight() <= top + getHeight()) {
            return top;
        }
        // A step past the foot scrolls by that step, and any other move puts the row near the top.
        return Math.abs(y - top - getHeight()) <= 2 * rowHeight() ? y + 2 * rowHeight() - getHeight() : y - margin;
    }

    private void scrollTo(double top) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), top)));
    }

    private double rowHeight() {
        return Math.rint(USUAL_ROW * textScale.factor());
    }
}
