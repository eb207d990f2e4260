package ucsg.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What one run of a Java process took.
 *
 * @param liveMegabytes the most heap in use after any collection
 */
record Launch(double seconds, int liveMegabytes) {
    private static final Pattern AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");

    /** Runs {@code java} with a 1 GB heap, and throws its output away. */
    static Launch of(Path work, Object... arguments) throws IOException, InterruptedException {
        Path collections = work.resolve("gc.log");
        Path errors = work.resolve("errors.log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-Xlog:gc:file=\"" + collections + "\"::filecount=0"));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        long start = System.nanoTime();
        int status = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new IOException(command + " failed: " + Files.readString(errors));
        }
        return new Launch(
                seconds,
                AFTER_COLLECTION
                        .matcher(Files.readString(collections))
                        .results()
                        .mapToInt(found -> Integer.parseInt(found.group(1)))
                        .max()
                        .orElse(0));
    }
}
