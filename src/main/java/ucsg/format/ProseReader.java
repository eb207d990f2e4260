package ucsg.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ucsg.syntax.Sentence;
import ucsg.syntax.Token;
import ucsg.text.Segmenter;

/** Reads {@code text} a paragraph at a time, and {@code lines} a line at a time. */
final class ProseReader implements DraftReader {
    /** A paragraph that grows past this many characters gives up its finished sentences. */
    private static final int BATCH = 1 << 16;

    private final Lines lines;
    private final Segmenter segmenter;
    private final SourceText source;
    private final boolean sentencePerLine;
    private final Deque<Draft> ready = new ArrayDeque<>();
    private final StringBuilder pending = new StringBuilder();
    /** The numbers of the pending lines, by the offset at which each starts in the pending text. */
    private final TreeMap<Integer, Integer> lineNumbers = new TreeMap<>();
    /** The faults of the pending lines, by their offset in the pending text. */
    private final TreeMap<Integer, Fault> faults = new TreeMap<>();

    private int offset;

    ProseReader(Lines lines, Segmenter segmenter, SourceText source, boolean sentencePerLine) {
        this.lines = lines;
        this.segmenter = segmenter;
        this.source = source;
        this.sentencePerLine = sentencePerLine;
    }

    @Override
    public @Nullable Draft next() {
        while (ready.isEmpty()) {
            Line line = lines.next();
            if (line == null) {
                cut(true);
                break;
            }
            int start = source.add(line.text() + "\n");
            if (pending.isEmpty()) {
                offset = start;
            }
            lineNumbers.put(pending.length(), line.number());
            lines.faultOf(line).ifPresent(fault -> faults.put(pending.length() + line.broken(), fault));
            pending.append(line.text()).append('\n');
            if (sentencePerLine || line.isBlank()) {
                cut(true);
            } else if (pending.length() > BATCH) {
                cut(false);
            }
        }
        return ready.poll();
    }

    /** Turns the pending text into sentences. If it is not complete, the last sentence stays pending. */
    private void cut(boolean complete) {
        String text = pending.toString();
        List<List<Token>> sentences = sentencePerLine
                ? Stream.of(segmenter.tokensOf(text))
                        .filter(tokens -> !tokens.isEmpty())
                        .toList()
                : segmenter.sentencesOf(text).stream().map(Sentence::tokens).toList();
        int done = text.length();
        for (int i = 0; i < sentences.size(); i++) {
            List<Token> tokens = sentences.get(i);
            int start = tokens.get(0).start();
            if (!complete && i == sentences.size() - 1 && text.length() - start < BATCH / 2) {
                done = start;
                break;
            }
            Draft draft = Draft.of(tokens, offset, lineAt(start));
            draft.faults.addAll(
                    faults.subMap(start, tokens.get(tokens.size() - 1).end()).values());
            ready.add(draft);
        }
        drop(done);
    }

    private void drop(int length) {
        if (length < pending.length()) {
            lineNumbers.put(length, lineAt(length));
        }
        shift(lineNumbers, length);
        shift(faults, length);
        pending.delete(0, length);
        offset += length;
    }

    private int lineAt(int index) {
        return requireNonNull(lineNumbers.floorEntry(index)).getValue();
    }

    private static <T> void shift(NavigableMap<Integer, T> byOffset, int length) {
        Map<Integer, T> rest = new TreeMap<>(byOffset.tailMap(length));
        byOffset.clear();
        rest.forEach((at, value) -> byOffset.put(at - length, value));
    }
}
