package ucsg.project.release;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.fields.Pairs;
import ucsg.pack.Pack;
import ucsg.project.team.MarkdownTable;

/** The sections of a data card that count each layer's labels, and say what they mean. */
record LabelSections(SchemeDefinition scheme, Pack pack) {
    String text(StepCounts parses, CountTable tags, Map<Layer, StepCounts> layers) {
        StringJoiner sections = new StringJoiner("\n");
        if (!parses.isEmpty()) {
            sections.add("## Word groups by type\n")
                    .add(parses.labels.text("Type") + ownMeaningsOf(LabelKind.TYPE))
                    .add("## Tokens by tag\n")
                    .add(
                            tags.rows().keySet().equals(Set.of(SchemeDefinition.NO_TAG.name()))
                                    ? "No token has a tag; the files have `_` in its place.\n"
                                    : tags.text("Tag") + ownMeaningsOf(LabelKind.TAG));
        }
        layers.forEach((layer, counts) -> {
            layer.labels().ifPresent(kind -> {
                String label = kind.toString().replaceFirst(".* ", "");
                sections.add("## " + capitalised(layer) + " by " + label + "\n")
                        .add(counts.labels.text(capitalised(label))
                                + meaningsOf(kind, counts.labels.rows()::containsKey));
            });
            if (Pairs.areIn(layer)) {
                sections.add("## " + capitalised(layer) + " by pair\n")
                        .add(counts.pairs().text("Pair"));
            }
        });
        return sections.toString();
    }

    /** Whether the project's tags and types differ from its pack's. */
    boolean isSchemeOwn() {
        return !tagsAndTypesOf(scheme)
                .equals(tagsAndTypesOf(pack.scheme().unedited().definition()));
    }

    static String capitalised(Object named) {
        String name = named.toString();
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    private static List<SchemeLabel> tagsAndTypesOf(SchemeDefinition scheme) {
        return scheme.labels().stream()
                .filter(label -> label.kind() == LabelKind.TAG || label.kind() == LabelKind.TYPE)
                .toList();
    }

    /** What the project's own labels mean, which no pack's manual can tell a reader. */
    private String ownMeaningsOf(LabelKind kind) {
        return isSchemeOwn() ? meaningsOf(kind, name -> true) : "";
    }

    private String meaningsOf(LabelKind kind, Predicate<String> wanted) {
        List<List<String>> rows = scheme.inUse(kind).stream()
                .filter(label -> !label.description().isEmpty() && wanted.test(label.name()))
                .map(label -> List.of(label.name(), label.description()))
                .toList();
        return rows.isEmpty() ? "" : "\n" + MarkdownTable.of(List.of(capitalised(kind), "Meaning"), rows);
    }
}
