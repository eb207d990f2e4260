package ucsg.annotation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;

/** The two layers that the lattice decides, tags and groups, and the conversion between their facts and the parser's values. */
public final class ParseLayers {
    /** The {@linkplain Layer#step step} in which both are checked. */
    public static final String STEP = "parse";

    public static final Layer TAGS = new Layer("tags", new TagLayer());
    public static final Layer GROUPS = new Layer("groups", new GroupLayer());
    public static final List<Layer> BOTH = List.of(TAGS, GROUPS);

    private ParseLayers() {}

    public static List<Fact> tagFacts(List<Tag> tags) {
        List<Fact> facts = new ArrayList<>(tags.size());
        for (Tag tag : tags) {
            facts.add(TagLayer.fact(facts.size(), tag.name()));
        }
        return facts;
    }

    public static List<Fact> groupFacts(Collection<Group> groups) {
        List<Fact> facts = new ArrayList<>(groups.size());
        for (Group group : groups) {
            facts.add(GroupLayer.fact(group));
        }
        return facts;
    }

    /** The tags, and then the groups. */
    public static List<Fact> factsOf(Analysis analysis) {
        List<Fact> facts = tagFacts(analysis.tags());
        facts.addAll(groupFacts(analysis.groups()));
        return facts;
    }

    /** The groups among some facts. */
    public static List<Group> groupsOf(List<Fact> facts) {
        List<Group> groups = new ArrayList<>();
        for (Fact fact : GROUPS.factsAmong(facts)) {
            groups.add(GroupLayer.groupOf(fact));
        }
        return groups;
    }

    public static Analysis analysisOf(List<Fact> facts) {
        List<Tag> tags = new ArrayList<>();
        for (Fact fact : TAGS.factsAmong(facts)) {
            tags.add(new Tag(fact.label()));
        }
        return new Analysis(tags, groupsOf(facts));
    }

    /** The work in both layers. Each may be checked without the other, as when a file has groups but no tags. */
    static List<LayerWork> workOf(Decisions decisions, Optional<List<Tag>> tags, Optional<List<Group>> groups) {
        List<Fact> fixed = new ArrayList<>();
        for (Map.Entry<Integer, Tag> tag : decisions.tags().entrySet()) {
            fixed.add(TagLayer.fact(tag.getKey(), tag.getValue().name()));
        }
        List<Fact> required = groupFacts(decisions.required());
        List<Fact> forbidden = groupFacts(decisions.forbidden());
        for (Map.Entry<Integer, Boolean> apart : decisions.boundaries().entrySet()) {
            (apart.getValue() ? forbidden : required).add(GroupLayer.join(apart.getKey()));
        }
        return List.of(
                new LayerWork(
                        TAGS, fixed, List.of(), tags.isEmpty() ? Optional.empty() : Optional.of(tagFacts(tags.get()))),
                new LayerWork(
                        GROUPS,
                        required,
                        forbidden,
                        groups.isEmpty() ? Optional.empty() : Optional.of(groupFacts(groups.get()))));
    }

    static Decisions decisionsOf(LayerWork tags, LayerWork groups) {
        if (tags.required().isEmpty()
                && groups.required().isEmpty()
                && groups.forbidden().isEmpty()) {
            return Decisions.NONE;
        }
        return new Decisions(
                Set.copyOf(groupsOf(GroupLayer.withoutJoins(groups.required()))),
                Set.copyOf(groupsOf(GroupLayer.withoutJoins(groups.forbidden()))),
                tags.required().stream().collect(Collectors.toMap(Fact::start, fact -> new Tag(fact.label()))),
                GroupLayer.boundariesOf(groups));
    }

    /** The group that holds a token, which is an {@link Group#outside outside} group if no other does. */
    public static Group groupAt(Analysis analysis, int token) {
        for (Group group : analysis.groups()) {
            if (group.contains(token)) {
                return group;
            }
        }
        return Group.outside(token);
    }
}
