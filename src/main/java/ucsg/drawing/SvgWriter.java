package ucsg.drawing;

import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import ucsg.drawing.LatticeLayout.Position;

/** Draws as SVG, with text as text. */
final class SvgWriter implements LayoutPainter, GlossLayout.Painter {
    private final Formatter out = new Formatter(Locale.ROOT);

    private SvgWriter() {}

    static String of(Figure figure, double width) {
        LatticeLayout layout = LatticeLayout.forPaper(figure, TextStyle::guessWidth, width);
        return of(figure.words(), layout.width(), layout.height(), painter -> painter.draw(layout));
    }

    static String of(LinkFigure figure) {
        LinkLayout layout = new LinkLayout(figure, TextStyle::guessWidth);
        return of(figure.cells(), layout.width(), layout.height(), layout::paint);
    }

    static String of(GlossFigure figure, double width) {
        GlossLayout layout = new GlossLayout(figure, TextStyle::guessWidth, width);
        return of(figure.words(), layout.width(), layout.height(), layout::paint);
    }

    private static String of(List<String> words, double width, double height, Consumer<SvgWriter> painting) {
        SvgWriter svg = new SvgWriter();
        svg.out.format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.0f\" height=\"%2$.0f\" viewBox=\"0 0 %1$.0f %2$.0f\""
                        + " font-family=\"'Noto Sans', sans-serif\" text-anchor=\"middle\">\n<title>%3$s</title>\n"
                        + "<rect width=\"100%%\" height=\"100%%\" fill=\"#ffffff\"/>\n",
                width, height, escaped(String.join(" ", words)));
        painting.accept(svg);
        return svg.out + "</svg>\n";
    }

    @Override
    public void curve(List<Position> points, double weight, int colour) {
        out.format("<path d=\"");
        for (int i = 0; i < points.size(); i++) {
            out.format(
                    "%c%.1f,%.1f",
                    "MC  LC  ".charAt(i), points.get(i).x(), points.get(i).y());
        }
        out.format("\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%.1f\"/>\n", colour, weight);
    }

    @Override
    public void plate(Position centre, double width, double height, double radius, int fill, int edge) {
        out.format(
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%.1f\" fill=\"#%06x\" stroke=\"#%06x\"/>\n",
                centre.x() - width / 2, centre.y() - height / 2, width, height, radius, fill, edge);
    }

    @Override
    public void text(Position baseline, String text, TextStyle style, int colour) {
        out.format(
                "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.0f\"%s fill=\"#%06x\">%s</text>\n",
                baseline.x(),
                baseline.y(),
                style.size(),
                style.isBold() ? " font-weight=\"bold\"" : "",
                colour,
                escaped(text));
    }

    @Override
    public void write(Position edge, boolean endsThere, List<GlossFigure.Run> runs, boolean isItalic) {
        double size = TextStyle.WORD.size();
        out.format(
                "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.0f\" text-anchor=\"%s\"%s fill=\"#%06x\">",
                edge.x(), edge.y(), size, endsThere ? "end" : "start", isItalic ? " font-style=\"italic\"" : "", INK);
        for (GlossFigure.Run run : runs) {
            if (run.isSmallCapitals()) {
                out.format(
                        "<tspan font-size=\"%.0f\">%s</tspan>", size * GlossLayout.SMALL_CAPITALS, escaped(run.text()));
            } else {
                out.format("%s", escaped(run.text()));
            }
        }
        out.format("</text>\n");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
