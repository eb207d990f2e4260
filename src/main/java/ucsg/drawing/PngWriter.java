package ucsg.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.AttributedString;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import ucsg.drawing.LatticeLayout.Position;
import ucsg.drawing.TextStyle.TextMeasure;
import ucsg.syntax.BadInputException;

/** Draws as PNG, with the system's fonts. It needs no display. */
final class PngWriter implements LayoutPainter, GlossLayout.Painter {
    private static final double SCALE = 2;
    private static final double MOST_PIXELS = 16e6;
    private static final double WIDEST = 30_000;
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    private record Picture(double width, double height, Consumer<PngWriter> painting) {}

    private final Graphics2D paper;
    private final HanForms forms;

    private PngWriter(Graphics2D paper, HanForms forms) {
        this.paper = paper;
        this.forms = forms;
    }

    static byte[] of(Figure figure, double width) {
        return of(HanForms.of(figure), measure -> {
            LatticeLayout layout = LatticeLayout.forPaper(figure, measure, width);
            return new Picture(layout.width(), layout.height(), painter -> painter.draw(layout));
        });
    }

    static byte[] of(GlossFigure figure, double width) {
        return of(figure.hanForms(), measure -> {
            GlossLayout layout = new GlossLayout(figure, measure, width);
            return new Picture(layout.width(), layout.height(), layout::paint);
        });
    }

    private static byte[] of(HanForms forms, Function<TextMeasure, Picture> layout) {
        // Otherwise AWT looks for a display, and on a Mac contends with JavaFX for the main thread.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            TextMeasure measure = (text, style) -> widthOf(text, fontFor(text, style, forms));
            ImageIO.write(imageOf(layout.apply(measure), forms), "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (LinkageError | InternalError e) {
            throw new BadInputException(
                    "PNG needs fonts, and this Java finds none; install fontconfig and a font, or draw as SVG", e);
        }
        return bytes.toByteArray();
    }

    @Override
    public void curve(List<Position> points, double weight, int colour) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        for (List<Position> half : List.of(points.subList(0, 4), points.subList(4, 8))) {
            path.lineTo(half.get(0).x(), half.get(0).y());
            Position first = half.get(1);
            Position second = half.get(2);
            Position end = half.get(3);
            path.curveTo(first.x(), first.y(), second.x(), second.y(), end.x(), end.y());
        }
        paper.setColor(new Color(colour));
        paper.setStroke(new BasicStroke((float) weight, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        paper.draw(path);
    }

    @Override
    public void plate(Position centre, double width, double height, double radius, int fill, int edge) {
        RoundRectangle2D plate = new RoundRectangle2D.Double(
                centre.x() - width / 2, centre.y() - height / 2, width, height, 2 * radius, 2 * radius);
        paper.setColor(new Color(fill));
        paper.fill(plate);
        paper.setColor(new Color(edge));
        paper.setStroke(new BasicStroke(1));
        paper.draw(plate);
    }

    @Override
    public void text(Position baseline, String text, TextStyle style, int colour) {
        paper.setColor(new Color(colour));
        paper.setFont(fontFor(text, style, forms));
        paper.drawString(text, (float) (baseline.x() - widthOf(text, paper.getFont()) / 2), (float) baseline.y());
    }

    @Override
    public void write(Position edge, boolean endsThere, List<GlossFigure.Run> runs, boolean isItalic) {
        AttributedString text =
                new AttributedString(runs.stream().map(GlossFigure.Run::text).collect(Collectors.joining()));
        int start = 0;
        for (GlossFigure.Run run : runs) {
            float size = (float) (TextStyle.WORD.size() * (run.isSmallCapitals() ? GlossLayout.SMALL_CAPITALS : 1));
            text.addAttribute(
                    TextAttribute.FONT,
                    fontFor(run.text(), TextStyle.WORD, forms).deriveFont(isItalic ? Font.ITALIC : Font.PLAIN, size),
                    start,
                    start + run.text().length());
            start += run.text().length();
        }
        TextLayout line = new TextLayout(text.getIterator(), METRICS);
        paper.setColor(new Color(INK));
        line.draw(paper, (float) edge.x() - (endsThere ? line.getAdvance() : 0), (float) edge.y());
    }

    private static BufferedImage imageOf(Picture layout, HanForms forms) {
        double scale = Math.min(
                SCALE, Math.min(WIDEST / layout.width(), Math.sqrt(MOST_PIXELS / layout.width() / layout.height())));
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(layout.width() * scale),
                (int) Math.ceil(layout.height() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D paper = image.createGraphics();
        paper.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        paper.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        paper.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        paper.setColor(new Color(PAPER));
        paper.fillRect(0, 0, image.getWidth(), image.getHeight());
        paper.scale(scale, scale);
        layout.painting().accept(new PngWriter(paper, forms));
        paper.dispose();
        return image;
    }

    private static double widthOf(String text, Font font) {
        return font.getStringBounds(text, METRICS).getWidth();
    }

    private static Font fontFor(String text, TextStyle style, HanForms forms) {
        int weight = style.isBold() ? Font.BOLD : Font.PLAIN;
        Font usual = new Font(Font.SANS_SERIF, weight, (int) style.size());
        return ScriptFonts.of(text).stream()
                .flatMap(script -> ScriptFonts.familiesFor(script, forms).stream())
                .map(family -> new Font(family, weight, usual.getSize()))
                .filter(font -> font.getFamily().equals(font.getName()) && font.canDisplayUpTo(text) < 0)
                .findFirst()
                .orElse(usual);
    }
}
