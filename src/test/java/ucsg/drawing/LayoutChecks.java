package ucsg.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ucsg.drawing.LatticeLayout.Box;
import ucsg.drawing.LatticeLayout.PlacedArc;
import ucsg.drawing.LatticeLayout.PlacedText;

/** What must hold of every layout. */
public final class LayoutChecks {
    private static final double ROUNDING = 0.01;

    private LayoutChecks() {}

    public static void assertNothingOverlapsOrSticksOut(LatticeLayout layout) {
        List<Box> boxes = new ArrayList<>(Stream.concat(
                        layout.arcs().stream().map(PlacedArc::label),
                        layout.tokens().stream().flatMap(token -> Stream.of(token.word(), token.tag())))
                .filter(text -> !text.text().isEmpty())
                .map(PlacedText::plate)
                .toList());
        layout.nodes()
                .forEach(node -> boxes.add(new Box(
                        node.centre().x() - node.radius(),
                        node.centre().y() - node.radius(),
                        node.centre().x() + node.radius(),
                        node.centre().y() + node.radius())));
        layout.spans().forEach(span -> boxes.add(span.box()));
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            Box box = boxes.get(i);
            if (box.left() < 0 || box.top() < 0 || box.right() > layout.width() || box.bottom() > layout.height()) {
                faults.add(box + " sticks out");
            }
            boxes.subList(0, i).stream()
                    .filter(other -> overlap(box, other))
                    .forEach(other -> faults.add(box + " lies over " + other));
        }
        assertThat(faults).as("in %s", layout.figure().words()).isEmpty();
    }

    private static boolean overlap(Box one, Box other) {
        return Math.min(one.right(), other.right()) - Math.max(one.left(), other.left()) > ROUNDING
                && Math.min(one.bottom(), other.bottom()) - Math.max(one.top(), other.top()) > ROUNDING;
    }
}
