package ucsg.project.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.links.LinkKind;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceAnalyses;
import ucsg.syntax.Analysis;

/**
 * The analyses of one sentence that a search looks at. In each step that is the chosen annotator's, or else the checked
 * one, or else each rival in a dispute, or else the suggested one. Suggesting is slow, so it is done only for what the
 * pattern tests.
 *
 * @param annotator blank if none is chosen
 * @param withoutGroups in a project that has no groups, its first layer, which stands in for them
 */
record Readings(Project project, String annotator, Optional<Layer> withoutGroups, ProjectSentence sentence) {
    /** What a pattern tests, beside words. */
    record Needs(boolean tags, boolean groups, List<Layer> layers) {}

    /** The layers are in the order of {@link Hit#layers}. */
    record Reading(Optional<Analysis> analysis, Map<Layer, List<Fact>> layers) {
        Reading(Optional<Analysis> analysis) {
            this(analysis, Map.of());
        }

        Reading with(Layer layer, List<Fact> facts) {
            Map<Layer, List<Fact>> more = new LinkedHashMap<>(layers);
            more.put(layer, facts);
            return new Reading(analysis, more);
        }

        Analysis analysisOr(ProjectSentence sentence) {
            return analysis.orElseGet(() -> ofSource(sentence));
        }

        List<Fact> facts() {
            return layers.values().stream().flatMap(List::stream).toList();
        }

        Hit hit(ProjectSentence sentence, int start, int end, Predicate<Fact> askedFor) {
            return new Hit(
                    sentence,
                    analysis,
                    layers.entrySet().stream()
                            .map(layer -> FoundFacts.in(layer.getKey(), layer.getValue(), start, end, askedFor))
                            .toList(),
                    start,
                    end);
        }
    }

    /** The first tag that the source gives each token, and no groups. */
    static Analysis ofSource(ProjectSentence sentence) {
        return new Analysis(
                sentence.tokens().stream()
                        .map(token -> token.tags().isEmpty()
                                ? SchemeDefinition.NO_TAG
                                : token.tags().get(0))
                        .toList(),
                List.of());
    }

    /** The checked tags and groups or, in a treebank without groups, what is checked in its first layer. */
    Reading checked() {
        Reading parse = new Reading(checkedAnalysis());
        return withoutGroups
                .filter(any -> parse.analysis().isEmpty())
                .flatMap(layer -> checkedIn(layer).map(facts -> parse.with(layer, facts)))
                .orElse(parse);
    }

    List<Reading> meeting(Needs needs, Supplier<Model> model) {
        Reading checked = checked();
        SuggestedFacts suggested = new SuggestedFacts(sentence.content(), model);
        boolean suffices = checked.analysis().isPresent()
                || (sourceMeets(needs)
                        && !(needs.layers().isEmpty() && checked.layers().isEmpty()));
        List<Reading> readings = suffices
                ? List.of(needs.layers().isEmpty() ? checked : new Reading(checked.analysis()))
                : uncheckedAnalyses(suggested).stream()
                        .map(analysis -> new Reading(Optional.of(analysis)))
                        .toList();
        for (Layer layer : needs.layers()) {
            List<Reading> without = readings;
            readings = versionsOf(layer, suggested).stream()
                    .flatMap(
                            facts -> fitting(without, layer, facts).stream().map(reading -> reading.with(layer, facts)))
                    .toList();
        }
        return readings;
    }

    /** A layer that rests on groups goes with the groups that it was made for, if those are among the rivals. */
    private List<Reading> fitting(List<Reading> readings, Layer layer, List<Fact> facts) {
        List<Reading> fitting = readings.stream()
                .filter(reading -> reading.analysis()
                        .map(analysis -> layer.kind().fits(facts, analysis.groups(), sentence.words()))
                        .orElse(true))
                .toList();
        return fitting.isEmpty() ? readings : fitting;
    }

    private boolean sourceMeets(Needs needs) {
        return !needs.groups()
                && (!needs.tags()
                        || (sentence.annotation().decisions().isEmpty()
                                && sentence.tokens().stream()
                                        .allMatch(token -> token.tags().size() == 1)));
    }

    Optional<Analysis> checkedAnalysis() {
        return opinionIn(ParseLayers.STEP).map(ParseLayers::analysisOf).or(sentence.annotation()::checked);
    }

    Optional<List<Fact>> checkedIn(Layer layer) {
        return opinionIn(layer.step()).or(sentence.content().workIn(layer)::checked);
    }

    private Optional<List<Fact>> opinionIn(String step) {
        return annotator.isBlank()
                ? Optional.empty()
                : project.annotations().of(sentence, step).opinions().stream()
                        .filter(opinion -> opinion.annotator().equals(annotator))
                        .map(CheckedAnalysis::facts)
                        .findFirst();
    }

    private List<Analysis> uncheckedAnalyses(SuggestedFacts suggested) {
        List<List<Fact>> rivals = rivalsIn(ParseLayers.STEP);
        return rivals.isEmpty()
                ? List.of(suggested.analysis())
                : rivals.stream().map(ParseLayers::analysisOf).toList();
    }

    private List<List<Fact>> versionsOf(Layer layer, SuggestedFacts suggested) {
        List<List<Fact>> known = checkedIn(layer).map(List::of).orElseGet(() -> rivalsIn(layer.step()));
        if (!known.isEmpty()) {
            return known;
        }
        List<Fact> facts = suggested.in(layer);
        // Every sentence has links, so to be given none says nothing about them.
        return facts.isEmpty() && layer.kind() instanceof LinkKind ? List.of() : List.of(facts);
    }

    private List<List<Fact>> rivalsIn(String step) {
        SentenceAnalyses analyses = project.annotations().of(sentence, step);
        return analyses.isDisputed()
                ? analyses.rivals().stream().map(side -> side.get(0).facts()).toList()
                : List.of();
    }
}
