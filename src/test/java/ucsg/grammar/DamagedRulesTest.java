package ucsg.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import ucsg.Damage;
import ucsg.lexicon.Scheme;
import ucsg.project.Texts;
import ucsg.syntax.BadInputException;

class DamagedRulesTest {
    private static final String RULES = """
            # A little of all that the rule language has.
            noun = NN1|NN2|NP0
            @get = get gets got
            head = AT0? (AJ0|"very")* noun+
            simple: PRP? head (PRF head)* -> ng
            passive: @get_VVD VVN -> vg
            stranded: VVD < PRP > PUN -> part
            """;

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void damagedRulesCompileOrGetAMessageWithTheirFile() {
        Scheme scheme = Texts.PACK.scheme();
        assertThat(Grammar.compile("g.rules", RULES, scheme).states(Texts.NG)).isGreaterThan(1);
        Random random = new Random(1);
        for (int i = 0; i < Integer.getInteger("ucsg.damage.tries", 1000); i++) {
            String rules = new String(Damage.to(RULES.getBytes(UTF_8), random), UTF_8);
            Throwable refusal = catchThrowable(() -> Grammar.compile("g.rules", rules, scheme));
            if (refusal != null) {
                assertThat(refusal)
                        .as(rules)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageStartingWith("g.rules:");
            }
        }
    }
}
