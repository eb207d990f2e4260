package ucsg.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import ucsg.syntax.BadInputException;

/**
 * Turns a source's bytes into characters. Text without a declared encoding is UTF-8, unless its first byte outside
 * ASCII shows otherwise, however late that comes.
 */
final class Decoder implements AutoCloseable {
    static final int END = -1;
    /** Stands for bytes that the encoding does not allow. */
    static final int BROKEN = -2;

    private static final int BLOCK = 1 << 16;

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
    private final CharBuffer chars = CharBuffer.allocate(BLOCK).flip();
    private CharsetDecoder decoder;
    private boolean settled;
    private boolean guessed;
    private boolean drained;

    private Decoder(InputStream in, String name, Optional<Charset> given) throws IOException {
        this.in = in;
        byte[] head = in.readNBytes(BLOCK);
        bytes.put(head).flip();
        drained = head.length < BLOCK;
        Optional<Charset> known = Encodings.marked(head).or(() -> given).or(() -> Encodings.wide(head));
        settled = known.isPresent();
        decoder = known.orElse(UTF_8).newDecoder();
        Optional<String> kind = Encodings.foreignKind(head);
        if (kind.isPresent() || Encodings.isBinary(new String(head, decoder.charset()))) {
            throw new BadInputException(name + ": expected text, but found " + kind.orElse("a binary file")
                    + "; save or export its text as a plain text file");
        }
    }

    static Decoder of(Source source, Optional<Charset> given) throws IOException {
        PushbackInputStream in = new PushbackInputStream(source.open(), 2);
        try {
            byte[] magic = in.readNBytes(2);
            in.unread(magic);
            boolean packed = Arrays.equals(magic, new byte[] {0x1f, (byte) 0x8b});
            return new Decoder(
                    packed ? new GZIPInputStream(in, BLOCK) : in,
                    source.name(),
                    source.encoding().or(() -> given));
        } catch (IOException | BadInputException e) {
            in.close();
            throw e;
        }
    }

    Charset encoding() {
        return decoder.charset();
    }

    /** Whether the encoding is a code page that nothing declared. */
    boolean isGuessed() {
        return guessed;
    }

    /** The next character, {@link #BROKEN} or {@link #END}. */
    int read() throws IOException {
        while (!chars.hasRemaining()) {
            CoderResult result = decoder.decode(bytes, chars.clear(), drained);
            if (chars.flip().hasRemaining()) {
                break;
            }
            if (result.isError() && settled) {
                bytes.position(bytes.position() + result.length());
                return BROKEN;
            } else if (result.isError()) {
                decoder = Encodings.legacy(Arrays.copyOf(bytes.array(), bytes.limit()))
                        .newDecoder();
                settled = true;
                guessed = true;
            } else if (drained) {
                return END;
            } else {
                fill();
            }
        }
        char c = chars.get();
        settled |= c > 0x7f;
        return c;
    }

    private void fill() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        drained = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
