package ucsg.fields;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FeaturePairsTest {
    @Test
    void sortsAsUniversalDependenciesDoes() {
        assertThat(FeaturePairs.sorted("NumType=Card|Number[psor]=Sing Number = Plur|PronType=Rel, Int|Case=Nom|"))
                .isEqualTo("Case=Nom|Number=Plur|Number[psor]=Sing|NumType=Card|PronType=Int,Rel");
    }

    @Test
    void aLaterPairReplacesOneOfTheSameName() {
        assertThat(FeaturePairs.sorted("Case=Nom|Number=Sing|Case=Acc")).isEqualTo("Case=Acc|Number=Sing");
    }

    @Test
    void aPairNeedsANameAndAValue() {
        assertThat(List.of("Case", "Case=", "=Nom", "Case=,", "Case=Nom=Acc", "Case=Nom|Plur", "Case= Number=Sing"))
                .allSatisfy(faulty -> {
                    assertThat(FeaturePairs.faultIn(faulty)).isPresent();
                    assertThat(FeaturePairs.sorted(faulty)).isEqualTo(faulty);
                });
        assertThat(FeaturePairs.faultIn("")).isEmpty();
    }

    @Test
    void aRivalIsToldByThePairsThatDiffer() {
        assertThat(FeaturePairs.distinguishing("Case=Acc|Number=Sing", List.of("Case=Nom|Number=Sing|Poss=Yes")))
                .isEqualTo("Case=Acc, no Poss");
    }
}
