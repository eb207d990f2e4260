package ucsg.project.team;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import ucsg.annotation.Annotation;
import ucsg.annotation.Effort;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.TokenChange;
import ucsg.project.store.DivisionWriter;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.DividedSentence;
import ucsg.project.values.DividedText;
import ucsg.project.values.ProjectSentence;

/**
 * Brings the work on divisions that were given up to one step of a sentence in the corpus. The originals stay as they are, so this
 * can be done again whenever a merge changes them, and it writes only what is new.
 *
 * <p>Each person gets an analysis with all of their facts that fit. Its gaps are filled from an analysis of the sentence itself, so it is disputed only
 * where the two really differ. If there is none to fill them from, the facts become decisions for whoever checks the sentence.
 */
record CarryOver(DivisionWriter writer, DividedSentence target, String step, List<Layer> layers) {
    /** An analysis, and the sentence that it is of. */
    record Work(DividedSentence sentence, CheckedAnalysis analysis) {
        /** Of one person's work on the same text in several divisions, the latest; in a tie, the first in the list. */
        static List<Work> latestOf(List<Work> all) {
            List<Work> latest = new ArrayList<>();
            for (Work work : all.stream()
                    .sorted(Comparator.comparing((Work own) -> own.analysis().time())
                            .reversed())
                    .toList()) {
                if (latest.stream().noneMatch(later -> later.sentence().overlaps(work.sentence()))) {
                    latest.add(work);
                }
            }
            latest.sort(Comparator.comparingLong(work -> work.sentence().start()));
            return latest;
        }
    }

    static void within(DividedText text, DivisionWriter writer) {
        writer.steps()
                .forEach((step, layers) -> text.inUse()
                        .forEach(target -> new CarryOver(writer, target, step, layers).from(text.givenUp())));
    }

    /** Gives a sentence of the corpus some corrected spellings of another division, for the tokens that both have and it has not corrected. */
    static void spellings(
            ProjectSentence from, Map<Integer, String> corrections, ProjectSentence to, DivisionWriter writer) {
        TokenChange change = TokenPlace.changeFrom(from, to);
        Map<Integer, String> own =
                writer.reader().withId(to.id()).sentence().content().corrections();
        Map<Integer, String> all = new HashMap<>(own);
        corrections.forEach((token, spelling) -> all.putIfAbsent(change.kept(token), spelling));
        all.remove(TokenChange.GONE);
        if (!all.equals(own)) {
            writer.respell(to.id(), all);
        }
    }

    private void from(List<DividedSentence> aside) {
        Map<String, List<FittedLayer>> people = fittedFrom(aside);
        Map<String, CheckedAnalysis> stale = target.analyses().getOrDefault(step, List.of()).stream()
                .filter(CheckedAnalysis::isCarried)
                .collect(Collectors.toMap(
                        CheckedAnalysis::annotator, analysis -> analysis, (first, same) -> first, TreeMap::new));
        List<CheckedAnalysis> made = target.madeIn(step);
        Optional<List<Fact>> base = made.stream()
                .filter(CarryOver::isVerdict)
                .findFirst()
                .or(() -> made.stream().findFirst())
                .map(CheckedAnalysis::facts)
                .or(() -> people.values().stream()
                        .flatMap(fitted -> wholeOf(fitted).stream())
                        .findFirst());
        base.ifPresent(facts ->
                people.forEach((name, fitted) -> carry(name, fitted, facts, Optional.ofNullable(stale.remove(name)))));
        stale.keySet().forEach(name -> writer.remove(name, target.id(), step));
        if (base.isEmpty()) {
            people.values().stream()
                    .findFirst()
                    .ifPresent(fitted -> writer.suggest(
                            target.id(),
                            new Annotation(
                                    fitted.stream().map(FittedLayer::decisions).toList(),
                                    Effort.NONE.corrected(),
                                    false)));
        }
    }

    private void carry(String name, List<FittedLayer> fitted, List<Fact> base, Optional<CheckedAnalysis> earlier) {
        Annotation work = new Annotation(
                fitted.stream().map(layer -> layer.completedWith(base)).toList(), Effort.NONE, true);
        Map<Boolean, List<Fact>> isOwn = work.facts().stream()
                .collect(Collectors.partitioningBy(fact -> fitted.stream().anyMatch(layer -> layer.isOwn(fact))));
        // Another filling alone is no news, and must not reopen a verdict.
        if (earlier.filter(old -> old.facts().stream()
                        .filter(fact -> !old.isBorrowed(fact))
                        .toList()
                        .equals(isOwn.get(true)))
                .isEmpty()) {
            writer.carry(name, target.id(), work, isOwn.getOrDefault(false, List.of()));
        }
    }

    /** Each person's layers, by the name to store them under. A person whose latest work is on the target itself has none. */
    private Map<String, List<FittedLayer>> fittedFrom(List<DividedSentence> aside) {
        Map<String, List<Work>> byName = new TreeMap<>();
        target.madeIn(step)
                .forEach(analysis -> byName.computeIfAbsent(nameOf(analysis), unused -> new ArrayList<>())
                        .add(new Work(target, analysis)));
        Set<String> taken = new HashSet<>(byName.keySet());
        aside.stream()
                .filter(target::overlaps)
                .forEach(sentence -> standingIn(sentence)
                        .forEach(analysis -> byName.computeIfAbsent(nameOf(analysis), unused -> new ArrayList<>())
                                .add(new Work(sentence, analysis))));
        Map<String, List<FittedLayer>> people = new TreeMap<>();
        byName.forEach((name, all) -> {
            List<Work> latest = Work.latestOf(all);
            if (!latest.get(0).sentence().isInUse()) {
                List<FittedLayer.Source> sources = latest.stream()
                        .map(work -> new FittedLayer.Source(
                                work.sentence().sentence(), work.analysis().facts()))
                        .toList();
                String free = AnnotatorAliases.namesLike(name)
                        .filter(taken::add)
                        .findFirst()
                        .orElseThrow();
                people.put(
                        free,
                        layers.stream()
                                .map(layer -> new FittedLayer(layer, sources, target.sentence()))
                                .toList());
            }
        });
        return people;
    }

    /** A verdict that counts stands for the analyses that it settled. */
    private List<CheckedAnalysis> standingIn(DividedSentence sentence) {
        List<CheckedAnalysis> verdict =
                sentence.madeIn(step).stream().filter(CarryOver::isVerdict).toList();
        return !verdict.isEmpty() && sentence.sentence().isChecked(step) ? verdict : sentence.madeIn(step);
    }

    private static Optional<List<Fact>> wholeOf(List<FittedLayer> fitted) {
        List<LayerWork> whole =
                fitted.stream().flatMap(layer -> layer.whole().stream()).toList();
        return whole.size() == fitted.size()
                ? Optional.of(new Annotation(whole, Effort.NONE, true).facts())
                : Optional.empty();
    }

    private static String nameOf(CheckedAnalysis analysis) {
        return isVerdict(analysis) ? AnnotatorAliases.ofRivalVerdict(analysis.annotator()) : analysis.annotator();
    }

    private static boolean isVerdict(CheckedAnalysis analysis) {
        return analysis.outcome() == CheckedAnalysis.Outcome.ADJUDICATED;
    }
}
