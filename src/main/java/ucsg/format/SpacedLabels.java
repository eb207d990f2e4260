package ucsg.format;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LabelName;
import ucsg.annotation.LayerWork;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.io.LineFault;

/** Gives a source's labels names that a scheme can have, with {@code _} for each space, and remembers how they were written. */
final class SpacedLabels {
    /** More than a scheme can hold. */
    private static final int MOST = 2000;

    private final ReadOptions options;
    private final Set<LabelName> written = new LinkedHashSet<>();

    SpacedLabels(ReadOptions options) {
        this.options = options;
    }

    /** The labels so far that had spaces. */
    List<LabelName> written() {
        return List.copyOf(written);
    }

    Optional<String> note() {
        return written.stream()
                .findFirst()
                .map(first -> "a label cannot have a space, so " + LineFault.quote(first.name()) + " is read as "
                        + LabelName.withoutSpaces(first.name())
                        + (written.size() > 1 ? ", and so on for " + (written.size() - 1) + " more" : "")
                        + "; jsonl and webanno give the spaces back");
    }

    void renameIn(UnresolvedSentence sentence) {
        if (!options.ignoresTags()) {
            sentence.words.replaceAll(this::renamed);
        }
        if (options.groups()) {
            sentence.groups.replaceAll(this::renamed);
            sentence.opinions.values().forEach(groups -> groups.replaceAll(this::renamed));
        }
        sentence.required.replaceAll(this::renamed);
        sentence.forbidden.replaceAll(this::renamed);
        sentence.layers.replaceAll(this::renamed);
        sentence.layerOpinions.values().forEach(layers -> layers.replaceAll(this::renamed));
    }

    private LayerWork renamed(LayerWork work) {
        return new LayerWork(
                work.layer(),
                renamed(work.required()),
                renamed(work.forbidden()),
                work.checked().map(this::renamed));
    }

    private UnresolvedSentence.Word renamed(UnresolvedSentence.Word word) {
        return LabelName.withoutSpaces(word.tag()).equals(word.tag())
                        || options.tagMap().read(word.tag()).isPresent()
                ? word
                : new UnresolvedSentence.Word(word.text(), nameOf(LabelKind.TAG, word.tag()), word.line());
    }

    private UnresolvedSentence.Span renamed(UnresolvedSentence.Span span) {
        String type = nameOf(LabelKind.TYPE, span.type());
        return type.equals(span.type())
                ? span
                : new UnresolvedSentence.Span(type, span.start(), span.end(), span.line());
    }

    private List<Fact> renamed(List<Fact> facts) {
        return facts.stream()
                .map(fact -> fact.schemeLabel()
                        .map(label -> fact.withLabel(nameOf(label.kind(), label.name())))
                        .orElse(fact))
                .toList();
    }

    private String nameOf(LabelKind kind, String label) {
        String name = LabelName.withoutSpaces(label);
        if (!name.equals(label) && written.size() < MOST) {
            written.add(new LabelName(kind, label));
        }
        return name;
    }
}
