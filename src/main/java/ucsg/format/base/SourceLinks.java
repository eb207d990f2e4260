package ucsg.format.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.format.io.LineFault;
import ucsg.links.LinkTree;
import ucsg.links.LinkedGroups;
import ucsg.links.Links;
import ucsg.links.Relations;

/**
 * A sentence's links as its source gives them, between words or between the head words of groups. They are turned into the
 * kind that the scheme has. Links that are no tree do not make the sentence bad: it comes in with them unchecked, and
 * those that are not in doubt become decisions.
 */
public final class SourceLinks {
    private final UnresolvedSentence sentence;
    private final List<Fact> links = new ArrayList<>();
    private Optional<LineFault> fault = Optional.empty();
    private boolean mayBeOfGroups;

    SourceLinks(UnresolvedSentence sentence) {
        this.sentence = sentence;
    }

    /** Adds a link to a token, or to {@link Fact#ROOT}. Its relation is empty if it has none. */
    public void add(int token, int head, String relation) {
        if (!sentence.isOverlong()) {
            links.add(Links.link(Links.BETWEEN_WORDS, relation.isEmpty() ? Relations.NONE : relation, token, head));
        }
    }

    public void addAll(List<Fact> others) {
        others.forEach(link -> add(link.start(), link.head(), link.label()));
    }

    /** Says that a link cannot be read. */
    public void fault(int line, String message) {
        fault = fault.or(() -> Optional.of(new LineFault(line, message)));
    }

    /** Says that the format may link only the head word of each group. */
    public void mayBeOfGroups() {
        mayBeOfGroups = true;
    }

    /**
     * For a format that cannot mark a layer as unchecked: links with no group beside them mean that the groups are not
     * given, and not that there are none.
     */
    public void mayStandAlone() {
        sentence.grouped &= links.isEmpty() || !sentence.groups.isEmpty();
    }

    /** Puts the links among the sentence's layers, and returns why they are unchecked if they are. */
    public Optional<LineFault> settle(ReaderContext context) {
        if (context.linkLayer().isEmpty()) {
            return Optional.empty();
        }
        Layer layer = context.linkLayer().get();
        List<Fact> required = takeFromLayers(layer);
        if (links.isEmpty() && fault.isEmpty()) {
            sentence.layers.add(new LayerWork(layer, required, List.of(), Optional.empty()));
            return Optional.empty();
        }
        List<String> words =
                sentence.words.stream().map(UnresolvedSentence.Word::text).toList();
        LinkedGroups units = new LinkedGroups(sentence.stretches(), words);
        boolean ofGroups = layer.equals(Links.BETWEEN_GROUPS);
        boolean isSparse = ofGroups || (mayBeOfGroups && !sentence.groups.isEmpty());
        LinkTree tree = new LinkTree(links, words.size());
        tree.fault(!isSparse, this::nameOf).ifPresent(flaw -> faultAt(flaw.token(), flaw.message()));
        if (fault.isEmpty() && isSparse && (context.readsGroups() || !ofGroups)) {
            units.unitWithoutOneLink(units.betweenGroups(links))
                    .ifPresent(unit -> faultAt(unit.start(), nameOf(unit.start()) + " has no head"));
        }
        if (fault.isEmpty()) {
            List<Fact> whole = ofGroups ? units.betweenGroups(links) : units.betweenWords(links);
            sentence.layers.add(new LayerWork(layer, required, List.of(), Optional.of(whole)));
        } else {
            List<Fact> sound = ofGroups ? betweenHeadWords(tree.soundPart(), units) : tree.soundPart();
            sentence.layers.add(
                    new LayerWork(layer, required.isEmpty() ? sound : required, List.of(), Optional.empty()));
        }
        return fault.map(
                found -> new LineFault(found.line(), found.message() + "; the sentence's links are left unchecked"));
    }

    /** A format that reads every kind of layer alike has put the links among the layers already. Returns the required ones. */
    private List<Fact> takeFromLayers(Layer layer) {
        List<Fact> required = new ArrayList<>();
        for (LayerWork work : sentence.layers) {
            if (work.layer().equals(layer)) {
                required.addAll(work.required());
                work.checked().ifPresent(this::addAll);
                mayBeOfGroups();
            }
        }
        sentence.layers.removeIf(work -> work.layer().equals(layer));
        return required;
    }

    /** Of links that are no tree, those that join two units which have one word each that leads out of them. */
    private List<Fact> betweenHeadWords(List<Fact> sound, LinkedGroups units) {
        Map<Integer, List<Integer>> exits = links.stream()
                .filter(link -> link.end() <= sentence.words.size() && link.head() < sentence.words.size())
                .filter(link -> link.head() < 0 || units.unitOf(link.head()) != units.unitOf(link.start()))
                .map(Fact::start)
                .collect(Collectors.groupingBy(units::unitOf));
        IntPredicate isHeadWord = token -> List.of(token).equals(exits.get(units.unitOf(token)));
        return sound.stream()
                .filter(link -> isHeadWord.test(link.start()) && (link.head() < 0 || isHeadWord.test(link.head())))
                .map(link -> Links.link(Links.BETWEEN_GROUPS, link.label(), link.start(), link.head()))
                .toList();
    }

    private void faultAt(int token, String message) {
        fault(sentence.words.get(token).line(), message);
    }

    private String nameOf(int token) {
        return LineFault.quote(sentence.words.get(token).text());
    }
}
