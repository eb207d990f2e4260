package ucsg.annotation.scheme;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LabelName;
import ucsg.annotation.LayerWork;
import ucsg.annotation.ParseLayers;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

/**
 * Translates between the identities of labels, which files hold, and their present names, which the rest of the
 * program sees. A label that the scheme has never known stays as it is.
 */
public final class LabelTranslation {
    /** Changes nothing. */
    public static final LabelTranslation NONE = new LabelTranslation(Map.of());

    /** Only the labels that change are listed. A removed one maps to an empty value. */
    private final Map<LabelName, Optional<String>> changes;

    private LabelTranslation(Map<LabelName, Optional<String>> changes) {
        this.changes = changes;
    }

    public static LabelTranslation toNames(SchemeDefinition scheme) {
        return of(
                scheme.labels(),
                label -> scheme.current(label.kind(), label.identity()).map(SchemeLabel::name));
    }

    public static LabelTranslation toIdentities(SchemeDefinition scheme) {
        return of(
                scheme.labels().stream().filter(label -> !label.retired()).toList(),
                SchemeLabel::name,
                label -> Optional.of(label.identity()));
    }

    /** From names to their {@linkplain SchemeLabel#spelling spellings}, for a format that allows spaces. */
    public static LabelTranslation toSpellings(SchemeDefinition scheme) {
        return of(
                scheme.labels().stream().filter(label -> !label.retired()).toList(),
                SchemeLabel::name,
                label -> Optional.of(label.spelling()));
    }

    /** From identities to identities: a retired label is replaced with its successor. */
    public static LabelTranslation toSuccessors(SchemeDefinition scheme) {
        return of(
                scheme.labels(),
                label -> scheme.current(label.kind(), label.identity()).map(SchemeLabel::identity));
    }

    /** From each label's identity to what a function gives for it. Where that is nothing, the label is removed. */
    public static LabelTranslation of(List<SchemeLabel> labels, Function<SchemeLabel, Optional<String>> to) {
        return of(labels, SchemeLabel::identity, to);
    }

    private static LabelTranslation of(
            List<SchemeLabel> labels, Function<SchemeLabel, String> from, Function<SchemeLabel, Optional<String>> to) {
        Map<LabelName, Optional<String>> changes = new HashMap<>();
        for (SchemeLabel label : labels) {
            String source = from.apply(label);
            Optional<String> target = to.apply(label);
            if (!target.equals(Optional.of(source))) {
                changes.put(new LabelName(label.kind(), source), target);
            }
        }
        return new LabelTranslation(changes);
    }

    public boolean changesNothing() {
        return changes.isEmpty();
    }

    public Sentence of(Sentence sentence) {
        return changesNothing()
                ? sentence
                : new Sentence(sentence.tokens().stream()
                        .map(token -> token.withTags(token.tags().stream()
                                .filter(tag -> !isRemoved(tag))
                                .map(this::of)
                                .distinct()
                                .toList()))
                        .toList());
    }

    public Analysis of(Analysis analysis) {
        return changesNothing() ? analysis : ParseLayers.analysisOf(ofChecked(ParseLayers.factsOf(analysis)));
    }

    /** A decision about a removed label is dropped. */
    public Annotation of(Annotation annotation) {
        return changesNothing()
                ? annotation
                : new Annotation(
                        annotation.layers().stream().map(this::of).toList(),
                        annotation.effort(),
                        annotation.imported());
    }

    public LayerWork of(LayerWork work) {
        List<Fact> required =
                work.required().stream().flatMap(fact -> of(fact).stream()).toList();
        return new LayerWork(
                work.layer(),
                required,
                work.forbidden().stream()
                        .flatMap(fact -> of(fact).stream())
                        .filter(fact -> !required.contains(fact))
                        .toList(),
                work.checked().map(this::ofChecked));
    }

    public List<Fact> ofChecked(List<Fact> facts) {
        return facts.stream()
                .flatMap(fact -> of(fact).or(() -> fact.layer().kind().withoutLabel(fact)).stream())
                .toList();
    }

    /** Empty if its label has been removed. */
    public Optional<Fact> of(Fact fact) {
        return fact.schemeLabel()
                .map(changes::get)
                .map(label -> label.map(fact::withLabel))
                .orElse(Optional.of(fact));
    }

    /** A removed tag becomes {@link SchemeDefinition#NO_TAG}. */
    public Tag of(Tag tag) {
        return nameOf(tag)
                .map(name -> name.equals(tag.name()) ? tag : new Tag(name))
                .orElse(SchemeDefinition.NO_TAG);
    }

    public boolean isRemoved(Tag tag) {
        return nameOf(tag).isEmpty();
    }

    private Optional<String> nameOf(Tag tag) {
        return changes.getOrDefault(new LabelName(LabelKind.TAG, tag.name()), Optional.of(tag.name()));
    }

    public List<Group> of(List<Group> groups) {
        return ParseLayers.groupsOf(ofChecked(ParseLayers.groupFacts(groups)));
    }
}
