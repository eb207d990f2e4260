package ucsg.format.drawing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.format.drawing.Arc.Look;
import ucsg.lattice.Edge;
import ucsg.lattice.Lattice;
import ucsg.lexicon.Scheme;
import ucsg.lexicon.TypeStyle;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

/**
 * What a drawing shows, before it is laid out.
 *
 * @param tags what stands under each word; may be empty
 * @param arcs in the order in which they are given lanes
 * @param styles the colours of the group types; any other type is grey
 */
public record Figure(List<String> words, List<String> tags, List<Arc> arcs, List<TypeStyle> styles) {
    /** What a drawing on a slide or a page has room for. */
    public static final int USUAL_RIVALS = 12;

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");
    private static final int GREY = 0x8c959f;

    public Figure {
        if (words.size() != tags.size()
                || arcs.stream().anyMatch(arc -> arc.group().end() > tags.size())) {
            throw new IllegalArgumentException("the tags and groups do not fit " + words.size() + " words");
        }
        words = words.stream().map(Figure::printable).toList();
        arcs = List.copyOf(arcs);
        styles = List.copyOf(styles);
    }

    /** A parse as a bold line, under its likeliest rivals. With no rivals it is a drawing of the parse alone. */
    public static Figure of(Scheme scheme, Sentence sentence, Lattice lattice, Analysis parse, int rivals) {
        List<Group> chosen = parse.cover();
        return new Figure(
                sentence.words(),
                parse.tags().stream().map(Tag::name).toList(),
                Stream.concat(
                                chosen.stream().map(group -> Arc.of(lattice, group, Look.CHOSEN)),
                                likeliestFirst(lattice)
                                        .filter(group -> !chosen.contains(group) && lattice.probability(group) > 0)
                                        .limit(rivals)
                                        .sorted(Comparator.comparingInt(Group::length))
                                        .map(group -> Arc.of(lattice, group, Look.RIVAL)))
                        .toList(),
                scheme.styles());
    }

    /** As many of a lattice's likeliest groups as some lanes hold, in an order that stacks them so. */
    public static List<Group> fitting(Lattice lattice, int lanes) {
        List<Group> shown = new ArrayList<>();
        likeliestFirst(lattice)
                .limit(Math.min(400, 2L * lanes * lattice.length()))
                .forEach(group -> {
                    int place = (int) shown.stream()
                            .filter(other -> other.length() <= group.length())
                            .count();
                    shown.add(place, group);
                    if (Collections.max(lanesOf(shown)) >= lanes) {
                        shown.remove(place);
                    }
                });
        return shown;
    }

    /** Puts each group, in turn, in the lowest lane where it shares no token with another. */
    static List<Integer> lanesOf(List<Group> groups) {
        Map<Integer, BitSet> lanesAtToken = new HashMap<>();
        List<Integer> lanes = new ArrayList<>();
        for (Group group : groups) {
            List<BitSet> columns = IntStream.range(group.start(), group.end())
                    .mapToObj(token -> lanesAtToken.computeIfAbsent(token, unused -> new BitSet()))
                    .toList();
            BitSet taken = new BitSet();
            columns.forEach(taken::or);
            int lane = taken.nextClearBit(0);
            columns.forEach(column -> column.set(lane));
            lanes.add(lane);
        }
        return lanes;
    }

    /** The text with a replacement mark for each character that XML or TeX could not hold. */
    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("\uFFFD");
    }

    /** A type's colour, as 0xRRGGBB. */
    int colourOf(GroupType type) {
        return styles.stream()
                .filter(style -> style.type().equals(type))
                .mapToInt(style -> Integer.parseInt(style.colour().substring(1), 16))
                .findFirst()
                .orElse(GREY);
    }

    private static Stream<Group> likeliestFirst(Lattice lattice) {
        return IntStream.range(0, lattice.edges().size())
                .boxed()
                .sorted(Comparator.comparingDouble(e -> -lattice.probability(e)))
                .map(lattice.edges()::get)
                .map(Edge::group);
    }
}
