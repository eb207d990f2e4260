package ucsg.format.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.lexicon.Scheme;
import ucsg.links.LinkedGroups;
import ucsg.links.Links;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Parse;
import ucsg.syntax.Sentence;
import ucsg.text.Tokeniser;

/**
 * A sentence to be written.
 *
 * @param metadata what else its source said about it
 * @param parses best first; none if only other layers than tags and groups are checked
 * @param tagProbabilities for each token, how likely its tag in the top parse is right; empty if that is not known
 * @param suggested those of the source's further facts that a model suggests, with how likely each is
 * @param checked whether its one parse is an annotator's
 * @param number its place in the file, from 1
 * @param id what its project calls it, if it is from one
 * @param starts the document that it is the first to be written of
 * @param scheme the scheme, if the writer has been told to expect its further layers
 */
public record ParsedSentence(
        AnnotatedSentence source,
        SourceMetadata metadata,
        List<Parse> parses,
        List<Double> tagProbabilities,
        Map<Fact, Double> suggested,
        boolean checked,
        long number,
        Optional<SentenceId> id,
        Optional<DocumentStart> starts,
        Optional<Scheme> scheme,
        OutputFile file) {
    /**
     * What holds for the whole of a file that is being written.
     *
     * @param ranked whether it has several parses a sentence, and so must mark their ranks
     * @param keepsSource whether to write even those details of the source that change the format's usual shape
     * @param columns the further columns that its sentences have
     * @param layerColumns those of them that hold fields or span layers
     */
    public record OutputFile(
            boolean ranked, boolean keepsSource, List<String> columns, List<String> layerColumns, UniqueNames ids) {
        public OutputFile(boolean ranked, boolean keepsSource, UniqueNames ids) {
            this(ranked, keepsSource, List.of(), List.of(), ids);
        }
    }

    public Sentence sentence() {
        return source.sentence();
    }

    /** Whether the file has the layer of links, though this sentence's may be empty. If not, the source's own are written back. */
    public boolean writesLinks() {
        return writesLinks(source, scheme);
    }

    public static boolean writesLinks(AnnotatedSentence source, Optional<Scheme> scheme) {
        return source.annotations().containsKey(Links.NAME)
                || (scheme.isPresent()
                        && Links.layerIn(scheme.get().definition()).isPresent());
    }

    /** The links that go with the parse of a rank; empty if there are none. Only the top parse has any. */
    public List<Fact> links(int rank) {
        return rank > 1
                ? List.of()
                : Links.workIn(source).flatMap(LayerWork::checked).orElse(List.of());
    }

    /** The same with a link for every word, where any of the source's links inside groups are kept. */
    public List<Fact> wordLinks(int rank, List<Fact> ofSource) {
        List<Fact> links = links(rank);
        return links.isEmpty() || links.get(0).layer().equals(Links.BETWEEN_WORDS)
                ? links
                : new LinkedGroups(top().groups(), sentence().words()).betweenWords(links, ofSource);
    }

    /** The top parse. A sentence that has none has the tags that its source gave, and no groups. */
    public Analysis top() {
        return parses.isEmpty()
                ? new Analysis(
                        sentence().tokens().stream()
                                .map(token ->
                                        token.tags().size() == 1 ? token.tags().get(0) : SchemeDefinition.NO_TAG)
                                .toList(),
                        List.of())
                : parses.get(0).analysis();
    }

    /** The top parse's groups, and the source's spans that overlapped its groups. They are in order, with outer ones first. */
    public List<Group> spans() {
        List<Group> groups = top().groups();
        return Stream.concat(
                        groups.stream(),
                        metadata.overlapping().stream()
                                .filter(span -> checked
                                        && span.start() < span.end()
                                        && span.end() <= sentence().size()
                                        && !span.type().isBlank())
                                .filter(span -> groups.stream()
                                        .noneMatch(group -> group.start() == span.start()
                                                && group.end() == span.end()
                                                && LabelName.withoutSpaces(
                                                                group.type().name())
                                                        .equals(LabelName.withoutSpaces(span.type()))))
                                .map(span -> new Group(new GroupType(span.type()), span.start(), span.end())))
                .sorted(Comparator.comparingInt(Group::start).thenComparingInt(span -> -span.end()))
                .toList();
    }

    /** A label for each token. If the groups are unchecked it is {@code _}, since {@code O} would say that there are none. */
    public List<String> groupLabels(Analysis analysis) {
        return parses.isEmpty() ? Collections.nCopies(sentence().size(), "_") : GroupLabels.of(analysis);
    }

    /** The span layers that it is written with, even if they are unchecked in it. */
    public List<Layer> spanLayers() {
        return scheme.map(given -> Spans.layersIn(given.definition()))
                .orElseGet(() -> source.facts().stream()
                        .map(Fact::layer)
                        .filter(Spans::isSpanLayer)
                        .distinct()
                        .toList());
    }

    /** A layer's spans, with outer ones first. */
    public List<Fact> spansIn(Layer layer) {
        return SpanLabels.outerFirst(source.workIn(layer).checked().orElse(List.of()));
    }

    public boolean ranked() {
        return file.ranked();
    }

    /** Its number in its project, or else its place in the file. */
    public long lastingNumber() {
        return id.map(SentenceId::number).orElse(number);
    }

    /** Takes an id that nothing else in the file has: its project's, the source's if it can, or else its number. */
    public String takeId(int rank) {
        return id.map(SentenceId::name).orElseGet(() -> file.ids().take(wantedId() + (rank > 1 ? "-p" + rank : "")));
    }

    /** The same, for a format whose ids are numbers: an id that is taken gives way to a free number. */
    public String takeNumeral(int rank) {
        return id.map(SentenceId::numeral)
                .orElseGet(() -> rank > 1 ? takeId(rank) : file.ids().takeOrNumber(wantedId(), number));
    }

    private String wantedId() {
        return SentenceId.writable(metadata.id().orElse(String.valueOf(number)));
    }

    /** The words for a format that splits at spaces: escaped as their source had them, or else as {@link Escapes} does. */
    public List<String> escapedWords() {
        List<String> words = new ArrayList<>(sentence().words());
        for (int i = 0; i < words.size(); i++) {
            String written = metadata.cell(SourceMetadata.SPELLINGS, i);
            boolean holds = Escapes.unescape(written).equals(words.get(i))
                    && written.chars().noneMatch(Tokeniser::isSpace);
            words.set(i, holds ? written : Escapes.escape(words.get(i), ""));
        }
        return words;
    }

    /** Joins the texts of the parses, each made from a parse and its rank, counted from 1. */
    public String eachParse(BiFunction<Parse, Integer, String> textOf) {
        if (parses.isEmpty()) {
            return textOf.apply(new Parse(top(), 0, 1, Set.of()), 1);
        }
        StringBuilder text = new StringBuilder();
        for (int rank = 1; rank <= parses.size(); rank++) {
            text.append(textOf.apply(parses.get(rank - 1), rank));
        }
        return text.toString();
    }
}
