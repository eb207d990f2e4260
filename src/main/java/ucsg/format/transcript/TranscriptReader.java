package ucsg.format.transcript;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ucsg.format.base.FileSample;
import ucsg.format.base.NotationDetector;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SpeechNotes;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.io.InputLimit;
import ucsg.format.io.SourceLine;
import ucsg.syntax.Sentence;
import ucsg.syntax.Token;

/** Makes sentences of a file's utterances. It looks at the first of them to see what the file's tiers are like. */
final class TranscriptReader implements SentenceReader {
    /** One format's way of finding utterances. */
    interface Utterances {
        /** Null at the end of the source. */
        @Nullable
        Utterance next();
    }

    private static final int SAMPLE = 200;
    private static final String TAG = TierRole.PART_OF_SPEECH.plainName;

    private final ReaderContext context;
    private final Utterances utterances;
    private final Deque<Utterance> ahead = new ArrayDeque<>();
    private final Deque<UnresolvedSentence> ready = new ArrayDeque<>();
    private final NotationDetector notations;
    /** The tiers that have one line for a sentence, with an item in it for each word. */
    private final List<String> wordLines;

    private final boolean glossesMorphemes;
    private final boolean givesTags;
    private Optional<Utterance.Heading> heading = Optional.empty();

    TranscriptReader(ReaderContext context, Utterances utterances) {
        this.context = context;
        this.utterances = utterances;
        notations = new NotationDetector(context.scheme().tagSet());
        for (int words = 0; ahead.size() < SAMPLE && words < InputLimit.SENTENCE_TOKENS.most(); ) {
            Utterance utterance = utterances.next();
            if (utterance == null) {
                break;
            }
            ahead.add(utterance);
            words += utterance.words.size();
        }
        wordLines = Stream.of(TierRole.values())
                .filter(TierRole::describesWords)
                .map(role -> role.plainName)
                .filter(name -> FileSample.mostly(
                        ahead.stream()
                                .filter(one -> one.values.containsKey(name))
                                .toList(),
                        one -> !itemsForWords(one, name).isEmpty()))
                .toList();
        glossesMorphemes = wordsAhead()
                .flatMap(word -> word.parts.stream())
                .anyMatch(part -> !part.get(TierRole.GLOSS).isEmpty());
        ahead.forEach(this::describeWords);
        givesTags = context.takesNewTags()
                || areKnown(wordsAhead()
                        .map(word -> word.get(TierRole.PART_OF_SPEECH))
                        .filter(tag -> !Morphemes.isMissing(tag))
                        .distinct()
                        .toList());
    }

    @Override
    public @Nullable UnresolvedSentence next() {
        while (ready.isEmpty()) {
            Utterance utterance = ahead.poll();
            if (utterance == null) {
                utterance = utterances.next();
                if (utterance == null) {
                    return null;
                }
                describeWords(utterance);
            }
            add(utterance);
        }
        return ready.remove();
    }

    private Stream<Segment> wordsAhead() {
        return ahead.stream().flatMap(utterance -> utterance.words.stream());
    }

    private boolean areKnown(List<String> tags) {
        return context.scheme().tagSet().notations().stream()
                .anyMatch(notation -> tags.stream()
                        .allMatch(tag ->
                                !notations.read(notation, tag.replace(' ', '_')).isEmpty()));
    }

    private void describeWords(Utterance utterance) {
        for (String name : wordLines) {
            List<String> items = itemsForWords(utterance, name);
            if (!items.isEmpty()) {
                if (utterance.words.isEmpty()) {
                    utterance.words.addAll(wordsOf(utterance));
                }
                Iterator<String> item = items.iterator();
                wordsOf(utterance).forEach(word -> word.put(name, item.next()));
                utterance.values.remove(name);
            }
        }
        utterance.words.forEach(word -> Morphemes.describe(word, glossesMorphemes));
    }

    /** The items of a sentence's line; none unless there is one for each word. */
    private static List<String> itemsForWords(Utterance utterance, String name) {
        List<String> items = Morphemes.wordsOf(utterance.values.getOrDefault(name, "")).stream()
                .filter(item -> Segment.hasLetters(item) || Morphemes.isMissing(item))
                .toList();
        return items.size() == wordsOf(utterance).size() ? items : List.of();
    }

    private static List<Segment> wordsOf(Utterance utterance) {
        return (utterance.words.isEmpty()
                        ? Segment.itemsOf(utterance.text).stream().map(Segment::new)
                        : utterance.words.stream())
                .filter(word -> Segment.hasLetters(word.form))
                .toList();
    }

    private void add(Utterance utterance) {
        heading = utterance.heading.or(() -> heading);
        String text = Segment.singleSpaced(utterance.text);
        if (text.length() > InputLimit.SENTENCE_CHARACTERS.most()) {
            utterance.faults.add(InputLimit.SENTENCE_CHARACTERS.at(utterance.line));
        }
        if (utterance.words.size() > InputLimit.SENTENCE_TOKENS.most()
                || Segment.itemsOf(text).size() == SourceLine.MOST_ITEMS) {
            utterance.faults.add(InputLimit.SENTENCE_TOKENS.at(utterance.line));
        }
        if (!utterance.faults.isEmpty()) {
            ready.add(UnresolvedSentence.failed(utterance.faults.get(0)));
        } else if (utterance.words.stream().anyMatch(word -> !word.form.isEmpty())) {
            addWords(utterance, text);
        } else if (!text.isEmpty()) {
            addProse(utterance, text);
        }
    }

    /** A translation belongs to the whole, so an utterance that has one is not divided. */
    private void addProse(Utterance utterance, String text) {
        int offset = context.text().add(text + "\n\n");
        boolean isWhole = utterance.isOneSentence || utterance.values.containsKey(SpeechNotes.TRANSLATION);
        for (List<Token> tokens : isWhole
                ? List.of(context.segmenter().tokensOf(text))
                : context.segmenter().sentencesOf(text).stream()
                        .map(Sentence::tokens)
                        .toList()) {
            if (!tokens.isEmpty()) {
                start(utterance).addPlaced(tokens, offset);
            }
        }
    }

    private void addWords(Utterance utterance, String text) {
        Optional<PlacedWords> found =
                text.isEmpty() ? Optional.empty() : PlacedWords.in(text, utterance.words, context.segmenter());
        if (found.isEmpty() && !text.isEmpty()) {
            if (context.columns().tier().isPresent()) {
                context.note(
                        utterance.line,
                        "where the tier of words differs from the chosen one, its glosses and tags are left out");
                addProse(utterance, text);
                return;
            }
            context.note(
                    utterance.line,
                    "where the tier of words differs from the text, the words are read, and the text is kept beside them");
            utterance.put("transcription", text);
        }
        PlacedWords placed = found.orElseGet(() -> PlacedWords.of(utterance.words, context.segmenter()));
        if (placed.tokens().isEmpty()) {
            return;
        }
        UnresolvedSentence sentence = start(utterance);
        sentence.addPlaced(placed.tokens(), context.text().add(placed.text() + "\n\n"));
        if (!sentence.isOverlong()) {
            placed.words()
                    .forEach((token, word) -> word.values.forEach((name, value) -> keep(sentence, token, name, value)));
            sentence.links.addAll(placed.tokens().size() == utterance.words.size() ? utterance.links : List.of());
        }
    }

    /** Few transcripts have a pack's tags, so those that the scheme lacks are kept in a column, and refuse nothing. */
    private void keep(UnresolvedSentence sentence, int token, String name, String value) {
        if (Morphemes.isMissing(value)) {
            return;
        }
        if (name.equals(TAG) && givesTags && (context.takesNewTags() || notations.knows(value.replace(' ', '_')))) {
            sentence.words.set(
                    token,
                    new UnresolvedSentence.Word(
                            sentence.words.get(token).text(),
                            NotationDetector.meansNoTag(value) ? "" : value,
                            sentence.line));
            return;
        }
        if (name.equals(TAG)) {
            context.note(
                    sentence.line,
                    "the parts of speech are not the scheme's tags, so they are kept in the column pos; import --add-labels, --pack blank or --tags FILE makes them tags");
        }
        sentence.metadata.set(name, token, value);
    }

    private UnresolvedSentence start(Utterance utterance) {
        UnresolvedSentence sentence = new UnresolvedSentence(utterance.line);
        heading.ifPresent(text -> sentence.metadata.startDocument(text.name(), text.fields()));
        heading = Optional.empty();
        utterance.values.forEach((name, value) -> {
            OptionalLong time = name.equals(SpeechNotes.START) || name.equals(SpeechNotes.END)
                    ? RecordingTime.millisecondsOf(value)
                    : OptionalLong.empty();
            time.ifPresentOrElse(
                    known -> SpeechNotes.putTime(sentence.metadata, name, known),
                    () -> sentence.metadata.put(name, value));
        });
        ready.add(sentence);
        return sentence;
    }
}
