package ucsg.links.parsing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.ranking.labelling.WordClasses;

/** Scores the links of sentences. It never changes, and may be shared between threads. */
public final class LinkParser {
    /** The most tokens in a sentence that gets links. Time grows with the cube of their number. */
    public static final int LONGEST_SENTENCE = 400;

    private final LinkSettings settings;
    private final LinkWeights weights;

    /** The weights' relations among the encoder's. */
    private final EncoderView.RelationMatch[] matches;

    /** A parser with some weights if they were learnt for these settings, and otherwise with only the encoder's heads. */
    public LinkParser(LinkSettings settings, Optional<LinkWeights> learnt) {
        this.settings = settings;
        weights = learnt.filter(settings::fits).orElseGet(() -> untrained(settings));
        matches =
                Arrays.copyOf(EncoderView.matching(settings.startingWith(weights.relations)), weights.relations.size());
    }

    private static LinkWeights untrained(LinkSettings settings) {
        List<String> relations = List.copyOf(settings.relations().keySet());
        return new LinkWeights("", false, relations, WordClasses.NONE, LinkWeights.Scales.NONE, 1);
    }

    /** Whether it has learnt from a sentence, or has an encoder that knows its relations. If not, its suggestions mean nothing. */
    public boolean isInformed() {
        return isTrained()
                || (settings.heads().isPresent() && Stream.of(matches).anyMatch(match -> match.place() >= 0));
    }

    /** Whether its heads mean something, even if it is not informed of the relations. */
    public boolean knowsHeads() {
        return isInformed() || settings.heads().isPresent();
    }

    private boolean isTrained() {
        return weights.sparse.length > 1;
    }

    /** The scores of all links; empty if the sentence is {@linkplain #LONGEST_SENTENCE too long}. */
    public Optional<LinkScores> scoresOf(LinkEvidence evidence) {
        if (evidence.words().size() > LONGEST_SENTENCE) {
            return Optional.empty();
        }
        EncoderView view = new EncoderView(settings, evidence.words(), false);
        UnitForm[] words = UnitForm.ofWords(evidence, view.tags(), weights.classes);
        LinkFeatures ofWords = new LinkFeatures(words, false);
        List<Unit> units = Unit.allOf(evidence, settings.betweenGroups()).stream()
                .map(unit -> unit.end() - unit.start() == 1 ? unit : withHeadWord(unit, ofWords, view))
                .toList();
        EncoderView.OfUnits dense = view.of(units);
        float confidence = LinkWeights.CONFIDENCE;
        if (weights.sentences < UntrainedPriors.FEW_SENTENCES
                && settings.heads().isPresent()) {
            UntrainedPriors priors = new UntrainedPriors(
                    units.stream().map(unit -> view.guessFor(unit.headWord())).toList());
            if (!isTrained()) {
                priors.addTo(dense.links());
            }
            confidence = priors.confidenceAfter(weights.sentences);
        }
        WeightedSentence sentence = WeightedSentence.of(
                weights,
                new LinkFeatures(
                        settings.betweenGroups() ? UnitForm.ofGroups(units, words, evidence) : words,
                        evidence.checked()),
                dense);
        return Optional.of(new LinkScores(
                evidence.words(), units, settings.relations(), sentence, confidence, (unit, column, draft) -> {
                    EncoderView.OfLink link = view.of(
                            units.get(unit).headWord(),
                            column == 0 ? Fact.ROOT : units.get(column - 1).headWord(),
                            matches);
                    float[] description = weights.scales.descriptions().of(link.description());
                    return sentence.relationScores(
                            unit,
                            column,
                            new EncoderView.OfLink(description, link.relations(), link.guess()),
                            draft,
                            WeightedSentence.ALL_FEATURES,
                            1);
                }));
    }

    private Unit withHeadWord(Unit unit, LinkFeatures words, EncoderView view) {
        return unit.headedBy(unit.start()
                + Softmax.placeOfBest(WeightedSentence.headWordScores(weights, words, unit, view.leavingOf(unit))));
    }
}
