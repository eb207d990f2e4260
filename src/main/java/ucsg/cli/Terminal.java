package ucsg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;

/** The standard streams. Text is UTF-8 whatever the locale, and a failure to write results is never swallowed. */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, OutputStream bytes) {
    /** Standard output took no more. */
    static final class OutputFailure extends RuntimeException {
        private OutputFailure(IOException cause) {
            super(cause.getMessage(), cause);
        }

        /** Whether the reader has had enough, as {@code head} does. Java tells this only in the message. */
        boolean isClosedPipe() {
            return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
        }
    }

    public static Terminal ofProcess() {
        return of(System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
    }

    static Terminal of(InputStream in, OutputStream out, OutputStream err) {
        return new Terminal(
                in,
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(new Strict(out), UTF_8))),
                new PrintWriter(new OutputStreamWriter(err, UTF_8), true),
                new Strict(out));
    }

    /** Throws past {@link PrintWriter}, which would hide an {@link IOException}. */
    private static final class Strict extends FilterOutputStream {
        Strict(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int start, int length) {
            try {
                out.write(bytes, start, length);
            } catch (IOException e) {
                throw new OutputFailure(e);
            }
        }
    }
}
