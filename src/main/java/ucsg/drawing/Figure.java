package ucsg.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.drawing.Arc.Emphasis;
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
 * @param tags what stands under each word; an empty string for none. With no tags at all, no room is left for them
 * @param arcs in the order in which they are given lanes
 * @param styles the colours of the group types; any other type is grey
 */
public record Figure(
        List<String> words,
        List<String> tags,
        List<Arc> arcs,
        List<TypeStyle> styles,
        boolean rightToLeft,
        SpanBars spans) {
    /** How many rivals a drawing on a slide or a page has room for. */
    public static final int USUAL_RIVALS = 12;

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");
    private static final int GREY = 0x8c959f;

    public Figure {
        int size = words.size();
        if ((!tags.isEmpty() && tags.size() != size)
                || arcs.stream().anyMatch(arc -> arc.group().end() > size)) {
            throw new IllegalArgumentException("the tags and groups do not fit " + words.size() + " words");
        }
        words = words.stream().map(Figure::printable).toList();
        tags = tags.stream().map(Figure::printable).toList();
        arcs = List.copyOf(arcs);
        styles = List.copyOf(styles);
    }

    /** A figure without spans. */
    public Figure(List<String> words, List<String> tags, List<Arc> arcs, List<TypeStyle> styles, boolean rightToLeft) {
        this(words, tags, arcs, styles, rightToLeft, SpanBars.NONE);
    }

    /** A parse as a bold line, under its likeliest rivals. With no rivals it is a drawing of the parse alone. */
    public static Figure of(Scheme scheme, Sentence sentence, Lattice lattice, Analysis parse, int rivals) {
        List<Group> chosen = parse.cover();
        return of(
                scheme,
                sentence.words(),
                parse.tags().stream().map(Tag::name).toList(),
                Stream.concat(
                                chosen.stream().map(group -> Arc.of(lattice, group, Emphasis.CHOSEN)),
                                lattice.likeliest(e -> lattice.probability(e) > 0)
                                        .filter(group -> !chosen.contains(group))
                                        .limit(rivals)
                                        .sorted(Comparator.comparingInt(Group::length))
                                        .map(group -> Arc.of(lattice, group, Emphasis.RIVAL)))
                        .toList());
    }

    /** A figure in a scheme's colours and direction. The tag that means no tag is left blank. */
    public static Figure of(Scheme scheme, List<String> words, List<String> tags, List<Arc> arcs) {
        return new Figure(
                words,
                scheme.hasTags() ? tags.stream().map(Figure::drawnTag).toList() : List.of(),
                arcs,
                scheme.styles(),
                scheme.direction().isRightToLeft(words));
    }

    /** A tag's name, or nothing for the tag that means no tag. */
    public static String drawnTag(String name) {
        return name.equals(SchemeDefinition.NO_TAG.name()) ? "" : name;
    }

    public Figure withArcs(List<Arc> others) {
        return new Figure(words, tags, others, styles, rightToLeft, spans);
    }

    public Figure withSpans(SpanBars others) {
        return others.equals(spans) ? this : new Figure(words, tags, arcs, styles, rightToLeft, others);
    }

    String tagOf(int token) {
        return tags.isEmpty() ? "" : tags.get(token);
    }

    /** The groups that are not on the bold line, in the order in which they are given lanes. */
    List<Group> groupsAbove() {
        return arcs.stream().filter(arc -> !arc.isChosen()).map(Arc::group).toList();
    }

    /** The text with a replacement mark for each character that XML or TeX could not hold. */
    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("\uFFFD");
    }

    /** A type's colour, as 0xRRGGBB. */
    int colourOf(GroupType type) {
        return Stream.concat(styles.stream(), spans.styles().stream())
                .filter(style -> style.type().equals(type))
                .mapToInt(style -> Integer.parseInt(style.colour().substring(1), 16))
                .findFirst()
                .orElse(GREY);
    }
}
