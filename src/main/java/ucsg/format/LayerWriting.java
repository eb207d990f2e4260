package ucsg.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.format.base.Format;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.ValuePlace;
import ucsg.format.layers.LayerPlaces;
import ucsg.format.layers.LayerReading;
import ucsg.lexicon.Scheme;
import ucsg.spans.Spans;
import ucsg.syntax.Group;
import ucsg.text.Plural;

/** Decides which of a sentence's further layers go into a format, and tells the user what was left out. It puts fields and span layers among the further columns, where the format's writer finds them. */
public final class LayerWriting {
    private final Format format;
    private final Set<Layer> layers = new LinkedHashSet<>();
    private final Map<Layer, Integer> leftEmpty = new HashMap<>();
    private Optional<Scheme> scheme = Optional.empty();
    private final Map<Layer, Optional<ValuePlace>> homes = new HashMap<>();
    private Set<Layer> begun = Set.of();
    private int withoutGroups;
    private boolean expectsGroups = true;

    LayerWriting(Format format) {
        this.format = format;
    }

    /** Says which layers the sentences may have. The file then has room for them, and none of a source's own stands in for one. */
    public void expect(Scheme given) {
        scheme = Optional.of(given);
        layers.addAll(given.definition().furtherLayers());
    }

    /** Says which layers are checked in some sentence. Where another leaves such a layer empty, it is marked as unchecked. */
    public void expectChecked(Set<Layer> given) {
        begun = Set.copyOf(given);
    }

    /** Says whether the sentences are meant to have groups. If not, their lack is no news. */
    public void expectGroups(boolean expected) {
        expectsGroups = expected;
    }

    /** Whether the format has a place for a layer. */
    public boolean holds(Layer layer) {
        return format.holds(layer);
    }

    /** Whether a sentence has a checked further layer that would be written. */
    public boolean holdsAnyOf(AnnotatedSentence sentence) {
        return furtherWorkIn(sentence)
                .anyMatch(
                        work -> isWritable(work, sentence, sentence.annotation().groups()));
    }

    /** How many sentences were written for their further layers alone. */
    public int withoutGroups() {
        return withoutGroups;
    }

    /** What the user should be told of the sentences that have been written. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>(remarksOn(format, layers));
        if (withoutGroups > 0 && expectsGroups) {
            remarks.add(
                    Plural.of(withoutGroups, "sentence") + " written without groups, since they have no checked ones");
        }
        layers.stream()
                .filter(leftEmpty::containsKey)
                .forEach(layer -> remarks.add(Plural.of(leftEmpty.getOrDefault(layer, 0), "sentence")
                        + " written with the layer " + layer + " empty"
                        + (format == Formats.WEBANNO && isMarked(layer)
                                ? "; webanno cannot mark it as unchecked"
                                : "")));
        if (format == Formats.DOCCANO) {
            sharedType()
                    .ifPresent(type -> remarks.add(
                            "doccano does not name layers, so it cannot tell apart those that have the type " + type
                                    + "; label-studio can"));
        }
        return remarks;
    }

    /** A name that is a type in more than one of the groups and the span layers. */
    private Optional<String> sharedType() {
        Set<String> seen = new HashSet<>();
        return Stream.concat(
                        Stream.of(LabelKind.TYPE),
                        Spans.layersIn(definition()).stream().map(Spans::typesOf))
                .flatMap(kind -> definition().inUse(kind).stream())
                .map(type -> type.name().toLowerCase(Locale.ROOT))
                .filter(name -> !seen.add(name))
                .findFirst();
    }

    /** A message about those of these layers that a format has no place for, if there are any. */
    public static List<String> remarksOn(Format format, Collection<Layer> layers) {
        List<Layer> lost = layers.stream().filter(layer -> !format.holds(layer)).toList();
        String able = Formats.writable().stream()
                .filter(other -> lost.stream().allMatch(other::holds))
                .map(Format::toString)
                .collect(Collectors.joining(", "));
        return lost.isEmpty()
                ? List.of()
                : List.of((lost.size() == 1
                                ? "the layer " + namesOf(lost) + " is"
                                : "the layers " + namesOf(lost) + " are")
                        + " left out, since " + format + " cannot hold " + (lost.size() == 1 ? "it" : "them")
                        + "; these can: " + able);
    }

    /** As in "links, lemma and names". */
    public static String namesOf(List<Layer> layers) {
        return layers.stream()
                .map(Layer::name)
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?=[^,]*$)", " and ");
    }

    Optional<Scheme> scheme() {
        return scheme;
    }

    /** The sources' further columns, with those of the layers in the place of any that they were read from. */
    List<String> columnsWith(List<String> given) {
        Set<String> columns = new LinkedHashSet<>();
        for (String column : given) {
            placed().filter(layer -> LayerPlaces.placeOf(column).holds(layer, definition()))
                    .findFirst()
                    .ifPresentOrElse(
                            layer -> homeOf(layer).ifPresent(home -> columns.add(home.column())),
                            () -> columns.add(column));
        }
        placed().flatMap(layer -> homeOf(layer).stream()).forEach(home -> columns.add(home.column()));
        return List.copyOf(columns);
    }

    /** Puts a sentence's fields and span layers in the place of what its source said of them. */
    void putInto(SourceMetadata metadata, AnnotatedSentence sentence, Optional<List<Group>> groups) {
        if (layers.isEmpty() || placed().findAny().isEmpty()) {
            return;
        }
        LayerPlaces places = new LayerPlaces(
                definition(), new ValuePlace.Sheet(metadata, sentence.sentence().size(), groups.orElse(List.of())));
        List<String> unchecked = new ArrayList<>(metadata.uncheckedLayers());
        placed().forEach(layer -> {
            Optional<List<Fact>> facts = sentence.workIn(layer).checked();
            places.write(layer, homeOf(layer), facts);
            unchecked.remove(layer.name());
            if (facts.isEmpty() && isMarked(layer)) {
                unchecked.add(layer.name());
            }
        });
        boolean mixesLayers = format.has(Format.Trait.POINTS_INTO_TEXT)
                || begun.contains(ParseLayers.GROUPS)
                || placed().filter(format::holds).count() > 1;
        if (groups.isEmpty() && format.has(Format.Trait.LISTS_SPANS) && mixesLayers) {
            unchecked.add(ParseLayers.GROUPS.name());
        }
        metadata.markUnchecked(unchecked);
    }

    /** Whether a reader needs to be told where a layer is unchecked, since it would take it for checked and empty. */
    private boolean isMarked(Layer layer) {
        return begun.contains(layer)
                && LayerPlaces.canHold(layer)
                && LayerReading.mayBeBlank(layer, format)
                && (format != Formats.JSONL || Fields.isField(layer));
    }

    private Stream<Layer> placed() {
        return layers.stream().filter(LayerPlaces::canHold);
    }

    /** The first place that the layer was read from, if this format has it. */
    private Optional<ValuePlace> homeOf(Layer layer) {
        return homes.computeIfAbsent(
                layer,
                unused -> definition().columnsOf(layer).stream()
                        .flatMap(name ->
                                format
                                        .placeFor(layer, name)
                                        .filter(place -> place.name().equals(name))
                                        .stream())
                        .findFirst()
                        .or(() -> format.placeFor(layer, layer.name())));
    }

    private SchemeDefinition definition() {
        return scheme.map(Scheme::definition).orElse(SchemeDefinition.EMPTY);
    }

    /** The sentence with the suggested facts in place of its own, and with only the further layers that can be written beside these groups. */
    AnnotatedSentence toWrite(AnnotatedSentence given, Set<Fact> suggested, Optional<List<Group>> groups) {
        if (layers.isEmpty()
                && suggested.isEmpty()
                && given.annotations().size() == (given.annotations().containsKey(ParseLayers.STEP) ? 1 : 0)) {
            return given;
        }
        AnnotatedSentence sentence = given;
        for (Layer layer : suggested.stream().map(Fact::layer).distinct().toList()) {
            sentence = sentence.with(Annotation.imported(layer, layer.factsAmong(List.copyOf(suggested))));
        }
        for (LayerWork work : furtherWorkIn(sentence).toList()) {
            if (work.checked().isPresent()) {
                layers.add(work.layer());
            }
            if (!isWritable(work, sentence, groups)) {
                sentence = sentence.with(Annotation.none(List.of(work.layer())));
            }
        }
        for (Layer layer : layers) {
            if (format.holds(layer) && sentence.workIn(layer).checked().isEmpty()) {
                leftEmpty.merge(layer, 1, Integer::sum);
            }
        }
        withoutGroups += groups.isEmpty() ? 1 : 0;
        return sentence;
    }

    /** Only {@code jsonl} can say that the groups are not known. In other formats a layer must then make sense with none. */
    private boolean isWritable(LayerWork work, AnnotatedSentence sentence, Optional<List<Group>> groups) {
        return format.holds(work.layer())
                && work.checked().isPresent()
                && ((groups.isEmpty() && format == Formats.JSONL)
                        || work.fits(
                                groups.orElse(List.of()), sentence.sentence().words()));
    }

    private static Stream<LayerWork> furtherWorkIn(AnnotatedSentence sentence) {
        return sentence.annotations().values().stream()
                .flatMap(step -> step.layers().stream())
                .filter(work -> !work.layer().isOfTheParse());
    }
}
