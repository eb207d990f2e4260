package ucsg.format;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ucsg.syntax.BadInputException;

/** The lines of a source, with any line ends and no byte-order mark. The first of them can be seen in advance. */
final class Lines implements AutoCloseable {
    static final int LONGEST = 10_000_000;
    static final int SAMPLE_LINES = 400;
    private static final int SAMPLE_CHARACTERS = 50_000;

    private final Source source;
    private final Decoder decoder;
    private final Deque<Line> ahead = new ArrayDeque<>();
    private int number;
    private boolean afterReturn;

    Lines(Source source, Optional<Charset> encoding) {
        this.source = source;
        try {
            this.decoder = Decoder.of(source, encoding);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    Decoder decoder() {
        return decoder;
    }

    /** The first lines that are not blank. They are still to come from {@link #next}. */
    List<Line> sample() {
        List<Line> sample = new ArrayList<>();
        int characters = 0;
        while (sample.size() < SAMPLE_LINES && characters < SAMPLE_CHARACTERS) {
            Line line = read();
            if (line == null) {
                break;
            }
            ahead.add(line);
            characters += line.text().length() + 1;
            if (!line.isBlank()) {
                sample.add(line);
            }
        }
        return sample;
    }

    @Nullable
    Line next() {
        return ahead.isEmpty() ? read() : ahead.remove();
    }

    /** The fault of a line with undecodable bytes. */
    Optional<Fault> faultOf(Line line) {
        if (line.broken() < 0) {
            return Optional.empty();
        }
        String before = line.text().substring(Math.max(0, line.broken() - 30), line.broken());
        return Optional.of(new Fault(
                line.number(),
                "expected " + decoder.encoding() + " text, but found other bytes after \"" + before
                        + "\"; name the file's encoding, or save it as UTF-8"));
    }

    private @Nullable Line read() {
        StringBuilder text = new StringBuilder();
        int broken = -1;
        try {
            for (int c = decoder.read(); c != Decoder.END; c = decoder.read()) {
                boolean endsReturn = afterReturn && c == '\n';
                afterReturn = c == '\r';
                if (endsReturn || (c == 0xFEFF && text.isEmpty())) {
                    continue;
                }
                if (c == '\n' || c == '\r') {
                    return new Line(++number, text.toString(), broken);
                }
                if (text.length() == LONGEST) {
                    throw new BadInputException(source.name() + ":" + (number + 1) + ": the line has more than "
                            + LONGEST + " characters; break it into shorter lines");
                }
                if (c == Decoder.BROKEN && broken < 0) {
                    broken = text.length();
                }
                text.append((char) (c == Decoder.BROKEN ? 0xFFFD : c));
            }
        } catch (IOException e) {
            throw source.unreadable(e);
        }
        return text.isEmpty() ? null : new Line(++number, text.toString(), broken);
    }

    @Override
    public void close() {
        try {
            decoder.close();
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }
}
