package ucsg.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JsonTreeTest {
    /** Stored checksums are over this text, so it must be Jackson's own to the byte. */
    @Property(seed = "1", tries = 200)
    void writesWhatTheObjectMapperWrites(
            @ForAll String name, @ForAll String text, @ForAll long whole, @ForAll double part)
            throws JsonProcessingException {
        ObjectNode tree = JsonNodeFactory.instance
                .objectNode()
                .put(name, text)
                .put("flag", whole > 0)
                .putNull("none");
        tree.putArray("list").add(whole).add(part).add(text).addObject().putArray("empty");
        assertThat(JsonTree.textOf(tree)).isEqualTo(tree.toString());
        assertThat(JsonTree.of(tree.toString())).hasToString(tree.toString());
    }

    @Test
    void readsTheNumbersThatPythonWritesForNoLimit() throws JsonProcessingException {
        assertThat(JsonTree.of("[1000000000000000019884624838656]").get(0).asDouble())
                .isEqualTo(1e30);
        assertThat(JsonTree.of("[Infinity]", JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                        .get(0)
                        .asDouble())
                .isInfinite();
        assertThatThrownBy(() -> JsonTree.of("[Infinity]")).isInstanceOf(JsonProcessingException.class);
    }
}
