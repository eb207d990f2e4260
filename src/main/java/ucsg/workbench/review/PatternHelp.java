package ucsg.workbench.review;

import java.util.ArrayList;
import java.util.List;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.fields.Pairs;
import ucsg.links.Links;
import ucsg.spans.Spans;
import ucsg.workbench.session.Session;

/** What the empty Search page says of patterns. It mentions only the layers that the project has. */
final class PatternHelp {
    private PatternHelp() {}

    /** As in "tags, groups and links". */
    static String layersOf(Session session) {
        List<Layer> further = session.pack().scheme().definition().furtherLayers();
        return further.isEmpty()
                ? "tags and groups"
                : "tags, groups and " + (further.size() == 1 ? further.get(0) : "the other layers");
    }

    static String linesFor(Session session) {
        SchemeDefinition scheme = session.pack().scheme().definition();
        List<String> lines = new ArrayList<>(List.of("\"word\"\t\t\ta word", "TAG\t\t\t\ta token with that tag"));
        if (session.project().worksOnGroups() && !session.pack().scheme().styles().isEmpty()) {
            String type = session.pack().scheme().edgeTypes().get(0).name();
            lines.add(type + "\t\t\t\ta whole group of that type");
            lines.add(type + "_\"word\"\t\tsuch a group with that word in it");
            lines.add("B-" + type + "  I-" + type + "  O\t\ta token that starts one, goes on with one, or is outside");
        }
        if (Links.layerIn(scheme).isPresent()) {
            lines.add(":relation\t\t\twhat has that relation, or a subtype of it");
            lines.add("has(:relation)\t\twhat has such a dependent; any test may stand in the brackets");
            lines.add("head(\"word\")\t\twhat has such a head");
            lines.add("TAG_has(…)\t\tboth at once");
        }
        List<Layer> fields = Fields.layersIn(scheme);
        fields.stream()
                .findFirst()
                .ifPresent(field ->
                        lines.add(field + "=value\t\twhat has that value in a field; " + field + "=. takes any"));
        fields.stream()
                .filter(Pairs::areIn)
                .findFirst()
                .ifPresent(field -> lines.add("Name=Value\t\twhat has that pair in " + field));
        Spans.layersIn(scheme).stream().findFirst().ifPresent(layer -> {
            lines.add(layer + "=TYPE\t\ta whole span of that type; " + layer + "=. takes any");
            lines.add("in(" + layer + "=TYPE)\ta token inside one");
        });
        lines.add(".  ^  $\t\t\tany token, the start, the end");
        lines.add("?  *  +  |  !\t\toptional, any number, one or more, either, not");
        lines.add("left < hit > right\tcontext that is no part of the hit");
        return String.join("\n", lines);
    }
}
