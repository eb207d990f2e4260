package ucsg.workbench.actions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Fact;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.drawing.DrawingFormat;
import ucsg.drawing.Figure;
import ucsg.drawing.GlossFigure;
import ucsg.drawing.LinkFigure;
import ucsg.drawing.SpanBar;
import ucsg.drawing.SpanBars;
import ucsg.format.io.AtomicFile;
import ucsg.lattice.Lattice;
import ucsg.lexicon.Scheme;
import ucsg.project.Project;
import ucsg.project.editing.Draft;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Sentence;
import ucsg.workbench.editor.ShownLinks;
import ucsg.workbench.editor.ShownSentence;
import ucsg.workbench.session.Prompt;

/** Saves or copies a drawing, after asking of what and in which form. */
public record DrawingActions(WindowServices services, Consumer<String> notices) {
    private static final int PAGE_WIDTH = 760;

    public static Map<String, Figure> figuresOf(ShownSentence shown) {
        Draft draft = shown.draft();
        Scheme scheme = draft.model().scheme();
        SpanBars spans = SpanBars.checkedIn(shown.sentence().content(), scheme.definition(), SpanBar.Look.STRONG);
        Map<String, Figure> figures = figuresOf(scheme, draft.sentence(), draft.lattice(), draft.analysis());
        figures.replaceAll((name, figure) -> figure.withSpans(spans));
        return figures;
    }

    /** The two drawings of a parse, by name: with its rivals, and without. */
    public static Map<String, Figure> figuresOf(Scheme scheme, Sentence sentence, Lattice lattice, Analysis parse) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        figures.put(
                "The lattice, with its likeliest groups",
                Figure.of(scheme, sentence, lattice, parse, Figure.USUAL_RIVALS));
        figures.put("The parse alone", Figure.of(scheme, sentence, lattice, parse, 0));
        return figures;
    }

    /** Offers the sentence on screen: its links if those are shown, or else its groups; and its glosses, if it has any. */
    public void offer(ShownSentence shown, Optional<ShownLinks> links) {
        AnnotatedSentence sentence = shown.sentence().content();
        SchemeDefinition scheme = shown.draft().model().scheme().definition();
        List<String> lines = GlossFigure.usualLinesOf(sentence, scheme);
        if (lines.isEmpty() && links.isPresent()) {
            offer(links.get());
            return;
        }
        List<Prompt.Choice> choices =
                new ArrayList<>(links.map(arcs -> List.of(services.choice("The links", "", () -> offer(arcs))))
                        .orElseGet(() -> choicesOf(figuresOf(shown))));
        if (!lines.isEmpty()) {
            choices.add(services.choice(
                    "A glossed example",
                    String.join(", ", lines),
                    () -> offer(GlossFigure.of(sentence, lines, scheme, shown.isRightToLeft()))));
        }
        services.offer("Draw", choices);
    }

    /** Offers figures by their names, in order. */
    public void offer(Map<String, Figure> figures) {
        if (figures.isEmpty()) {
            throw new BadInputException("There is no sentence on the screen to draw");
        }
        services.offer("Draw", choicesOf(figures));
    }

    private List<Prompt.Choice> choicesOf(Map<String, Figure> figures) {
        return figures.entrySet().stream()
                .map(figure -> services.choice(figure.getKey(), "", () -> offerWidths(figure.getValue())))
                .toList();
    }

    private void offer(GlossFigure figure) {
        offer(
                List.of(DrawingFormat.LATEX, DrawingFormat.TEXT, DrawingFormat.SVG, DrawingFormat.PNG),
                format -> format.draw(figure, PAGE_WIDTH));
    }

    /** A sentence that fits on a page is not asked about. */
    private void offerWidths(Figure figure) {
        if (DrawingFormat.wraps(figure, PAGE_WIDTH)) {
            services.offer(
                    "Wrap the drawing",
                    List.of(
                            services.choice(
                                    "For a slide",
                                    DrawingFormat.USUAL_WIDTH + " pixels wide",
                                    () -> offer(figure, DrawingFormat.USUAL_WIDTH)),
                            services.choice("For a page", PAGE_WIDTH + " pixels wide", () -> offer(figure, PAGE_WIDTH)),
                            services.choice(
                                    "Not at all", "one row, however long", () -> offer(figure, Integer.MAX_VALUE))));
        } else {
            offer(figure, PAGE_WIDTH);
        }
    }

    /** Offers the links on screen, as arcs over a line of text. */
    private void offer(ShownLinks shown) {
        LinkFigure figure = LinkFigure.of(
                shown.draft().units().words(),
                shown.sentence().analysis(),
                shown.draft().facts().stream()
                        .filter(link -> link.head() != Fact.NO_HEAD)
                        .toList(),
                shown.sentence().isRightToLeft());
        offer(List.of(DrawingFormat.SVG, DrawingFormat.TIKZ), format -> format.draw(figure));
    }

    private void offer(Figure figure, int width) {
        offer(DrawingFormat.OF_LATTICES, format -> format.draw(figure, width));
    }

    private void offer(List<DrawingFormat> formats, Function<DrawingFormat, byte[]> drawing) {
        services.offer(
                "Save or copy the drawing",
                Stream.concat(
                                formats.stream()
                                        .map(format -> services.choice(
                                                "Save as " + format.title() + "…",
                                                "",
                                                () -> save(drawing.apply(format), format))),
                                formats.stream()
                                        .map(format -> services.choice(
                                                "Copy as " + format.title(),
                                                "",
                                                () -> copy(drawing.apply(format), format))))
                        .toList());
    }

    private void save(byte[] drawing, DrawingFormat format) {
        services.choosers()
                .fileToWrite("Save the drawing", "drawing." + format.extension())
                .ifPresent(file -> {
                    if (file.toString().endsWith(Project.EXTENSION)) {
                        throw new BadInputException(
                                file + ": that ending is for projects; give the drawing another name");
                    }
                    AtomicFile.writeBytes(file, drawing);
                    notices.accept("Saved the drawing as " + file.getFileName());
                });
    }

    private void copy(byte[] drawing, DrawingFormat format) {
        Clipboard.getSystemClipboard()
                .setContent(
                        format == DrawingFormat.PNG
                                ? Map.of(DataFormat.IMAGE, new Image(new ByteArrayInputStream(drawing)))
                                : Map.of(DataFormat.PLAIN_TEXT, new String(drawing, UTF_8)));
        notices.accept("Copied the drawing as " + format.title());
    }
}
