package ucsg.format.brat;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.base.Commentary;
import ucsg.format.base.ParsedSentence;
import ucsg.format.base.SentenceWriter;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.SpanLabels;
import ucsg.format.io.AtomicFile;
import ucsg.format.io.Spacing;
import ucsg.links.Relations;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Group;
import ucsg.syntax.Sentence;
import ucsg.syntax.Token;

/**
 * Writes brat's stand-off annotations: a span for each group, a span for each token with its tag as the type, an
 * attribute on each sentence's first token, and a relation for each link. Offsets count code points, as brat's do.
 */
final class BratWriter implements SentenceWriter {
    static final String SENTENCE_START = "SentenceStart";
    private static final Pattern ON_ONE_LINE = Pattern.compile("[^\\p{Cc}\\p{Zl}\\p{Zp}]+");

    private final StringBuilder text = new StringBuilder();
    private final BratNotes notes = new BratNotes();
    private final BratConfiguration configuration = new BratConfiguration();
    /** Where the current document starts in the text; absent while sentences are laid out here, one a line. */
    private OptionalInt document = OptionalInt.empty();

    private int cursor;
    private int codePointsToCursor;
    private long spans;
    private long attributes;
    private long relations;

    /** Annotators in brat can choose only what is declared, so labels that no sentence has are declared too. */
    @Override
    public void expect(SchemeDefinition scheme) {
        for (LabelKind kind : List.of(LabelKind.TYPE, LabelKind.TAG)) {
            scheme.inUse(kind).forEach(label -> configuration.entity(label.name()));
        }
        for (Layer layer : Spans.layersIn(scheme)) {
            scheme.inUse(Spans.typesOf(layer)).forEach(label -> configuration.entity(label.name()));
            configuration.attribute(BratLayers.IN + layer);
        }
        scheme.inUse(Relations.KIND).forEach(label -> configuration.relation(label.name()));
    }

    @Override
    public void startDocument(Supplier<String> source) {
        if (!text.isEmpty()) {
            text.append(text.charAt(text.length() - 1) == '\n' ? "\n" : "\n\n");
        }
        document = OptionalInt.of(text.length());
        text.append(source.get());
    }

    @Override
    public void addCommentary(Commentary commentary, SourceMetadata metadata) {
        notes.expect(commentary);
    }

    @Override
    public String textOf(ParsedSentence parsed) {
        Sentence sentence = parsed.sentence();
        Analysis analysis = parsed.top();
        // An empty word shares its neighbour's offsets, so its sentence is written again at the end of the text.
        boolean isInText = document.isPresent()
                && sentence.tokens().stream().map(Token::start).distinct().count() == sentence.size();
        List<Token> tokens = isInText ? sentence.tokens() : laidOut(sentence.tokens());
        int base = isInText ? document.getAsInt() : 0;
        StringBuilder lines = new StringBuilder();
        long[] ids = new long[tokens.size()];
        Deque<Group> waiting = new ArrayDeque<>(parsed.spans());
        Deque<Fact> layered = new ArrayDeque<>(SpanLabels.outerFirst(parsed.spanLayers().stream()
                .flatMap(layer -> parsed.spansIn(layer).stream())
                .toList()));
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            while (!waiting.isEmpty() && waiting.element().start() == i) {
                Group group = waiting.remove();
                lines.append(span(
                        group.type().name(),
                        base + token.start(),
                        base + tokens.get(group.end() - 1).end()));
                notes.addGroup(group, "T" + spans);
            }
            while (!layered.isEmpty() && layered.element().start() == i) {
                Fact span = layered.remove();
                lines.append(span(
                                span.label(),
                                base + token.start(),
                                base + tokens.get(span.end() - 1).end()))
                        .append(attribute(BratLayers.IN + span.layer()));
            }
            lines.append(span(analysis.tags().get(i).name(), base + token.start(), base + token.end()));
            ids[i] = spans;
            if (i == 0) {
                lines.append(attribute(SENTENCE_START));
                parsed.metadata()
                        .uncheckedLayers()
                        .forEach(layer -> lines.append(attribute(BratLayers.UNCHECKED + layer)));
            }
        }
        List<Fact> links = parsed.links(1);
        for (Fact link : links) {
            // A reader finds the root as the head that has none, unless it is alone or has a relation of its own.
            if (link.head() != Fact.ROOT || links.size() == 1 || !link.label().equals(Relations.ROOT)) {
                long head = ids[link.head() == Fact.ROOT ? link.start() : link.head()];
                lines.append("R" + ++relations + "\t" + configuration.relation(link.label()) + " Arg1:T" + head
                        + " Arg2:T" + ids[link.start()] + "\n");
                notes.addLink(link.start(), "R" + relations);
            }
        }
        return lines + notes.linesFor(ids);
    }

    @Override
    public void saveBeside(Path annotations) throws IOException {
        saveText(annotations);
        configuration.saveBeside(annotations);
    }

    /** A text that has no annotations beside it is somebody's original, and is never replaced. */
    private void saveText(Path annotations) throws IOException {
        Path file = BratFormat.withEnding(annotations, "txt");
        if (file.equals(annotations)) {
            throw new BadInputException(file + ": brat's text takes this name; end the annotations' name in .ann");
        }
        if (Files.isRegularFile(file)
                && Arrays.equals(Files.readAllBytes(file), text.toString().getBytes(UTF_8))) {
            return;
        }
        if (Files.exists(file) && !Files.exists(annotations)) {
            throw new BadInputException(
                    file + ": brat's text would replace this file, which differs from it; choose another name");
        }
        AtomicFile.write(file, out -> out.append(text));
    }

    private List<Token> laidOut(List<Token> tokens) {
        if (!text.isEmpty() && text.charAt(text.length() - 1) != '\n') {
            text.append('\n');
        }
        List<Token> placed = new ArrayList<>();
        int offset = text.length();
        for (int i = 0; i < tokens.size(); i++) {
            placed.add(Token.at(offset, tokens.get(i).text()));
            offset = placed.get(i).end() + (Spacing.touchesNext(tokens, i) ? 0 : 1);
        }
        text.append(Spacing.textOf(tokens)).append('\n');
        return placed;
    }

    /** A span may not hold a line end, so one that wraps is written as fragments. */
    private String span(String type, int start, int end) {
        StringJoiner offsets = new StringJoiner(";");
        StringJoiner quoted = new StringJoiner(" ");
        Matcher fragment = ON_ONE_LINE.matcher(text).region(start, end);
        while (fragment.find()) {
            offsets.add(codePointsTo(fragment.start()) + " " + codePointsTo(fragment.end()));
            quoted.add(fragment.group());
        }
        return "T" + ++spans + "\t" + configuration.entity(type) + " " + offsets + "\t" + quoted + "\n";
    }

    /** An attribute of the last span. */
    private String attribute(String name) {
        return "A" + ++attributes + "\t" + configuration.attribute(name) + " T" + spans + "\n";
    }

    private int codePointsTo(int index) {
        codePointsToCursor +=
                index >= cursor ? text.codePointCount(cursor, index) : -text.codePointCount(index, cursor);
        cursor = index;
        return codePointsToCursor;
    }
}
