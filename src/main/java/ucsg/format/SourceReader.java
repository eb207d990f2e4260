package ucsg.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.format.base.SourceText;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.io.Source;
import ucsg.lexicon.Scheme;
import ucsg.syntax.BadInputException;
import ucsg.text.Segmenter;

/**
 * The sentences of one source, read as they are asked for. At the first bad sentence, unless such sentences are
 * skipped, it reads on to the end and throws a {@link BadInputException} with all the faults.
 */
final class SourceReader implements AutoCloseable {
    /** So many bad sentences and no good one show that the format is wrong, and that reading on is no use. */
    private static final int GIVE_UP_AFTER = 20_000;

    /** How many sentences, and at most how many characters, are read ahead to judge their tags and types. */
    private static final int SAMPLE = 200;

    private static final int SAMPLE_CHARACTERS = 1_000_000;

    private final RecognisedSource source;
    private final ReadOptions options;
    private final TagReading tags;
    private final SchemeResolver resolver;
    private final Deque<UnresolvedSentence> ahead = new ArrayDeque<>();

    private Map<String, List<Annotation>> opinions = Map.of();
    private final Set<Layer> layersFound = new HashSet<>();
    private List<Layer> blankLayers = List.of();
    private boolean typesAreJudged;
    private boolean foundAny;
    private boolean foundGroups;

    /** Opens a source, whose text goes to {@code text}. */
    SourceReader(Source given, ReadOptions options, Scheme scheme, Segmenter segmenter, SourceText text) {
        this.options = options;
        tags = new TagReading(scheme, options);
        resolver = new SchemeResolver(scheme, tags, options.groups(), text);
        source = new RecognisedSource(given, options, scheme, segmenter, text, false);
    }

    String name() {
        return source.name();
    }

    /** What has been found out so far; all of it once the last sentence is read. */
    ReadingReport findings() {
        return source.report(tags.notation());
    }

    /** Each annotator's work in the last sentence, if the source names any. */
    Map<String, List<Annotation>> opinions() {
        return opinions;
    }

    /** The layers of which the last sentence says nothing, and which may be checked all the same. */
    List<Layer> blankLayers() {
        return blankLayers;
    }

    /** A sentence that is checked and empty in those of its blank layers which the source has had so far. */
    AnnotatedSentence withBlanksChecked(AnnotatedSentence sentence, List<Layer> blank) {
        AnnotatedSentence filled = sentence;
        for (Layer layer : blank) {
            filled = layersFound.contains(layer) ? filled.with(Annotation.imported(layer, List.of())) : filled;
        }
        return filled;
    }

    /** The next sentence; null at the end of the source. */
    @Nullable
    AnnotatedSentence next() {
        while (true) {
            UnresolvedSentence sentence = ahead.isEmpty() ? source.next() : ahead.remove();
            if (sentence == null || (!foundAny && !options.skipBad() && source.rejected() == GIVE_UP_AFTER)) {
                checkOutcome();
                return null;
            }
            judgeLabels(sentence);
            opinions = resolver.opinionsOf(sentence);
            Optional<AnnotatedSentence> resolved = resolver.resolve(sentence);
            foundAny |= resolved.isPresent();
            foundGroups |= sentence.grouped;
            if (resolved.isEmpty()) {
                source.reject(sentence);
            } else if (source.rejected() == 0 || options.skipBad()) {
                for (LayerWork work : sentence.layers) {
                    if (work.checked().isPresent()) {
                        layersFound.add(work.layer());
                    }
                }
                blankLayers = sentence.blankLayers.isEmpty() ? List.of() : sentence.blankLayers;
                return withBlanksChecked(resolved.get(), blankLayers);
            }
        }
    }

    @Override
    public void close() {
        source.close();
    }

    /** Looks ahead from the first tag, and from the first unknown type, so that a foreign scheme gets one message. */
    private void judgeLabels(UnresolvedSentence sentence) {
        if (tags.needsNotationFor(sentence)) {
            List<String> written = tags.unmappedIn(sampleFrom(sentence));
            Optional<String> doubt = tags.settleOn(written);
            refuse(sentence, tags.refusalOf(tags.unmappedIn(sampleFrom(sentence).filter(one -> one.faults.isEmpty()))));
            doubt.ifPresent(source::note);
        }
        if (!typesAreJudged && resolver.hasUnknownType(sentence)) {
            typesAreJudged = true;
            refuse(
                    sentence,
                    foundAny && foundGroups ? Optional.empty() : resolver.refusalOfTypes(sampleFrom(sentence)));
        }
    }

    private void refuse(UnresolvedSentence sentence, Optional<String> refusal) {
        if (refusal.isPresent()) {
            throw source.refusal(sentence.line, refusal.get());
        }
    }

    private Stream<UnresolvedSentence> sampleFrom(UnresolvedSentence first) {
        for (long size = ahead.stream().mapToLong(UnresolvedSentence::size).sum();
                ahead.size() < SAMPLE && size < SAMPLE_CHARACTERS; ) {
            UnresolvedSentence sentence = source.next();
            if (sentence == null) {
                break;
            }
            ahead.add(sentence);
            size += sentence.size();
        }
        return Stream.concat(Stream.of(first), ahead.stream());
    }

    private void checkOutcome() {
        if (source.rejected() > 0 && !(options.skipBad() && foundAny)) {
            throw new BadInputException(String.join("\n", findings().faults()));
        }
        if (!foundAny) {
            throw source.lackOfSentences();
        }
    }
}
