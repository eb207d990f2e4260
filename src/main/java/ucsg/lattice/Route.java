package ucsg.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Parse;
import ucsg.syntax.Tag;

/** A path through a lattice from its first node to its last: a parse, with the edges that make it. */
public record Route(List<Edge> edges, double score, double probability) {
    public Route {
        edges = List.copyOf(edges);
    }

    public Analysis analysis() {
        List<Tag> tags = new ArrayList<>();
        List<Group> groups = new ArrayList<>();
        for (Edge edge : edges) {
            tags.addAll(edge.tags());
            if (!edge.type().isOutside()) {
                groups.add(edge.group());
            }
        }
        return new Analysis(tags, groups);
    }

    public Parse parse() {
        Set<Group> fallbacks = edges.stream()
                .filter(edge -> edge.origin() == Edge.Origin.FALLBACK)
                .map(Edge::group)
                .collect(Collectors.toSet());
        return new Parse(analysis(), score, probability, fallbacks);
    }
}
