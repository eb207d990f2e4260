package ucsg.annotation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;

/**
 * The layer of word groups, which do not overlap.
 *
 * <p>A decision may also be about a <em>join</em>: a fact with no label, which says that two neighbouring tokens are in
 * one group, of whatever type.
 */
final class GroupLayer implements LayerKind {
    @Override
    public String name() {
        return "groups";
    }

    @Override
    public Optional<LabelKind> labelsOf(Layer layer) {
        return Optional.of(LabelKind.TYPE);
    }

    @Override
    public Optional<String> faultIn(List<Fact> facts, int tokens) {
        return IntStream.range(1, facts.size())
                .filter(next -> facts.get(next).start() < facts.get(next - 1).end())
                .mapToObj(next ->
                        "the groups " + groupOf(facts.get(next - 1)) + " and " + groupOf(facts.get(next)) + " overlap")
                .findFirst();
    }

    @Override
    public List<Fact> withImplied(Layer layer, List<Fact> facts, int tokens) {
        List<Fact> all = new ArrayList<>();
        for (int token = 0, next = 0;
                token < tokens;
                token = all.get(all.size() - 1).end()) {
            all.add(
                    next < facts.size() && facts.get(next).start() == token
                            ? facts.get(next++)
                            : fact(Group.outside(token)));
        }
        return all;
    }

    @Override
    public List<Fact> withoutImplied(List<Fact> facts) {
        return facts.stream()
                .filter(fact -> !fact.label().equals(LabelKind.TYPE.absent()))
                .toList();
    }

    @Override
    public boolean isAboutText() {
        return true;
    }

    @Override
    public boolean areRivals(Fact one, Fact other) {
        return one.start() < other.end() && other.start() < one.end();
    }

    @Override
    public void store(LayerWork work, ObjectNode content) {
        FactRows.write(withoutJoins(work.required()), content.putArray("require"));
        FactRows.write(withoutJoins(work.forbidden()), content.putArray("forbid"));
        boundariesOf(work)
                .forEach((node, apart) -> content.withObjectProperty("apart").put(node.toString(), apart));
        work.checked().ifPresent(facts -> FactRows.write(facts, content.putArray("groups")));
    }

    @Override
    public LayerWork load(Layer layer, JsonNode content) {
        List<Fact> required = FactRows.read(layer, content.path("require"));
        List<Fact> forbidden = FactRows.read(layer, content.path("forbid"));
        for (Map.Entry<String, JsonNode> apart : content.path("apart").properties()) {
            (apart.getValue().asBoolean() ? forbidden : required).add(join(Integer.parseInt(apart.getKey())));
        }
        return new LayerWork(layer, required, forbidden, FactRows.readIfPresent(layer, content.path("groups")));
    }

    static Fact fact(Group group) {
        return new Fact(ParseLayers.GROUPS, group.type().name(), group.start(), group.end());
    }

    static Group groupOf(Fact fact) {
        return new Group(new GroupType(fact.label()), fact.start(), fact.end());
    }

    /** The fact that one group runs across a node. */
    static Fact join(int node) {
        return new Fact(ParseLayers.GROUPS, "", node - 1, node + 1);
    }

    static List<Fact> withoutJoins(List<Fact> facts) {
        return facts.isEmpty()
                ? facts
                : facts.stream().filter(fact -> !fact.label().isEmpty()).toList();
    }

    /** For each node whose join has been decided, whether the tokens on either side are apart. */
    static Map<Integer, Boolean> boundariesOf(LayerWork work) {
        Map<Integer, Boolean> apart = new TreeMap<>();
        for (boolean forbidden : List.of(false, true)) {
            for (Fact fact : forbidden ? work.forbidden() : work.required()) {
                if (fact.label().isEmpty()) {
                    apart.put(fact.start() + 1, forbidden);
                }
            }
        }
        return apart;
    }
}
