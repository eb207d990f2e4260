package ucsg.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import ucsg.lexicon.Toy;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;

class OpinionsTest {
    private static Analysis of(Group... groups) {
        return new Analysis(Collections.nCopies(6, new Tag("A")), List.of(groups));
    }

    @Test
    void aDisputeIsTheShortestStretchAtWhoseEndsBothAgree() {
        Analysis top =
                of(new Group(Toy.X, 0, 1), new Group(Toy.X, 1, 3), new Group(Toy.X, 3, 4), new Group(Toy.X, 5, 6));
        Analysis other =
                of(new Group(Toy.X, 0, 1), new Group(Toy.X, 1, 2), new Group(Toy.X, 2, 4), new Group(Toy.Y, 4, 5));

        assertThat(new Opinions(Map.of(Engine.CASCADE, top, Engine.MAXENT, other)).against(top))
                .containsExactly(
                        new Opinions.Dispute(Engine.MAXENT, other.groups().subList(1, 3)),
                        new Opinions.Dispute(Engine.MAXENT, List.of(new Group(Toy.Y, 4, 5))),
                        new Opinions.Dispute(Engine.MAXENT, List.of(Group.outside(5))));
    }
}
