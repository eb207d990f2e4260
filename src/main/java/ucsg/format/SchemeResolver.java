package ucsg.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Decisions;
import ucsg.annotation.Effort;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.SourceText;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.io.LineFault;
import ucsg.format.io.Spacing;
import ucsg.lexicon.Scheme;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;
import ucsg.syntax.Token;

/** Makes an {@link AnnotatedSentence} of what a reader found, by looking its tags and group types up in the pack's scheme. */
final class SchemeResolver {
    private static final int SPELLING_PLACES = 1 << 16;
    private static final int MOST_PROBES = 8;
    private static final int MOST_CACHED = 5000;
    private static final int LONGEST_SHARED = 30;

    /** An open hash table, since a map's look-ups took an eighth of the time of reading. */
    private final @Nullable String[] spellings = new String[SPELLING_PLACES];

    private final Map<String, GroupType> types = new HashMap<>();
    private final Map<LabelName, String> furtherLabels = new HashMap<>();
    private final Scheme scheme;
    private final TagReading reading;
    private final String ownNotation;
    private final boolean readsGroups;
    private final SourceText text;

    private final StringBuilder line = new StringBuilder();

    /** Where the last sentence that was put together from its tokens starts in the text. */
    private int lastJoined;

    /** The scheme with the new labels of further layers so far, so that each keeps one spelling. */
    private SchemeDefinition widened;

    SchemeResolver(Scheme scheme, TagReading reading, boolean readsGroups, SourceText text) {
        this.reading = reading;
        this.scheme = scheme;
        widened = scheme.definition();
        ownNotation = scheme.tagSet().notations().get(0);
        this.readsGroups = readsGroups;
        this.text = text;
    }

    boolean hasUnknownType(UnresolvedSentence sentence) {
        for (UnresolvedSentence.Span group : sentence.groups) {
            if (readsGroups && typeOf(group.type()).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** The one message for these sentences, if their types are another scheme's. */
    Optional<String> refusalOfTypes(Stream<UnresolvedSentence> sample) {
        List<String> types = sample.flatMap(sentence -> sentence.groups.stream())
                .map(UnresolvedSentence.Span::type)
                .distinct()
                .toList();
        List<String> unknown =
                types.stream().filter(type -> scheme.type(type).isEmpty()).toList();
        return 2 * unknown.size() <= types.size()
                ? Optional.empty()
                : Optional.of(scheme.unknownType(unknown.stream().limit(6).collect(Collectors.joining(", ")))
                        + "; add the file's to a project's scheme (import --add-labels, or import --pack blank), or"
                        + " name another column (--columns group=N)");
    }

    /** Each named annotator's groups and spans. Their faults are added to the sentence's. */
    Map<String, List<Annotation>> opinionsOf(UnresolvedSentence unresolved) {
        if (unresolved.opinions.isEmpty() && unresolved.layerOpinions.isEmpty()) {
            return Map.of();
        }
        Map<String, List<Annotation>> opinions = new LinkedHashMap<>();
        unresolved.opinions.forEach((annotator, spans) -> opinions.computeIfAbsent(annotator, name -> new ArrayList<>())
                .add(Annotation.ofSource(Decisions.NONE, Optional.of(groupsOf(spans, unresolved)))));
        unresolved.layerOpinions.forEach((annotator, layers) -> layers.forEach(work ->
                opinions.computeIfAbsent(annotator, name -> new ArrayList<>()).add(resolve(work, unresolved))));
        return opinions;
    }

    /** The sentence; absent if it has faults, to which those found here are added. */
    Optional<AnnotatedSentence> resolve(UnresolvedSentence unresolved) {
        List<List<Tag>> tags = new ArrayList<>(unresolved.words.size());
        for (UnresolvedSentence.Word word : unresolved.words) {
            tags.add(tagsOf(word, tags.size(), unresolved));
        }
        Optional<List<Group>> groups = readsGroups && unresolved.grouped
                ? Optional.of(groupsOf(unresolved.groups, unresolved))
                : Optional.empty();
        Decisions decisions = decisionsOf(unresolved);
        List<Annotation> further = new ArrayList<>();
        for (LayerWork layer : unresolved.layers) {
            further.add(resolve(layer, unresolved));
        }
        if (!unresolved.faults.isEmpty()) {
            return Optional.empty();
        }
        Sentence sentence = new Sentence(tokensOf(unresolved, tags));
        AnnotatedSentence resolved = new AnnotatedSentence(
                        sentence, Map.of(), unresolved.metadata.text(), Map.of(), unresolved.line)
                .with(Annotation.ofSource(decisions, groups));
        for (Annotation layer : further) {
            resolved = resolved.with(layer);
        }
        return Optional.of(resolved);
    }

    private Annotation resolve(LayerWork written, UnresolvedSentence unresolved) {
        int tokens = unresolved.words.size();
        written.fault(tokens).ifPresent(fault -> unresolved.fault(unresolved.line, fault));
        if (written.required().stream().anyMatch(fact -> fact.end() > tokens || fact.head() >= tokens)) {
            unresolved.fault(
                    unresolved.line,
                    "what is required of the layer " + written.layer() + " reaches past the sentence's " + tokens
                            + " tokens");
        }
        LayerWork named = new LayerWork(
                written.layer(),
                named(written.required(), unresolved),
                List.of(),
                written.checked().map(facts -> named(facts, unresolved)));
        return new Annotation(List.of(named), Effort.NONE, named.checked().isPresent());
    }

    /** The facts with their labels as the scheme spells them. */
    private List<Fact> named(List<Fact> facts, UnresolvedSentence unresolved) {
        List<Fact> named = new ArrayList<>();
        for (Fact fact : facts) {
            Optional<LabelName> label = fact.schemeLabel();
            try {
                named.add(
                        label.isEmpty()
                                ? fact
                                : fact.withLabel(furtherLabels.computeIfAbsent(
                                        label.get(), written -> nameOf(written, fact.layer()))));
            } catch (BadInputException e) {
                unresolved.fault(unresolved.line, String.valueOf(e.getMessage()));
            }
        }
        return named;
    }

    private String nameOf(LabelName written, Layer layer) {
        Optional<SchemeLabel> known =
                widened.named(written.kind(), written.name()).or(() -> widened.current(written.kind(), written.name()));
        if (known.isPresent()) {
            return known.get().name();
        }
        if (!layer.kind().takesNewLabels()) {
            throw new BadInputException("the scheme lacks " + written);
        }
        widened = widened.add(written.kind(), written.name());
        return written.name();
    }

    /**
     * Prose joins the text when it is read, and tokens only now. Where a source has both, prose that was read ahead is put
     * together again, so that the sentences stand in the text in their order.
     */
    private List<Token> tokensOf(UnresolvedSentence unresolved, List<List<Tag>> tags) {
        List<Token> places = unresolved.places;
        if (!places.isEmpty() && places.get(0).start() >= lastJoined) {
            return placed(unresolved, tags);
        }
        for (int i = 0; i < places.size(); i++) {
            unresolved.touchesNext.set(i, Spacing.touchesNext(places, i));
        }
        return joined(unresolved, tags);
    }

    private List<Token> placed(UnresolvedSentence unresolved, List<List<Tag>> tags) {
        List<Token> tokens = new ArrayList<>(tags.size());
        for (Token place : unresolved.places) {
            tokens.add(new Token(shared(place.text()), place.start(), place.end(), tags.get(tokens.size())));
        }
        return tokens;
    }

    private List<Token> joined(UnresolvedSentence unresolved, List<List<Tag>> tags) {
        line.setLength(0);
        int[] starts = new int[tags.size()];
        for (int i = 0; i < starts.length; i++) {
            if (i > 0 && !unresolved.touchesNext.get(i - 1)) {
                line.append(' ');
            }
            starts[i] = line.length();
            line.append(unresolved.words.get(i).text());
        }
        int offset = text.add(line.append('\n'));
        lastJoined = offset;
        List<Token> tokens = new ArrayList<>(starts.length);
        for (int i = 0; i < starts.length; i++) {
            String word = shared(unresolved.words.get(i).text());
            tokens.add(new Token(word, offset + starts[i], offset + starts[i] + word.length(), tags.get(i)));
        }
        return tokens;
    }

    /** Most tokens are among the first words met, and one copy of each halves the memory that a corpus takes. */
    private String shared(String word) {
        int hash = word.hashCode() * 0x9E3779B9;
        for (int probe = 0; probe < MOST_PROBES && word.length() < LONGEST_SHARED; probe++) {
            int place = ((hash >>> Character.SIZE) + probe) & (SPELLING_PLACES - 1);
            String known = spellings[place];
            if (known == null) {
                spellings[place] = word;
                return word;
            }
            if (known.equals(word)) {
                return known;
            }
        }
        return word;
    }

    private Optional<GroupType> typeOf(String written) {
        GroupType known = types.get(written);
        if (known != null) {
            return Optional.of(known);
        }
        Optional<GroupType> type = scheme.type(written);
        if (type.isPresent() && types.size() < MOST_CACHED) {
            types.put(written, type.get());
        }
        return type;
    }

    /** A tag that is not simply one of the scheme's is kept as it was written, so that it can be given back. */
    private List<Tag> tagsOf(UnresolvedSentence.Word word, int index, UnresolvedSentence unresolved) {
        if (word.tag().isEmpty()) {
            return List.of();
        }
        Optional<List<Tag>> tags = reading.read(word.tag(), unresolved.notation);
        String notation = reading.nameOf(unresolved.notation);
        if (tags.isEmpty()) {
            unresolved.faults.add(new LineFault(
                    word.line(),
                    "expected a " + notation + " tag for " + LineFault.quote(word.text()) + ", but found the "
                            + scheme.tagSet().unknown(notation, word.tag())));
        } else if (tags.get().size() != 1 || !tags.get().get(0).name().equals(word.tag())) {
            unresolved.metadata.set(SourceMetadata.SOURCE_TAGS, index, word.tag());
        }
        if (!notation.equals(ownNotation)) {
            unresolved.metadata.hint(SourceMetadata.Hint.NOTATION, notation);
        }
        return tags.orElse(List.of());
    }

    private List<Group> groupsOf(List<UnresolvedSentence.Span> spans, UnresolvedSentence unresolved) {
        List<Group> groups = resolve(spans, unresolved);
        groups.removeIf(group -> group.type().isOutside());
        groups.sort(Comparator.comparingInt(Group::start));
        for (int i = 1; i < groups.size(); i++) {
            if (groups.get(i - 1).overlaps(groups.get(i))) {
                unresolved.faults.add(new LineFault(
                        unresolved.line, "the groups " + groups.get(i - 1) + " and " + groups.get(i) + " overlap"));
            }
        }
        return groups;
    }

    private Decisions decisionsOf(UnresolvedSentence unresolved) {
        if (unresolved.required.isEmpty() && unresolved.forbidden.isEmpty()) {
            return Decisions.NONE;
        }
        try {
            return new Decisions(
                    Set.copyOf(resolve(unresolved.required, unresolved)),
                    Set.copyOf(resolve(unresolved.forbidden, unresolved)),
                    Map.of());
        } catch (IllegalArgumentException contradiction) {
            unresolved.faults.add(new LineFault(unresolved.line, String.valueOf(contradiction.getMessage())));
            return Decisions.NONE;
        }
    }

    private List<Group> resolve(List<UnresolvedSentence.Span> spans, UnresolvedSentence unresolved) {
        List<Group> groups = new ArrayList<>();
        for (UnresolvedSentence.Span span : spans) {
            Optional<GroupType> type = typeOf(span.type());
            if (type.isEmpty()) {
                unresolved.faults.add(new LineFault(span.line(), scheme.unknownType(span.type())));
            } else if (type.get().isOutside() && span.end() - span.start() > 1) {
                unresolved.expected(span.line(), "O to cover one token", span.start() + "-" + span.end());
            } else {
                groups.add(new Group(type.get(), span.start(), span.end()));
            }
        }
        return groups;
    }
}
