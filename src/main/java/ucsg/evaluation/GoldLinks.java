package ucsg.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Decisions;
import ucsg.annotation.Fact;
import ucsg.lexicon.Example;
import ucsg.links.Links;
import ucsg.pack.CheckedWork;
import ucsg.pack.LayeredSentence;
import ucsg.parser.Model;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Sentence;

/**
 * A sentence with its right links.
 *
 * @param sentence its tokens have the tags that count as right, if those are known
 * @param groups its right groups, if they are known
 */
public record GoldLinks(Sentence sentence, Optional<List<Group>> groups, List<Fact> links) {
    /** Those of some sentences that have checked links. */
    public static List<GoldLinks> among(List<AnnotatedSentence> entries) {
        return entries.stream()
                .flatMap(entry -> Links.checkedIn(entry)
                        .map(links -> new GoldLinks(
                                entry.sentence(), entry.annotation().groups(), links))
                        .stream())
                .toList();
    }

    /** What an annotator who has checked some sentences leaves to learn from, beside the words of others. */
    public static CheckedWork workOf(List<GoldLinks> checked, List<GoldLinks> waiting, Model model) {
        List<LayeredSentence> linked = checked.stream()
                .map(gold -> new LayeredSentence(
                        gold.sentence,
                        gold.groups.map(own -> model.settle(gold.sentence, own)),
                        Map.of(model.linker().orElseThrow().layer(), gold.links)))
                .toList();
        return new CheckedWork(
                linked.stream()
                        .flatMap(own -> own.checked().map(analysis -> new Example(own.sentence(), analysis)).stream())
                        .toList(),
                linked,
                Stream.concat(checked.stream().filter(gold -> gold.groups.isEmpty()), waiting.stream())
                        .map(gold -> gold.sentence.words())
                        .toList());
    }

    /** The tags and groups that a model's links start from. Where groups are linked, those are the right ones. */
    public Analysis analysisOf(Sentence input, Model model) {
        return groups.filter(given -> model.linker().orElseThrow().layer().equals(Links.BETWEEN_GROUPS))
                .map(given -> model.settle(input, given))
                .orElseGet(() -> model.topAnalysisOf(input, Decisions.NONE));
    }
}
