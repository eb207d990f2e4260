package ucsg.project.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.fields.Fields;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;

/**
 * A stretch of a sentence that was found.
 *
 * @param analysis the tags and groups that it was found in; absent if they are not checked and the search needed none
 * @param layers the further layers that the search tested or, in a project without groups, its first. The hit is about the
 *     first of these; if there are none, it is about the tags and groups
 */
public record Hit(ProjectSentence sentence, Optional<Analysis> analysis, List<FoundFacts> layers, int start, int end) {
    /** What it found in the further layer that it is about. */
    public Optional<FoundFacts> facts() {
        return layers.stream().findFirst();
    }

    /** The step that it is about. */
    public String step() {
        return facts().map(own -> own.layer().step()).orElse(ParseLayers.STEP);
    }

    public boolean isChecked() {
        return sentence.isChecked(step());
    }

    /** What it found in a layer; or, if the search did not look at that, what it would find among these facts. */
    List<Fact> foundIn(Layer layer, List<Fact> all) {
        return layers.stream()
                .filter(own -> own.layer().equals(layer))
                .findFirst()
                .orElseGet(() -> FoundFacts.in(layer, all, start, end, any -> false))
                .found();
    }

    public String left() {
        return start == 0 ? "" : sentence.text(0, start);
    }

    public String words() {
        return sentence.text(start, end);
    }

    public String right() {
        return end == sentence.size() ? "" : sentence.text(end, sentence.size());
    }

    /** A fact in a line: a link with its head first, as in {@code obj(stirred, soup)}; {@code went/go}; or {@code [LOC New York]}. */
    public static String written(ProjectSentence sentence, Fact fact) {
        if (fact.head() != Fact.NO_HEAD) {
            return writtenLink(sentence, fact);
        }
        String words = sentence.text(fact.start(), fact.end());
        return Fields.isField(fact.layer()) ? words + "/" + fact.label() : "[" + fact.label() + " " + words + "]";
    }

    private static String writtenLink(ProjectSentence sentence, Fact link) {
        return link.label() + "("
                + (link.head() == Fact.ROOT ? "" : sentence.words().get(link.head()) + ", ")
                + sentence.words().get(link.start()) + ")";
    }

    /** Some groups in brackets, as in {@code [ng the cook] [vg left] .} */
    static String bracketed(ProjectSentence sentence, List<Group> groups) {
        return groups.stream()
                .map(group -> group.type().isOutside()
                        ? sentence.text(group.start(), group.end())
                        : "[" + group.type() + " " + sentence.text(group.start(), group.end()) + "]")
                .collect(Collectors.joining(" "));
    }
}
