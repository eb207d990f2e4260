package ucsg.format.transcript;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SpeechNotes;
import ucsg.format.base.UnresolvedSentence;
import ucsg.syntax.Sentence;
import ucsg.text.Tokeniser;

/**
 * Finds sentences in subtitles. Cues are joined while one person goes on speaking, and the pack divides that passage. A sentence
 * lasts from the start of its first cue to the end of its last.
 */
final class SubtitleReader implements SentenceReader {
    private static final Pattern STOPPED = Pattern.compile("[.?!…。？！।॥۔؟։።][\\p{Pe}\\p{Pf}\"']{0,3}$");
    private static final Pattern ELLIPSIS = Pattern.compile("(?:\\.\\.\\.|…)\\s*+");
    private static final int SAMPLE = 100;
    /** In milliseconds. After such a silence, only a small letter shows that a sentence goes on. */
    private static final long PAUSE = 3000;

    private static final int LONG_PASSAGE = 2000;

    private final ReaderContext context;
    private final Cues cues;
    private final Deque<Cues.Cue> ahead = new ArrayDeque<>();
    private final Deque<UnresolvedSentence> ready = new ArrayDeque<>();
    private final StringBuilder passage = new StringBuilder();
    /** The cues of the passage, by where their words start in it. */
    private final TreeMap<Integer, Cues.Cue> places = new TreeMap<>();
    /** Without stops, as in most automatic captions, each cue is a sentence. */
    private final boolean hasStops;
    /** Whether each cue repeats the last line of the one before, as automatic captions do. They time each word. */
    private final boolean rolls;

    private String speaker = "";
    private String lastLine = "";

    SubtitleReader(ReaderContext context) {
        this.context = context;
        cues = new Cues(context.lines());
        for (Cues.Cue cue = cues.next(); cue != null; cue = ahead.size() < SAMPLE ? cues.next() : null) {
            ahead.add(cue);
        }
        hasStops = 10
                        * ahead.stream()
                                .filter(cue -> CueText.of(cue).stream().anyMatch(text -> endsInStop(text.words())))
                                .count()
                >= ahead.size();
        rolls = ahead.stream().flatMap(cue -> cue.lines().stream()).anyMatch(line -> line.contains("><c>"));
    }

    @Override
    public @Nullable UnresolvedSentence next() {
        while (ready.isEmpty()) {
            Cues.Cue cue = ahead.isEmpty() ? cues.next() : ahead.remove();
            if (cue == null) {
                endPassage();
                break;
            }
            if (cue.fault().isPresent()) {
                endPassage();
                ready.add(UnresolvedSentence.failed(cue.fault().get()));
            } else {
                add(cue);
            }
        }
        return ready.poll();
    }

    private void add(Cues.Cue cue) {
        List<CueText> texts = CueText.of(cue);
        boolean startsCue = true;
        for (CueText text : texts) {
            if (rolls && text.words().equals(lastLine)) {
                continue;
            }
            boolean isNamedAnew = !text.speaker().isEmpty() && !text.speaker().equals(speaker);
            // A cue with two speakers has a dash before the first too, even if that one is finishing a sentence.
            boolean finishes = startsCue && !passage.isEmpty() && !endsInStop(passage) && startsSmall(text.words());
            if (isNamedAnew || (text.startsTurn() && !finishes)) {
                endPassage();
                speaker = text.speaker();
            } else if (startsCue && !goesOn(cue, text)) {
                endPassage();
                speaker = text.speaker();
            }
            if (!text.words().isEmpty()) {
                append(text.words(), cue);
                lastLine = text.words();
                startsCue = false;
            }
        }
        if (texts.stream().anyMatch(CueText::isSung)) {
            endPassage();
        }
    }

    private boolean goesOn(Cues.Cue cue, CueText text) {
        if (places.isEmpty()
                || !hasStops
                || text.isSung()
                || passage.length() > LONG_PASSAGE * (endsInStop(passage) ? 1 : 5)) {
            return false;
        }
        if (startsSmall(text.words())) {
            return true;
        }
        // Only the cue that names a speaker is known to be theirs, with those that finish its sentence.
        return cue.start() - places.lastEntry().getValue().end() < PAUSE
                && !(endsInStop(passage) && !speaker.isEmpty());
    }

    /** Dots at the end of one cue and the start of the next only say that the sentence goes on. */
    private void append(String words, Cues.Cue cue) {
        Matcher dots = ELLIPSIS.matcher(words);
        String added = words;
        if (dots.lookingAt() && dots.end() < words.length() && !passage.isEmpty()) {
            String end = passage.substring(Math.max(0, passage.length() - 3));
            int trailing = end.equals("...") ? 3 : end.endsWith("…") ? 1 : 0;
            if (trailing > 0 || !endsInStop(passage)) {
                passage.setLength(passage.length() - trailing);
                added = words.substring(dots.end());
            }
        }
        boolean touches = passage.isEmpty()
                || (Tokeniser.isUnspaced(added.substring(0, 1))
                        && Tokeniser.isUnspaced(passage.substring(Math.max(0, passage.length() - 2))));
        passage.append(touches ? "" : " ");
        places.put(passage.length(), cue);
        passage.append(added);
    }

    private void endPassage() {
        if (!passage.isEmpty()) {
            int offset = context.text().add(passage + "\n\n");
            for (Sentence found : context.segmenter().sentencesOf(passage.toString())) {
                Cues.Cue first = cueAt(found.tokens().get(0).start());
                UnresolvedSentence sentence = new UnresolvedSentence(first.line());
                sentence.addPlaced(found.tokens(), offset);
                if (!speaker.isEmpty()) {
                    sentence.metadata.put(SpeechNotes.SPEAKER, speaker);
                }
                SpeechNotes.putTime(sentence.metadata, SpeechNotes.START, first.start());
                SpeechNotes.putTime(
                        sentence.metadata,
                        SpeechNotes.END,
                        cueAt(found.tokens().get(found.size() - 1).end() - 1).end());
                ready.add(sentence);
            }
        }
        passage.setLength(0);
        places.clear();
    }

    private Cues.Cue cueAt(int offset) {
        return requireNonNull(places.floorEntry(offset)).getValue();
    }

    private static boolean endsInStop(CharSequence text) {
        return STOPPED.matcher(text)
                .region(Math.max(0, text.length() - 4), text.length())
                .find();
    }

    private static boolean startsSmall(String words) {
        return ELLIPSIS.matcher(words).lookingAt() || (!words.isEmpty() && Character.isLowerCase(words.charAt(0)));
    }
}
