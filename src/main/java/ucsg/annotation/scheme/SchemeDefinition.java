package ucsg.annotation.scheme;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerKind;
import ucsg.annotation.LayerKinds;
import ucsg.annotation.ParseLayers;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Tag;

/**
 * A scheme as a project keeps and edits it. Each edit gives a new definition, or is refused as bad input. Labels are
 * named in {@linkplain LabelName any letter case}. A label that is removed or merged stays, retired, so that older data
 * can still be read.
 *
 * @param layers tags and groups, and then any others in the order in which they came
 * @param labels tags and types, retired ones too, in the order in which they came
 * @param guidelines the project's own, as Markdown; empty if the pack's are used
 * @param text how its prose is cut into words and sentences
 * @param layerColumns for a layer's name, the columns that hold it in the project's files, if they have other names
 */
public record SchemeDefinition(
        List<Layer> layers,
        List<SchemeLabel> labels,
        Direction direction,
        Optional<String> guidelines,
        TextSettings text,
        Map<String, List<String>> layerColumns) {
    /** The tag of a token that has none. Every scheme allows it, and none lists it. */
    public static final Tag NO_TAG = new Tag(LabelKind.TAG.absent());

    public static final SchemeDefinition EMPTY = of(List.of());

    public SchemeDefinition {
        layers = List.copyOf(layers);
        labels = List.copyOf(labels);
        layerColumns = Map.copyOf(layerColumns);
    }

    public static SchemeDefinition of(List<SchemeLabel> labels) {
        return new SchemeDefinition(
                ParseLayers.BOTH, labels, Direction.AUTOMATIC, Optional.empty(), TextSettings.NONE, Map.of());
    }

    /** The layers beyond tags and groups. */
    public List<Layer> furtherLayers() {
        return layers.subList(ParseLayers.BOTH.size(), layers.size());
    }

    /** The kinds of label that its layers use. */
    public List<LabelKind> labelKinds() {
        return layers.stream()
                .flatMap(layer -> layer.labels().stream())
                .distinct()
                .toList();
    }

    /** The layer beyond tags and groups that has a name, which is also that of its step. */
    public Optional<Layer> layerNamed(String name) {
        return furtherLayers().stream()
                .filter(layer -> LabelName.areSame(layer.name(), name))
                .findFirst();
    }

    public SchemeDefinition addLayer(Layer layer) {
        if (!layer.name().matches("[^\\p{Z}\\p{Cc}\\p{Cs},|=]+")) {
            throw new BadInputException(
                    "expected a name without spaces, commas, | or = for the layer, but found “" + layer + "”");
        }
        if (hasLayerLike(layer)
                || LabelName.areSame(layer.name(), ParseLayers.STEP)
                || LayerKinds.hasNameOfOtherKind(layer)) {
            throw new BadInputException("the name " + layer + " is in use already; choose another for the layer");
        }
        return new SchemeDefinition(
                Stream.concat(layers.stream(), Stream.of(layer)).toList(),
                labels,
                direction,
                guidelines,
                text,
                layerColumns);
    }

    /** Takes a layer out. Its labels stay, unused, for a layer that is later added under its name. */
    public SchemeDefinition removeLayer(String name) {
        Layer removed = requiredLayer(name);
        Map<String, List<String>> others = new HashMap<>(layerColumns);
        others.remove(removed.name());
        return new SchemeDefinition(
                layers.stream().filter(layer -> !layer.equals(removed)).toList(),
                labels,
                direction,
                guidelines,
                text,
                others);
    }

    /** The columns, keys or attributes that hold a layer in the project's files. It is empty if they have the layer's name. */
    public List<String> columnsOf(Layer layer) {
        return layerColumns.getOrDefault(layer.name(), List.of());
    }

    /** Adds to a layer's {@linkplain #columnsOf columns}. */
    public SchemeDefinition withColumns(Layer layer, List<String> columns) {
        Map<String, List<String>> all = new HashMap<>(layerColumns);
        all.put(
                layer.name(),
                Stream.concat(columnsOf(layer).stream(), columns.stream())
                        .distinct()
                        .toList());
        all.values().removeIf(List::isEmpty);
        return new SchemeDefinition(layers, labels, direction, guidelines, text, all);
    }

    /** The layer beyond tags and groups that has a name; any other name is bad input. */
    public Layer requiredLayer(String name) {
        return layerNamed(name)
                .orElseThrow(() -> new BadInputException("the scheme has no layer " + name
                        + "; beyond tags and groups it has "
                        + (furtherLayers().isEmpty()
                                ? "none"
                                : furtherLayers().stream().map(Layer::name).collect(Collectors.joining(", ")))));
    }

    /** Whether it has a layer of that name, of whatever kind. */
    public boolean hasLayerLike(Layer layer) {
        return layers.stream().anyMatch(own -> LabelName.areSame(own.name(), layer.name()));
    }

    /** The labels of a kind that are in use. */
    public List<SchemeLabel> inUse(LabelKind kind) {
        return labels.stream()
                .filter(label -> label.kind() == kind && !label.retired())
                .toList();
    }

    /** The label in use that has a name. */
    public Optional<SchemeLabel> named(LabelKind kind, String name) {
        List<SchemeLabel> alike = inUse(kind).stream()
                .filter(label -> LabelName.areSame(label.name(), name))
                .toList();
        return alike.stream()
                .filter(label -> label.name().equals(name))
                .findFirst()
                .or(() -> alike.stream().findFirst());
    }

    /** The label with an identity, even if it is retired. */
    public Optional<SchemeLabel> identified(LabelKind kind, String identity) {
        return labels.stream()
                .filter(label -> label.kind() == kind && label.identity().equals(identity))
                .findFirst();
    }

    /** The label in use that an identity stands for, through any merges; empty if it was removed or never known. */
    public Optional<SchemeLabel> current(LabelKind kind, String identity) {
        Optional<SchemeLabel> label = identified(kind, identity);
        for (int merges = 0;
                merges < labels.size() && label.filter(SchemeLabel::retired).isPresent();
                merges++) {
            label = label.flatMap(SchemeLabel::successor).flatMap(next -> identified(kind, next));
        }
        return label.filter(found -> !found.retired());
    }

    /** Whether every label that another definition has in use is known here, by its identity or its name. */
    public boolean covers(SchemeDefinition other) {
        return other.labels.stream()
                .allMatch(label -> label.retired()
                        || identified(label.kind(), label.identity()).isPresent()
                        || named(label.kind(), label.name()).isPresent());
    }

    /** Adds a label. A type gets a free colour and key. */
    public SchemeDefinition add(LabelKind kind, String name) {
        requireUsableName(kind, name, Optional.empty());
        if (!hasRoomFor(kind)) {
            throw new BadInputException(
                    "a scheme can have " + kind.most() + " " + kind + "s, so there is no room for " + name);
        }
        // In a pack's files, ^ stands for a boundary and # starts a comment.
        String first = name.equals("^") || name.startsWith("#") ? "_" + name : name;

        boolean type = kind.isStyled();
        return with(SchemeLabel.of(
                        kind,
                        name,
                        "",
                        type ? NewTypeStyle.colourUnlike(inUse(kind)) : "",
                        type ? NewTypeStyle.freeKey(inUse(kind), name) : "")
                .withIdentity(freeIdentity(kind, first)));
    }

    /** Adds the labels that these sentences have and the scheme lacks, in the layers that {@linkplain LayerKind#takesNewLabels take new ones}. */
    public SchemeDefinition withLabelsOf(Stream<AnnotatedSentence> sentences) {
        List<LabelName> used = sentences
                .flatMap(sentence -> furtherLayers().stream()
                        .filter(layer -> layer.kind().takesNewLabels())
                        .map(sentence::workIn))
                .flatMap(work -> Stream.concat(
                        work.required().stream(), work.checked().stream().flatMap(List::stream)))
                .flatMap(fact -> fact.schemeLabel().stream())
                .distinct()
                .toList();
        SchemeDefinition widened = this;
        for (LabelName label : used) {
            if (widened.named(label.kind(), label.name()).isEmpty()) {
                widened = widened.add(label.kind(), label.name());
            }
        }
        return widened;
    }

    /** Notes how a file wrote those of its labels whose names had spaces. A label keeps the first such spelling. */
    public SchemeDefinition withSpellings(Collection<LabelName> written) {
        SchemeDefinition spelt = this;
        for (LabelName one : written) {
            spelt = spelt.named(one.kind(), LabelName.withoutSpaces(one.name()))
                    .filter(label -> label.spelling().equals(label.name()))
                    .map(label -> label.withDetail(SchemeLabel.SPELLING, one.name()))
                    .map(spelt::with)
                    .orElse(spelt);
        }
        return spelt;
    }

    public boolean hasRoomFor(LabelKind kind) {
        return inUse(kind).size() < kind.most();
    }

    /** The wanted identity if no label has one like it, and otherwise that with a number. */
    public String freeIdentity(LabelKind kind, String wanted) {
        String identity = wanted;
        for (int number = 2; hasIdentityLike(kind, identity); number++) {
            identity = wanted + "_" + number;
        }
        return identity;
    }

    public SchemeDefinition rename(LabelKind kind, String old, String name) {
        SchemeLabel label = required(kind, old);
        requireUsableName(kind, name, Optional.of(label));
        return with(label.withName(name));
    }

    /** Makes everything that has one label have another. */
    public SchemeDefinition merge(LabelKind kind, String from, String into) {
        SchemeLabel label = required(kind, from);
        SchemeLabel successor = required(kind, into);
        if (label.equals(successor)) {
            throw new BadInputException("the " + kind + " " + from + " cannot be merged into itself");
        }
        return with(label.retiredFor(Optional.of(successor.identity())));
    }

    /** Removes a label. A type's groups are deleted, and a tag's tokens are left with {@link #NO_TAG}. */
    public SchemeDefinition remove(LabelKind kind, String name) {
        return with(required(kind, name).retiredFor(Optional.empty()));
    }

    public SchemeDefinition describe(LabelKind kind, String name, String description) {
        return with(required(kind, name).withDescription(description.strip()));
    }

    public SchemeDefinition recolour(String type, String colour) {
        return recolour(LabelKind.TYPE, type, colour);
    }

    public SchemeDefinition recolour(LabelKind kind, String type, String colour) {
        if (!colour.matches("#\\p{XDigit}{6}")) {
            throw new BadInputException("expected a colour such as #0072B2, but found " + colour);
        }
        return with(required(kind, type).withColour(colour.toUpperCase(Locale.ROOT)));
    }

    public SchemeDefinition rekey(String type, String letter) {
        return rekey(LabelKind.TYPE, type, letter);
    }

    /** Gives a type a key. A type of the same kind that had that key gets this one's old key. */
    public SchemeDefinition rekey(LabelKind kind, String type, String letter) {
        String key = letter.toUpperCase(Locale.ROOT);
        if (!key.matches("[A-Z]")) {
            throw new BadInputException("expected a key from A to Z, but found " + letter);
        }
        SchemeLabel label = required(kind, type);
        return inUse(kind).stream()
                .filter(other -> other.key().equals(key))
                .findFirst()
                .map(other -> with(other.withKey(label.key())))
                .orElse(this)
                .with(label.withKey(key));
    }

    public SchemeDefinition withDirection(Direction other) {
        return new SchemeDefinition(layers, labels, other, guidelines, text, layerColumns);
    }

    public SchemeDefinition withGuidelines(Optional<String> other) {
        return new SchemeDefinition(layers, labels, direction, other, text, layerColumns);
    }

    public SchemeDefinition withText(TextSettings other) {
        return new SchemeDefinition(layers, labels, direction, guidelines, other, layerColumns);
    }

    /**
     * Takes in another definition's new layers, and its labels whose identities are new. One that has the name of a
     * label here is taken to be that label, and a key that is already in use is replaced with a free one.
     */
    public SchemeDefinition including(SchemeDefinition other) {
        SchemeDefinition all = this;
        for (Layer layer : other.furtherLayers()) {
            all = all.hasLayerLike(layer) ? all : all.addLayer(layer);
            all = all.layers.contains(layer) ? all.withColumns(layer, other.columnsOf(layer)) : all;
        }
        for (SchemeLabel label : other.labels) {
            if (all.identified(label.kind(), label.identity()).isEmpty()) {
                all = all.with(label.retired() ? label : all.withoutClashes(label));
            }
        }
        return all;
    }

    /**
     * Puts a label in the place of the one with its identity, or else last. Mentions of it in the guidelines are
     * updated.
     */
    public SchemeDefinition with(SchemeLabel label) {
        List<SchemeLabel> all = new ArrayList<>(labels);
        all.replaceAll(old -> old.isSameAs(label) ? label : old);
        if (!all.contains(label)) {
            all.add(label);
        }
        SchemeDefinition changed = new SchemeDefinition(layers, all, direction, guidelines, text, layerColumns);
        return identified(label.kind(), label.identity())
                .filter(old -> !old.retired())
                .map(old -> changed.withGuidelines(guidelines.map(written -> GuidelineText.translated(
                        written,
                        labelKinds(),
                        (kind, name) -> kind == old.kind() && name.equals(old.name())
                                ? changed.current(kind, old.identity()).map(SchemeLabel::name)
                                : Optional.of(name)))))
                .orElse(changed);
    }

    private SchemeLabel withoutClashes(SchemeLabel label) {
        Optional<SchemeLabel> sameName = inUse(label.kind()).stream()
                .filter(own -> own.name().equals(label.name()))
                .findFirst();
        if (sameName.isPresent()) {
            return label.retiredFor(sameName.map(SchemeLabel::identity));
        }
        List<SchemeLabel> others = inUse(label.kind());
        boolean taken = !label.key().isEmpty()
                && others.stream().anyMatch(other -> other.key().equals(label.key()));
        return taken ? label.withKey(NewTypeStyle.freeKey(others, label.name())) : label;
    }

    private boolean hasIdentityLike(LabelKind kind, String identity) {
        return labels.stream().anyMatch(label -> label.kind() == kind && LabelName.areSame(label.identity(), identity));
    }

    /** The label in use that has a name; any other name is bad input. */
    public SchemeLabel required(LabelKind kind, String name) {
        return named(kind, name)
                .orElseThrow(() -> new BadInputException("the scheme has no " + kind + " " + name + "; it has "
                        + (inUse(kind).isEmpty()
                                ? "none"
                                : inUse(kind).stream().map(SchemeLabel::name).collect(Collectors.joining(", ")))));
    }

    private void requireUsableName(LabelKind kind, String name, Optional<SchemeLabel> owner) {
        if (!name.matches("[^\\p{Z}\\p{Cc}\\p{Cs}]+")) {
            throw new BadInputException(
                    "expected a name without spaces for the " + kind + ", but found “" + name + "”");
        }
        if (name.equalsIgnoreCase(kind.absent()) || (kind == LabelKind.TAG && name.equals("-X-"))) {
            throw new BadInputException(name + " is kept for tokens "
                    + (kind == LabelKind.TYPE ? "outside all groups" : "without a " + kind) + "; choose another name");
        }
        if (named(kind, name).filter(label -> !owner.equals(Optional.of(label))).isPresent()) {
            throw new BadInputException("the scheme has a " + kind + " " + name + " already"
                    + (owner.isPresent() ? "; merge the two instead" : ""));
        }
    }
}
