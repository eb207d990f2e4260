package ucsg.fields;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PairsTest {
    @Test
    void sortsAsUniversalDependenciesDoes() {
        assertThat(Pairs.sorted("NumType=Card|Number[psor]=Sing Number = Plur|PronType=Rel, Int|Case=Nom|"))
                .isEqualTo("Case=Nom|Number=Plur|Number[psor]=Sing|NumType=Card|PronType=Int,Rel");
    }

    @Test
    void aLaterPairReplacesOneOfTheSameName() {
        assertThat(Pairs.sorted("Case=Nom|Number=Sing|Case=Acc")).isEqualTo("Case=Acc|Number=Sing");
    }

    @Test
    void aPairNeedsANameAndAValue() {
        assertThat(List.of("Case", "Case=", "=Nom", "Case=,", "Case=Nom=Acc", "Case=Nom|Plur", "Case= Number=Sing"))
                .allSatisfy(faulty -> {
                    assertThat(Pairs.faultIn(faulty)).isPresent();
                    assertThat(Pairs.sorted(faulty)).isEqualTo(faulty);
                });
        assertThat(Pairs.faultIn("")).isEmpty();
    }

    @Test
    void aRivalIsToldByThePairsThatDiffer() {
        assertThat(Pairs.distinguishing("Case=Acc|Number=Sing", List.of("Case=Nom|Number=Sing|Poss=Yes")))
                .isEqualTo("Case=Acc, no Poss");
    }
}
