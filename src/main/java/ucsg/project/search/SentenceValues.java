package ucsg.project.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.compiled.Lazy;
import ucsg.fields.Fields;
import ucsg.grammar.TokenPattern;
import ucsg.project.values.ProjectSentence;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;
import ucsg.syntax.Token;

/**
 * Reads the {@link Attribute}s of the hits in one sentence. A value comes from checked work, or else from the suggestion
 * in which the hit was found. Nothing is parsed for it, so it may be unknown.
 */
final class SentenceValues {
    private final Readings readings;
    private final ProjectSentence sentence;
    private final Optional<Analysis> checkedParse;
    private final Map<String, Optional<List<Fact>>> checkedLayers = new HashMap<>();
    private final Supplier<Analysis> sourceTags;

    SentenceValues(Readings readings) {
        this.readings = readings;
        sentence = readings.sentence();
        checkedParse = readings.checkedAnalysis();
        sourceTags = new Lazy<>(this::tagsOfSource);
    }

    boolean isAbout(Hit hit) {
        return hit.sentence().id() == sentence.id();
    }

    /** The sentence's words, or its checked groups or spans, as a table by these attributes counts them. */
    List<Hit> units(Attribute.Unit unit, List<Attribute> by) {
        List<Hit> units = new ArrayList<>();
        if (unit == Attribute.Unit.SPAN) {
            by.stream()
                    .flatMap(one -> one.layer().stream())
                    .limit(1)
                    .flatMap(layer -> checkedIn(layer).orElse(List.of()).stream())
                    .sorted(Spans.OUTERMOST_FIRST)
                    .map(span -> new TokenPattern.Span(span.start(), span.end()))
                    .distinct()
                    .forEach(span -> units.add(bareHit(span.start(), span.end())));
        } else if (unit == Attribute.Unit.GROUP) {
            for (Group group : checkedParse.map(Analysis::cover).orElse(List.of())) {
                if (!group.type().isOutside() || hasFactAt(group.start(), by)) {
                    units.add(bareHit(group.start(), group.end()));
                }
            }
        } else {
            for (int token = 0; token < sentence.size(); token++) {
                units.add(bareHit(token, token + 1));
            }
        }
        return units;
    }

    /** One of the {@link #units} with the facts that it was counted by, so that it shows and opens in their layer. */
    Hit withLayers(Hit unit, List<Attribute> by) {
        List<Layer> counted = by.stream().flatMap(one -> one.layer().stream()).toList();
        Readings.Reading reading = counted.isEmpty() ? readings.checked() : new Readings.Reading(checkedParse);
        for (Layer layer : counted) {
            Optional<List<Fact>> facts = checkedIn(layer);
            reading = facts.isPresent() ? reading.with(layer, facts.get()) : reading;
        }
        return reading.hit(sentence, unit.start(), unit.end(), any -> false);
    }

    HitValues of(Hit hit, List<Attribute> attributes) {
        String[] values = new String[attributes.size()];
        boolean checked = hit.analysis().isEmpty() || checkedParse.isPresent();
        for (FoundFacts found : hit.layers()) {
            checked &= checkedIn(found.layer()).isPresent();
        }
        boolean readsLayer = false;
        for (int column = 0; column < values.length; column++) {
            Attribute attribute = attributes.get(column);
            boolean isOfText = attribute.isText() || attribute.kind() == Attribute.Kind.DOCUMENT;
            boolean isChecked = isOfText || isChecked(attribute, hit);
            String value = valueOf(attribute, hit);
            values[column] = isChecked ? value : value + HitValues.UNCHECKED;
            checked &= isChecked;
            readsLayer |= !isOfText;
        }
        return new HitValues(
                List.of(values), checked && (readsLayer || !hit.layers().isEmpty() || isFirstStepChecked()));
    }

    private Hit bareHit(int start, int end) {
        return new Hit(sentence, checkedParse, List.of(), start, end);
    }

    private boolean hasFactAt(int token, List<Attribute> by) {
        for (Attribute attribute : by) {
            if (attribute.unit() == Attribute.Unit.GROUP) {
                for (Fact fact : attribute.layer().flatMap(this::checkedIn).orElse(List.of())) {
                    if (fact.start() == token) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean isFirstStepChecked() {
        return readings.withoutGroups().isPresent()
                ? checkedIn(readings.withoutGroups().get()).isPresent()
                : checkedParse.isPresent();
    }

    /** In a treebank without groups, the source's tags are as good as the layer that was checked with them. */
    private boolean isChecked(Attribute attribute, Hit hit) {
        return attribute.layer().isPresent()
                ? checkedIn(attribute.layer().get()).isPresent()
                : checkedParse.isPresent() || (hit.analysis().isEmpty() && isFirstStepChecked());
    }

    /** Empty if it is unknown. */
    private String valueOf(Attribute attribute, Hit hit) {
        Optional<Analysis> parse = checkedParse.isPresent() ? checkedParse : hit.analysis();
        return switch (attribute.kind()) {
            case WORD -> wordsOf(hit);
            case LOWERCASE -> wordsOf(hit).toLowerCase(Locale.ROOT);
            case DOCUMENT -> sentence.document();
            case TAG ->
                parse.isEmpty() && readings.withoutGroups().isEmpty()
                        ? ""
                        : tagsOf(parse.orElseGet(sourceTags), hit.start(), hit.end());
            case TYPE -> parse.isEmpty() ? "" : typesOf(parse.get(), hit);
            case GROUP_TAGS ->
                parse.isEmpty()
                        ? ""
                        : tagsOf(
                                parse.get(),
                                ParseLayers.groupAt(parse.get(), hit.start()).start(),
                                ParseLayers.groupAt(parse.get(), hit.end() - 1).end());
            case LAYER -> valueIn(attribute.layer().orElseThrow(), hit, parse);
        };
    }

    private String wordsOf(Hit hit) {
        return hit.end() - hit.start() == 1 ? sentence.tokens().get(hit.start()).text() : hit.words();
    }

    private static String tagsOf(Analysis parse, int start, int end) {
        String tags = "";
        for (int token = start; token < end; token++) {
            tags = joined(tags, parse.tags().get(token).name());
        }
        return tags;
    }

    private static String typesOf(Analysis parse, Hit hit) {
        String types = "";
        for (int token = hit.start(); token < hit.end(); ) {
            Group group = ParseLayers.groupAt(parse, token);
            types = joined(types, group.type().name());
            token = group.end();
        }
        return types;
    }

    /** The links that lead out of a hit, or the values in it. A layer that rests on groups is read for the hit's whole groups. */
    private String valueIn(Layer layer, Hit hit, Optional<Analysis> parse) {
        Optional<List<Fact>> facts = checkedIn(layer);
        if (facts.isEmpty()) {
            facts = hit.layers().stream()
                    .filter(found -> found.layer().equals(layer))
                    .map(found -> found.all().stream().sorted().toList())
                    .findFirst();
        }
        if (facts.isEmpty()) {
            return "";
        }
        if (Spans.isSpanLayer(layer)) {
            return innermostAround(hit, facts.get());
        }
        boolean widens = layer.kind().restsOnGroups() && parse.isPresent();
        int start = widens ? ParseLayers.groupAt(parse.get(), hit.start()).start() : hit.start();
        int end = widens ? ParseLayers.groupAt(parse.get(), hit.end() - 1).end() : hit.end();
        String labels = "";
        List<Fact> sorted = facts.get();
        // No fact that starts at a token sorts before this one.
        int found = Collections.binarySearch(sorted, new Fact(layer, "", start, start + 1));
        for (int place = found < 0 ? -found - 1 : found;
                place < sorted.size() && sorted.get(place).start() < end;
                place++) {
            Fact fact = sorted.get(place);
            if (fact.head() < start || fact.head() >= end) {
                labels = joined(labels, fact.label());
            }
        }
        return labels.isEmpty() ? Fields.NONE : labels;
    }

    /** The type of the shortest span that holds a hit; or several, if they have the same words. */
    private static String innermostAround(Hit hit, List<Fact> spans) {
        String types = Fields.NONE;
        int shortest = Integer.MAX_VALUE;
        for (Fact span : spans) {
            int length = span.end() - span.start();
            if (span.start() <= hit.start() && hit.end() <= span.end() && length <= shortest) {
                types = length == shortest ? joined(types, span.label()) : span.label();
                shortest = length;
            }
        }
        return types;
    }

    private static String joined(String labels, String next) {
        return labels.isEmpty() ? next : labels + " " + next;
    }

    private Optional<List<Fact>> checkedIn(Layer layer) {
        Optional<List<Fact>> facts = checkedLayers.getOrDefault(layer.name(), Optional.empty());
        if (facts.isEmpty() && !checkedLayers.containsKey(layer.name())) {
            facts = readings.checkedIn(layer)
                    .filter(all -> !layer.kind().restsOnGroups()
                            || (checkedParse.isPresent()
                                    && layer.kind().fits(all, checkedParse.get().groups(), sentence.words())));
            checkedLayers.put(layer.name(), facts);
        }
        return facts;
    }

    /** Each token's corrected tag, or else its only tag in the source. */
    private Analysis tagsOfSource() {
        Map<Integer, Tag> corrected = sentence.annotation().decisions().tags();
        List<Tag> tags = new ArrayList<>();
        for (Token token : sentence.tokens()) {
            tags.add(corrected.getOrDefault(
                    tags.size(), token.tags().size() == 1 ? token.tags().get(0) : SchemeDefinition.NO_TAG));
        }
        return new Analysis(tags, List.of());
    }
}
