package ucsg.format.ssf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.base.Escapes;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.GroupLabels;
import ucsg.format.base.LabelColumn;
import ucsg.format.base.MarkupTag;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceQueue;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SentenceWriter;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.base.ValuePlace;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineFault;
import ucsg.format.io.SourceLine;
import ucsg.links.Links;
import ucsg.syntax.GroupType;
import ucsg.syntax.Tag;

/**
 * The Shakti Standard Format of Bharati, Sangal and Sharma. Within {@code <Sentence>}, each row has an address, a token,
 * its tag and a feature structure. A chunk's row has {@code ((} for its token, and a row with {@code ))} closes it.
 */
public final class SsfFormat extends Format implements Format.CanRead, Format.CanWrite {
    /** The column of the metadata that holds the tokens' feature structures. */
    static final String FEATURES = "fs";

    private static final String NO_TAG = "unk";
    private static final Pattern ADDRESS = Pattern.compile("\\d++(\\.\\d++){0,50}+");

    private static final Pattern CHUNK = Pattern.compile("\\s*+[\\d.]++\\s++\\(\\(\\s++\\S");

    /** Names that a reader would take for no tag, for the chunk around a whole sentence, or for a feature structure. */
    private static final Pattern RESERVED_TAG = Pattern.compile(NO_TAG + "|<(fs|af|ne)\\b.*");

    private static final Pattern RESERVED_TYPE = Pattern.compile("SSF|<(fs|af|ne)\\b.*");

    public SsfFormat() {
        super("ssf", "ssf", "the Shakti Standard Format", Trait.MAY_BE_UNSTARTED, Trait.HOLDS_LINKS, Trait.HOLDS_NOTES);
    }

    @Override
    public Optional<ValuePlace> placeFor(Layer layer, String name) {
        return Stream.of(name.replace(SsfAttribute.OF_CHUNKS, ""), layer.name())
                .map(column -> ValuePlace.usualName(ValuePlace.headingFor(layer, column)))
                .filter(attribute -> attribute.matches(FeatureStructure.NAME + "+"))
                .findFirst()
                .map(attribute -> new SsfAttribute(attribute, layer.kind().restsOnGroups()));
    }

    static String cellOf(Tag tag) {
        return tag.equals(SchemeDefinition.NO_TAG) ? NO_TAG : cellOf(tag.name(), RESERVED_TAG);
    }

    static String cellOf(GroupType type) {
        return cellOf(type.name(), RESERVED_TYPE);
    }

    private static String cellOf(String name, Pattern reserved) {
        String escaped = Escapes.escapeName(name);
        return reserved.matcher(escaped).matches() ? Escapes.disguise(escaped) : escaped;
    }

    @Override
    public boolean recognises(FileSample sample) {
        List<SourceLine> rows = sample.lines.stream()
                .dropWhile(line -> !line.text().stripLeading().startsWith("<Sentence"))
                .filter(line -> !line.text().stripLeading().startsWith("<"))
                .toList();
        Predicate<SourceLine> closes = line -> line.text().strip().equals("))");
        return FileSample.mostly(
                        rows,
                        line -> closes.test(line)
                                || (line.items().size() > 1
                                        && ADDRESS.matcher(line.items().get(0)).matches()))
                || (sample.lines.stream().anyMatch(line -> line.startsWith(CHUNK))
                        && sample.lines.stream().anyMatch(closes));
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        SsfReader reader = new SsfReader(context);
        return reader.queue.byLines(reader::take, reader::endSentence);
    }

    @Override
    public SentenceWriter writer() {
        return new SsfWriter(this);
    }

    /** Reads SSF. The outermost chunks are the groups. Those inside them, and all feature structures, are kept. */
    private final class SsfReader {
        /** The expanded form has no rows for chunks, and names each word's chunk among its features. */
        private static final Pattern CHUNK_NAME = Pattern.compile("\\bchunkType=['\"]?(?:head|child):([^\\s'\">]++)");

        private record OpenChunk(String type, String features, int start, int line) {
            /** The row of address 0 wraps the whole sentence. */
            boolean isRoot() {
                return type.equals("SSF");
            }
        }

        private final ReaderContext context;
        private final SentenceQueue queue;
        private final Deque<OpenChunk> open = new ArrayDeque<>();
        private final boolean isExpanded;

        private String lastChunk = "";
        private boolean inSentence;
        private boolean hasChunks;
        private boolean hasLinks;

        SsfReader(ReaderContext context) {
            this.context = context;
            queue = new SentenceQueue(context.lines());
            hasChunks = context.lines().sample().stream()
                    .map(SsfReader::cellsOf)
                    .anyMatch(
                            cells -> cells.get(1).equals("((") && !cells.get(2).equals("SSF"));
            isExpanded = !hasChunks && context.lines().sample().stream().anyMatch(line -> line.contains(CHUNK_NAME));
            hasChunks |= isExpanded;
            hasLinks = context.lines().sample().stream()
                    .anyMatch(line -> !SsfLinks.linkIn(line.text()).isEmpty());
        }

        private void take(SourceLine line) {
            Optional<MarkupTag> tag = MarkupTag.on(line.text());
            List<String> cells = cellsOf(line);
            boolean isRow = cells.get(1).equals("))")
                    || (ADDRESS.matcher(cells.get(0)).matches() && !cells.get(1).isEmpty());
            if (line.isBlank()) {
                if (!inSentence) {
                    endSentence();
                }
            } else if (tag.filter(found -> found.isNamed("Sentence")).isPresent()) {
                endSentence();
                inSentence = tag.get().kind() == MarkupTag.Kind.OPEN;
                tag.get().describe(queue.metadata());
            } else if (tag.filter(found -> found.kind() == MarkupTag.Kind.COMMENT)
                    .isPresent()) {
                tag.get().addCommentTo(queue.metadata());
            } else if (tag.filter(found -> found.isNamed("document", "story", "doc"))
                    .isPresent()) {
                endSentence();
                if (tag.get().kind() == MarkupTag.Kind.OPEN) {
                    tag.get().startDocument(queue.metadata());
                    queue.metadata().hint(SourceMetadata.Hint.FORMAT, SsfFormat.this.toString());
                }
            } else if (isRow
                    && (inSentence
                            || line.text().contains("\t")
                            || cells.get(1).matches("[()]{2}")
                            || queue.current().isPresent()
                            || !open.isEmpty())) {
                takeRow(cells, line);
            } else if (inSentence || queue.current().isPresent()) {
                queue.expected(
                        line,
                        "an address such as 2.1 and then a token, or (( or ))",
                        line.text().strip());
            } else {
                queue.metadata().addMarkup(SsfFormat.this, line.text().strip());
            }
        }

        private void takeRow(List<String> cells, SourceLine line) {
            UnresolvedSentence sentence = queue.at(line);
            sentence.bringsOwnTypes = true;
            if (cells.get(1).equals("((")) {
                if (open.size() == InputLimit.DEPTH.most()) {
                    sentence.exceed(InputLimit.DEPTH);
                } else {
                    open.push(new OpenChunk(cells.get(2), cells.get(3), sentence.words.size(), line.number()));
                }
            } else if (cells.get(1).equals("))")) {
                close(sentence, line);
            } else {
                if (isExpanded && open.stream().allMatch(OpenChunk::isRoot)) {
                    addLabel(cells.get(3), sentence, line);
                }
                sentence.addEscaped(
                        cells.get(1),
                        cells.get(2).equals(NO_TAG) ? "" : Escapes.unescapeName(cells.get(2)),
                        line.number());
                sentence.keep(FEATURES, cells.get(3));
            }
            sentence.grouped = hasChunks;
        }

        private void addLabel(String features, UnresolvedSentence sentence, SourceLine line) {

            Matcher chunk = CHUNK_NAME.matcher(features);
            String name = chunk.find() ? chunk.group(1) : "";
            sentence.labels.add(
                    name.isEmpty() ? "O" : GroupLabels.ofChunkName(name, lastChunk), LabelColumn.ABSENT, line.number());
            lastChunk = name;
        }

        private void close(UnresolvedSentence sentence, SourceLine line) {
            OpenChunk chunk = open.poll();
            if (chunk == null) {
                sentence.fault(line.number(), "expected a chunk to be open before this ))");
                return;
            }
            if (!chunk.isRoot()
                    && chunk.start() == sentence.words.size()
                    && Links.layerIn(context.scheme().definition()).isPresent()
                    && !(FeatureStructure.get(chunk.features(), SsfLinks.NAME) + SsfLinks.linkIn(chunk.features()))
                            .isEmpty()) {
                // An empty chunk stands for something unsaid, and needs a word to carry its link.
                sentence.add("NULL", "", chunk.line());
            }
            if (chunk.isRoot() || chunk.start() == sentence.words.size()) {
                return;
            }
            boolean isNested = open.stream().anyMatch(outer -> !outer.isRoot());
            if (isNested) {
                context.noteOnGroups(chunk.line(), "chunks inside chunks are kept, but only the outermost are groups");
            } else if (!chunk.type().isEmpty()) {
                sentence.closeGroup(Escapes.unescapeName(chunk.type()), chunk.start(), chunk.line());
            } else if (context.readsGroups()) {
                sentence.expected(chunk.line(), "a chunk's type after ((", "");
            }
            hasChunks = true;
            if (isNested || !chunk.features().isEmpty()) {
                sentence.metadata.add(new SourceMetadata.Chunk(
                        chunk.start(), sentence.words.size(), chunk.type(), chunk.features(), isNested));
            }
        }

        private void endSentence() {
            open.stream()
                    .filter(chunk -> !chunk.isRoot())
                    .findFirst()
                    .ifPresent(chunk -> queue.current()
                            .ifPresent(sentence ->
                                    sentence.fault(chunk.line(), "expected )) to close the chunk that starts here")));
            open.clear();
            queue.current()
                    .filter(sentence -> context.linkLayer().isPresent() && sentence.faults.isEmpty())
                    .ifPresent(this::addLinks);

            queue.end();
            inSentence = false;
        }

        /** Where no unit has a link they are not all roots: the sentence has no links yet. */
        private void addLinks(UnresolvedSentence sentence) {
            Map<Integer, SourceMetadata.Chunk> groups = new TreeMap<>();
            sentence.groups.forEach(group -> groups.put(
                    group.start(), new SourceMetadata.Chunk(group.start(), group.end(), group.type(), "", false)));
            List<SourceMetadata.Chunk> chunks = new ArrayList<>();
            for (SourceMetadata.Chunk chunk : sentence.metadata.chunks()) {
                if (chunk.nested()) {
                    chunks.add(chunk);
                } else {
                    groups.put(chunk.start(), chunk);
                }
            }
            chunks.addAll(groups.values());
            List<String> features = IntStream.range(0, sentence.words.size())
                    .mapToObj(token -> sentence.metadata.cell(FEATURES, token))
                    .toList();
            SsfLinks found = new SsfLinks(
                    sentence.words.stream().map(UnresolvedSentence.Word::text).toList(),
                    sentence.words.stream().map(UnresolvedSentence.Word::tag).toList(),
                    features,
                    chunks);
            boolean isLinked = Stream.concat(features.stream(), chunks.stream().map(SourceMetadata.Chunk::features))
                    .anyMatch(own -> !SsfLinks.linkIn(own).isEmpty());
            hasLinks |= isLinked;
            if (isLinked || (hasLinks && found.links.size() == 1)) {
                sentence.links.addAll(found.links);
                found.unknown.forEach((token, link) -> sentence.links.fault(
                        sentence.words.get(token).line(),
                        "the link " + LineFault.quote(link) + " names a head that the sentence lacks"));
                sentence.links.mayBeOfGroups();
                sentence.links.mayStandAlone();
            }
        }

        /** A row's address, token, tag and features. Editors turn tabs into spaces, and writers leave out what is empty. */
        private static List<String> cellsOf(SourceLine line) {
            String text = SourceLine.trim(line.text());
            List<String> cells = Stream.of(text.split(text.contains("\t") ? "[ ]*+\t[ \t]*+" : " +", 4))
                    .collect(Collectors.toCollection(ArrayList::new));
            if (cells.get(0).equals("))")) {
                cells.add(0, "");
            }
            if (cells.size() > 2 && cells.get(2).matches("<(fs|af|ne)\\b.*")) {
                String features = String.join(" ", cells.subList(2, cells.size()));
                cells = new ArrayList<>(List.of(cells.get(0), cells.get(1), "", features));
            }
            while (cells.size() < 4) {
                cells.add("");
            }
            return cells;
        }
    }
}
