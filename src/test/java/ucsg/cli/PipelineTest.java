package ucsg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class PipelineTest {
    private final StringWriter out = new StringWriter();

    private static String numbers(int count) {
        return IntStream.range(0, count).mapToObj(i -> i + " ").collect(Collectors.joining());
    }

    private static Supplier<String> unevenly(int input) {
        LockSupport.parkNanos(input % 7 == 0 ? 200_000 : 0);
        return () -> input + " ";
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9})
    void writesInInputOrder(int threads) throws IOException {
        Pipeline.run(IntStream.range(0, 2000).iterator(), PipelineTest::unevenly, threads, 1, out);

        assertThat(out).hasToString(numbers(2000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"reading", "working", "writing"})
    void throwsAFailureAfterTheResultsBeforeIt(String stage) {
        BiConsumer<String, Integer> pass = (at, input) -> {
            if (at.equals(stage) && input >= 50) {
                throw new IllegalStateException("at " + input);
            }
        };
        Iterator<Integer> endless = Stream.iterate(0, i -> i + 1)
                .peek(i -> pass.accept("reading", i))
                .iterator();
        Function<Integer, Supplier<String>> work = input -> {
            pass.accept("working", input);
            Supplier<String> text = unevenly(input);
            return () -> {
                pass.accept("writing", input);
                return text.get();
            };
        };

        assertThatThrownBy(() -> Pipeline.run(endless, work, 4, 8, out)).hasMessage("at 50");
        assertThat(out).hasToString(numbers(50));
    }

    @Test
    void flushesAResultWhileTheNextInputIsAwaited() throws IOException {
        Semaphore answered = new Semaphore(1);
        Writer answering = new StringWriter() {
            @Override
            public void flush() {
                if (!getBuffer().isEmpty()) {
                    out.append(getBuffer());
                    getBuffer().setLength(0);
                    answered.release();
                }
            }
        };
        Iterator<Integer> questions = IntStream.range(0, 5)
                .peek(i -> answered.acquireUninterruptibly())
                .iterator();

        Pipeline.run(questions, PipelineTest::unevenly, 2, 8, answering);
        answering.flush();

        assertThat(out).hasToString(numbers(5));
    }

    @Test
    void readsOnlyABoundedWayAhead() throws IOException {
        AtomicInteger read = new AtomicInteger();
        List<Integer> leads = new ArrayList<>();
        Function<Integer, Supplier<String>> work = input -> {
            LockSupport.parkNanos(input % 100 == 0 ? 20_000_000 : 0);
            return () -> String.valueOf(leads.add(read.get() - input));
        };

        Pipeline.run(IntStream.range(0, 300).peek(i -> read.incrementAndGet()).iterator(), work, 3, 4, out);

        assertThat(leads).hasSize(300).allMatch(lead -> lead <= 3 * 4);
    }
}
