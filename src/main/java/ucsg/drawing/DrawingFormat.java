package ucsg.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.syntax.BadInputException;

/** The kinds of file that a figure can be drawn as. */
public enum DrawingFormat {
    SVG("SVG", "svg"),
    PNG("PNG", "png"),
    DOT("Graphviz", "dot"),
    TIKZ("TikZ", "tex"),
    /** The same as {@link #TIKZ}, by a name that suits a glossed example too. */
    LATEX("LaTeX", "tex"),
    TEXT("plain text", "txt");

    /** Those that a lattice is drawn as. */
    public static final List<DrawingFormat> OF_LATTICES = List.of(SVG, PNG, DOT, TIKZ);

    /** The width of a slide, in pixels. */
    public static final int USUAL_WIDTH = 1200;

    /** The least width that holds a word and its margins. */
    public static final int LEAST_WIDTH = 200;

    private final String title;
    private final String extension;

    DrawingFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    /** The format that a file's name asks for. */
    public static Optional<DrawingFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension) || name.endsWith("." + format))
                .findFirst();
    }

    /** Whether a figure takes more than one row at some width. */
    public static boolean wraps(Figure figure, double width) {
        return new RowPlan(figure, TextStyle::guessWidth, NodeSpacing.ROOMY, width).rows() > 1;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    /**
     * The file's content. All but PNG are UTF-8 text.
     *
     * @param width in pixels, at which the sentence wraps; Graphviz does not wrap
     */
    public byte[] draw(Figure figure, double width) {
        return switch (this) {
            case SVG -> SvgWriter.of(figure, width).getBytes(UTF_8);
            case PNG -> PngWriter.of(figure, width);
            case DOT -> DotWriter.of(figure).getBytes(UTF_8);
            case TIKZ, LATEX -> TikzWriter.of(figure, width).getBytes(UTF_8);
            case TEXT -> throw new BadInputException("only a glossed example is drawn as text");
        };
    }

    /**
     * The file's content, for links.
     *
     * @throws BadInputException unless this is SVG or TikZ
     */
    public byte[] draw(LinkFigure figure) {
        return switch (this) {
            case SVG -> SvgWriter.of(figure).getBytes(UTF_8);
            case TIKZ, LATEX -> TikzDependencyWriter.of(figure).getBytes(UTF_8);
            case PNG, DOT, TEXT -> throw new BadInputException("links are drawn as svg or tikz, not as " + this);
        };
    }

    /**
     * The file's content, for a glossed example. LaTeX wraps it at the page's width.
     *
     * @throws BadInputException if this is Graphviz
     */
    public byte[] draw(GlossFigure figure, double width) {
        return switch (this) {
            case SVG -> SvgWriter.of(figure, width).getBytes(UTF_8);
            case PNG -> PngWriter.of(figure, width);
            case TIKZ, LATEX -> ExpexWriter.of(figure).getBytes(UTF_8);
            case TEXT -> GlossText.of(figure, width).getBytes(UTF_8);
            case DOT ->
                throw new BadInputException("a glossed example is drawn as svg, png, latex or text, not as " + this);
        };
    }

    /** The name that users write. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
