package ucsg.drawing;

import java.util.List;
import ucsg.drawing.Arc.Emphasis;
import ucsg.drawing.LatticeLayout.PlacedArc;
import ucsg.drawing.LatticeLayout.PlacedNode;
import ucsg.drawing.LatticeLayout.PlacedSpan;
import ucsg.drawing.LatticeLayout.PlacedText;
import ucsg.drawing.LatticeLayout.PlacedToken;
import ucsg.drawing.LatticeLayout.Position;

/** Paints a layout on white paper. Each kind of file says how to draw a curve, a plate and a text; colours are 0xRRGGBB. */
interface LayoutPainter {
    int PAPER = 0xffffff;
    int INK = 0x1f2328;
    int MUTED = 0x57606a;

    /** Draws one of an arc's {@linkplain PlacedArc#strokes strokes}. */
    void curve(List<Position> points, double weight, int colour);

    /** Draws a rounded rectangle around a point. */
    void plate(Position centre, double width, double height, double radius, int fill, int edge);

    /** Draws text whose baseline has its middle at a point. */
    void text(Position baseline, String text, TextStyle style, int colour);

    default void draw(LatticeLayout layout) {
        Figure figure = layout.figure();
        for (PlacedArc placed : layout.arcs()) {
            int tint = mix(figure.colourOf(placed.arc().group().type()), PAPER, 0.9);
            placed.band().ifPresent(band -> plate(band.centre(), band.width(), band.height(), 5, tint, tint));
        }
        for (PlacedArc placed : layout.arcs()) {
            Arc arc = placed.arc();
            double paleness = arc.emphasis() == Emphasis.FADED ? 0.75 : arc.isUnlikely() && !arc.isChosen() ? 0.4 : 0;
            int colour = mix(figure.colourOf(arc.group().type()), PAPER, paleness);
            placed.strokes().forEach(stroke -> curve(stroke, placed.weight(), colour));
        }
        layout.arcs().stream()
                .filter(placed -> !placed.label().text().isEmpty())
                .forEach(placed ->
                        label(placed, figure.colourOf(placed.arc().group().type())));
        for (PlacedSpan placed : layout.spans()) {
            int colour = figure.colourOf(placed.bar().colourKey());
            plate(
                    placed.box().centre(),
                    placed.box().width(),
                    placed.box().height(),
                    6,
                    mix(colour, PAPER, 0.87),
                    colour);
            centred(placed.label().centre(), placed.label().text(), TextStyle.TYPE, mix(colour, 0, 0.35));
        }
        for (PlacedNode node : layout.nodes()) {
            plate(node.centre(), 2 * node.radius(), 2 * node.radius(), node.radius(), PAPER, MUTED);
            centred(node.centre(), node.label(), TextStyle.TAG, INK);
        }
        for (PlacedToken token : layout.tokens()) {
            centred(token.word().centre(), token.word().text(), TextStyle.WORD, INK);
            centred(token.tag().centre(), token.tag().text(), TextStyle.TAG, MUTED);
        }
    }

    private void label(PlacedArc placed, int colour) {
        PlacedText label = placed.label();
        int dark = mix(colour, 0, 0.35);
        boolean solid = placed.arc().isChosen() || placed.arc().emphasis() == Emphasis.LIT;
        plate(
                label.centre(),
                label.width(),
                TextStyle.TYPE.plateHeight(),
                6,
                solid ? dark : mix(colour, PAPER, 0.87),
                solid ? PAPER : colour);
        centred(label.centre(), label.text(), TextStyle.TYPE, solid ? PAPER : dark);
    }

    /** Draws text around a point, unless it is empty. */
    default void centred(Position centre, String text, TextStyle style, int colour) {
        if (!text.isEmpty()) {
            text(new Position(centre.x(), centre.y() + 0.34 * style.size()), text, style, colour);
        }
    }

    /** A colour, moved some of the way towards another. */
    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round(((from >> shift) & 0xff) * (1 - share) + ((to >> shift) & 0xff) * share) << shift;
        }
        return mixed;
    }
}
