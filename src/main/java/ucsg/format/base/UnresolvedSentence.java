package ucsg.format.base;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineFault;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Token;

/** A sentence as a format's reader found it, with its tags and group types still as they were written. */
public final class UnresolvedSentence {

    private static final int MOST_FAULTS = 100;

    /** A token; its tag is empty if it has none. */
    public record Word(String text, String tag, int line) {}

    /**
     * A group, or a decision about one.
     *
     * @param layer the name of the set of labels that its source puts it in, if the source has several
     */
    public record Span(String type, int start, int end, int line, String layer) {
        public Span(String type, int start, int end, int line) {
            this(type, start, end, line, "");
        }
    }

    public final int line;
    public final List<Word> words = new ArrayList<>();
    public final List<Span> groups = new ArrayList<>();
    /** Each annotator's groups, where the source names them. The {@link #groups} are then the first one's. */
    public final Map<String, List<Span>> opinions = new LinkedHashMap<>(0);

    /** Each named annotator's span layers. */
    public final Map<String, List<LayerWork>> layerOpinions = new LinkedHashMap<>(0);

    /** Makes groups of labels, for a source that has one on each token. */
    public final GroupLabels labels = new GroupLabels(this);

    public final List<Span> required = new ArrayList<>();
    public final List<Span> forbidden = new ArrayList<>();
    /** The layers beyond tags and groups that the source gives, with their labels as they are written. */
    public final List<LayerWork> layers = new ArrayList<>();

    /** The layers of which it says nothing. They are checked and empty if the rest of its file has them. */
    public final List<Layer> blankLayers = new ArrayList<>(0);

    /** Gathers the source's links, which then become one of the {@link #layers}. */
    public final SourceLinks links = new SourceLinks(this);

    public final List<LineFault> faults = new ArrayList<>();
    /** Where the words stand in the source, if it is prose. */
    public final List<Token> places = new ArrayList<>();
    /** The words that no space follows, if the source is not prose but tells. */
    public final BitSet touchesNext = new BitSet();
    /** Whether the source gives groups, even if this sentence has none. */
    public boolean grouped;
    /** The notation of the tags, if the source declares it. */
    public Optional<String> notation = Optional.empty();
    /** Whether its types are by custom a scheme's own, and never an English pack's. */
    public boolean bringsOwnTypes;

    /** Whether it comes from an annotation tool, which also saves texts that nobody has begun. */
    public boolean mayBeUnstarted;

    /** Whether its groups are still a tool's spans, which may overlap or belong to a span layer. */
    public boolean hasLooseSpans;

    /** Whether it has a span that cannot be held, so that the others are not the whole truth. */
    public boolean isInDoubt;

    public final SourceMetadata metadata;

    private long characters;
    private boolean overlong;

    public UnresolvedSentence(int line) {
        this(line, new SourceMetadata());
    }

    public UnresolvedSentence(int line, SourceMetadata metadata) {
        this.line = line;
        this.metadata = metadata;
    }

    /** Adds tokens that were cut from text that starts at {@code offset} of the source. */
    public void addPlaced(List<Token> tokens, int offset) {
        for (Token token : tokens) {
            add(token.text(), "", line);
            places.add(new Token(token.text(), offset + token.start(), offset + token.end(), List.of()));
        }
    }

    /** What stands for a stretch of the source that holds no readable sentence. */
    public static UnresolvedSentence failed(LineFault fault) {
        UnresolvedSentence sentence = new UnresolvedSentence(fault.line());
        sentence.faults.add(fault);
        return sentence;
    }

    /** Adds a token. Those past a limit are dropped, so that a source without sentence ends cannot fill memory. */
    public void add(String text, String tag, int at) {
        characters += text.length() + tag.length();
        if (words.size() == InputLimit.SENTENCE_TOKENS.most()) {
            exceed(InputLimit.SENTENCE_TOKENS);
        } else if (characters > InputLimit.SENTENCE_CHARACTERS.most()) {
            exceed(InputLimit.SENTENCE_CHARACTERS);
        } else if (!overlong) {
            words.add(new Word(text, NotationDetector.meansNoTag(tag) ? "" : tag, at));
        }
    }

    /** Adds a token whose word is written as {@link Escapes} reads it. */
    public void addEscaped(String written, String tag, int at) {
        String word = Escapes.unescape(written);
        add(word, tag, at);
        if (written.indexOf('\\') >= 0 && !Escapes.escape(word, "").equals(written)) {
            keep(SourceMetadata.SPELLINGS, written);
        }
    }

    /** Keeps a further column's value for the last token. */
    public void keep(String column, String value) {
        if (!overlong && !words.isEmpty()) {
            metadata.set(column, words.size() - 1, value);
        }
    }

    /** Adds the group from a token up to the last so far, if that is any. */
    public void closeGroup(String type, int start, int at) {
        if (start < words.size() && !overlong) {
            groups.add(new Span(type, start, words.size(), at));
        }
    }

    /**
     * Makes groups of the loose spans that no layer has taken. Each that overlaps an earlier or longer one moves to the
     * metadata. In a sentence that is in doubt, the groups become decisions.
     *
     * @param keepsGroups whether the groups are read
     */
    public void settleLooseSpans(boolean keepsGroups) {
        List<Span> overlapping = removeOverlaps(groups);
        if (!keepsGroups) {
            opinions.clear();
            return;
        }
        overlapping.forEach(span -> metadata.addOverlapping(span.start(), span.end(), span.type()));
        opinions.values().forEach(UnresolvedSentence::removeOverlaps);
        if (isInDoubt) {
            required.addAll(groups);
            groups.clear();
            grouped = false;
        }
    }

    /** Takes out, and returns, each span that overlaps an earlier or longer one. */
    public static List<Span> removeOverlaps(List<Span> spans) {
        List<Span> all = new ArrayList<>(spans);
        all.sort(Comparator.comparingInt(Span::start).thenComparingInt(group -> -group.end()));
        spans.clear();
        List<Span> removed = new ArrayList<>();
        for (Span span : all) {
            (spans.isEmpty() || spans.get(spans.size() - 1).end() <= span.start() ? spans : removed).add(span);
        }
        return removed;
    }

    /** The groups' stretches, whatever their types. Those that overlap are reported later. */
    public List<Group> stretches() {
        List<Group> found = new ArrayList<>();
        for (Span span :
                groups.stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
            if (span.end() <= words.size()
                    && (found.isEmpty() || found.get(found.size() - 1).end() <= span.start())) {
                found.add(new Group(new GroupType("unit"), span.start(), span.end()));
            }
        }
        return found;
    }

    public void exceed(InputLimit limit) {
        if (!overlong) {
            faults.add(limit.at(line));
        }
        overlong = true;
    }

    public boolean isOverlong() {
        return overlong;
    }

    /** Roughly how many characters it holds. */
    public long size() {
        return characters + metadata.size();
    }

    public void fault(LineFault fault) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(fault);
        }
    }

    public void fault(int at, String message) {
        fault(new LineFault(at, message));
    }

    public void expected(int at, String expected, String found) {
        fault(LineFault.expected(at, expected, found));
    }
}
