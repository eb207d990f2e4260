package ucsg.workbench.review;

import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.fields.Pairs;
import ucsg.links.Links;
import ucsg.spans.Spans;
import ucsg.workbench.look.Controls;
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

    /** A row for each piece of the syntax, with what it finds. */
    static Node tableFor(Session session) {
        SchemeDefinition scheme = session.pack().scheme().definition();
        GridPane table = new GridPane(24, 0);
        BiConsumer<String, String> row = (syntax, meaning) ->
                table.addRow(table.getRowCount(), Controls.label(syntax, "muted"), Controls.label(meaning, "muted"));
        row.accept("\"word\"", "a word");
        row.accept("TAG", "a token with that tag");
        if (session.project().worksOnGroups()
                && !session.pack().scheme().styles().isEmpty()) {
            String type = session.pack().scheme().edgeTypes().get(0).name();
            row.accept(type, "a whole group of that type");
            row.accept(type + "_\"word\"", "such a group with that word in it");
            row.accept("B-" + type + "  I-" + type + "  O", "a token that starts one, goes on with one, or is outside");
        }
        if (Links.layerIn(scheme).isPresent()) {
            row.accept(":relation", "what has that relation, or a subtype of it");
            row.accept("has(:relation)", "what has such a dependent; any test may stand in the brackets");
            row.accept("head(\"word\")", "what has such a head");
            row.accept("TAG_has(…)", "both at once");
        }
        List<Layer> fields = Fields.layersIn(scheme);
        fields.stream()
                .findFirst()
                .ifPresent(field ->
                        row.accept(field + "=value", "what has that value in a field; " + field + "=. takes any"));
        fields.stream()
                .filter(Pairs::areIn)
                .findFirst()
                .ifPresent(field -> row.accept("Name=Value", "what has that pair in " + field));
        Spans.layersIn(scheme).stream().findFirst().ifPresent(layer -> {
            row.accept(layer + "=TYPE", "a whole span of that type; " + layer + "=. takes any");
            row.accept("in(" + layer + "=TYPE)", "a token inside one");
        });
        row.accept(".  ^  $", "any token, the start, the end");
        row.accept("?  *  +  |  !", "optional, any number, one or more, either, not");
        row.accept("left < hit > right", "context that is no part of the hit");
        return table;
    }
}
