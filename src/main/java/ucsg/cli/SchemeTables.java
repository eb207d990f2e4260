package ucsg.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.annotation.scheme.TextSettings;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.links.Links;
import ucsg.links.RelationRule;
import ucsg.links.Relations;
import ucsg.pack.Progress;
import ucsg.project.LabelUses;
import ucsg.project.Project;
import ucsg.project.team.MarkdownTable;
import ucsg.spans.Spans;

/** A project's scheme as {@code ucsg scheme} prints it: a table for each kind of label, with counts and examples. */
final class SchemeTables {
    private final SchemeDefinition scheme;
    private final LabelUses uses;

    SchemeTables(Project project) {
        scheme = project.scheme().orElseThrow();
        uses = new LabelUses(project, Progress.IGNORED);
    }

    String text() {
        List<String> tables =
                new ArrayList<>(List.of(types(LabelKind.TYPE, "Groups"), plain(LabelKind.TAG, "Tag", "Tokens")));
        Links.layerIn(scheme).map(this::relations).ifPresent(tables::add);
        Spans.layersIn(scheme).forEach(layer -> tables.add(types(Spans.typesOf(layer), "Spans in " + layer)));
        List<Layer> fields = Fields.layersIn(scheme);
        if (!fields.isEmpty()) {
            tables.add(MarkdownTable.of(
                    List.of("Field", "Holds"),
                    fields.stream()
                            .map(field -> List.of(field.name(), ((FieldKind) field.kind()).description()))
                            .toList()));
        }
        fields.forEach(field -> field.labels().ifPresent(kind -> tables.add(plain(kind, "Value of " + field, "Uses"))));
        if (!scheme.text().equals(TextSettings.NONE)) {
            tables.add(textSettings(scheme.text()));
        }
        return String.join("\n", tables);
    }

    private String types(LabelKind kind, String counted) {
        return table(
                kind,
                List.of("Type", counted, "Key", "Colour", "Description", "Example"),
                type -> List.of(
                        type.name(), countOf(type), type.key(), type.colour(), type.description(), exampleOf(type)));
    }

    private String plain(LabelKind kind, String heading, String counted) {
        return table(
                kind,
                List.of(heading, counted, "Description", "Example"),
                label -> List.of(label.name(), countOf(label), label.description(), exampleOf(label)));
    }

    private String relations(Layer layer) {
        return table(
                Relations.KIND,
                List.of(
                        "Relation",
                        "Links between " + Links.unitsOf(layer),
                        "Heads a clause",
                        "Description",
                        "Example",
                        "Rules"),
                relation -> List.of(
                        relation.name(),
                        countOf(relation),
                        Relations.clauseRoleOf(scheme, relation.name()).toString(),
                        relation.description(),
                        Relations.exampleOf(relation).isEmpty() ? exampleOf(relation) : Relations.exampleOf(relation),
                        RelationRule.summaryOf(scheme, relation.name())));
    }

    private static String textSettings(TextSettings text) {
        return MarkdownTable.of(
                List.of("Text setting", "Value"),
                List.of(
                        List.of("word-marks", String.join(" ", text.wordMarks())),
                        List.of("stops", String.join(" ", text.stops())),
                        List.of("non-stops", String.join(" ", text.nonStops())),
                        List.of("abbreviations", String.join(" ", text.abbreviations())),
                        List.of("ordinals", text.ordinals() ? "yes" : "no")));
    }

    private String table(LabelKind kind, List<String> headings, Function<SchemeLabel, List<String>> row) {
        return MarkdownTable.of(headings, scheme.inUse(kind).stream().map(row).toList());
    }

    private String countOf(SchemeLabel label) {
        return String.valueOf(uses.countOf(label));
    }

    private String exampleOf(SchemeLabel label) {
        return uses.examplesOf(label).stream()
                .findFirst()
                .map(LabelUses.UseExample::words)
                .orElse("");
    }
}
