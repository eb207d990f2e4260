package ucsg.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import ucsg.format.io.Source;

class TablePreviewTest {
    @Test
    void aTableThatIsRefusedStillShowsItsRows() {
        Source table = Source.text("in", "12\t7\t30\n15\t9\t41\n");

        assertThatThrownBy(() -> Samples.READER.read(table, ReadOptions.DETECT)).hasMessageContaining("a table");
        assertThat(Samples.READER
                        .tableOf(table, ReadOptions.DETECT)
                        .orElseThrow()
                        .rows())
                .containsExactly(List.of("12", "7", "30"), List.of("15", "9", "41"));
    }

    @Test
    void anotherRefusalShowsNoRowsWhateverItsMessageSays() {
        Source transcript = Source.text(
                "say which columns to read, as in --columns word=2,tag=3 or --columns text=2,id=1",
                "#BOS 1\nWe\t12\nate\t15\nfigs\t17\n");

        assertThatThrownBy(() -> Samples.READER.read(transcript, ReadOptions.DETECT))
                .hasMessageContaining("Negra");
        assertThat(Samples.READER.tableOf(transcript, ReadOptions.DETECT)).isEmpty();
    }
}
