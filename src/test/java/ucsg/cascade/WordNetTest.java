package ucsg.cascade;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordNetTest {
    @Test
    void answersOnAThreadWhoseJobWasCancelledAndLeavesItCancelled() {
        Thread.currentThread().interrupt();
        boolean alike;
        boolean cancelled;
        try {
            alike = new WordNet().areAlike("chair", "sofa");
        } finally {
            cancelled = Thread.interrupted();
        }

        assertThat(alike).isTrue();
        assertThat(cancelled).isTrue();
    }
}
