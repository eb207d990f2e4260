package ucsg.project.search;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import ucsg.syntax.BadInputException;

/**
 * The first hits of a search in some order, each with its values.
 *
 * @param total how many hits there are in all; empty if the search stopped once it had enough
 */
public record Concordance(List<Attribute> columns, List<Line> lines, OptionalLong total) {
    public static final Concordance EMPTY = new Concordance(List.of(), List.of(), OptionalLong.of(0));

    /** A sorted sheet is held in memory. */
    private static final int MOST_IN_SORTED_SHEET = 300_000;

    public record Line(Hit hit, HitValues values) {}

    /** Any order but that of the text has to look at every hit. */
    public static Concordance of(Search search, Stream<Hit> hits, HitOrder order, Alphabet alphabet, int most) {
        List<Attribute> columns = Attribute.usualIn(search.project());
        List<Hit> first;
        OptionalLong total;
        if (order == HitOrder.TEXT) {
            first = hits.limit(most + 1L).toList();
            total = first.size() > most ? OptionalLong.empty() : OptionalLong.of(first.size());
        } else {
            HitOrder.First<Hit> sorted = order.first(most, hits, alphabet, hit -> hit);
            first = sorted.kept();
            total = OptionalLong.of(sorted.total());
        }
        Function<Hit, HitValues> values = search.valuesBy(columns);
        return new Concordance(
                columns,
                first.stream()
                        .limit(most)
                        .map(hit -> new Line(hit, values.apply(hit)))
                        .toList(),
                total);
    }

    /** A header, and a row for every hit, with its values in all layers. */
    public static Stream<List<Object>> cells(Search search, Stream<Hit> hits, HitOrder order, Alphabet alphabet) {
        List<Attribute> columns = Attribute.allIn(search.project()).stream()
                .filter(one -> one.layer().isPresent()
                        || one.kind() == Attribute.Kind.TAG
                        || one.kind() == Attribute.Kind.TYPE)
                .toList();
        Function<Hit, HitValues> values = search.valuesBy(columns);
        Function<Hit, List<Object>> rowOf = hit -> joined(
                List.of(
                        search.project().sentences().numberOf(hit.sentence()),
                        hit.sentence().document(),
                        hit.isChecked() ? "checked" : "unchecked",
                        hit.left(),
                        hit.words(),
                        hit.right()),
                values.apply(hit).values());
        List<Object> header =
                joined(List.of("sentence", "document", "status", "before", "hit", "after"), Attribute.namesOf(columns));
        if (order == HitOrder.TEXT) {
            return Stream.concat(Stream.of(header), hits.map(rowOf));
        }
        HitOrder.First<List<Object>> sorted = order.first(MOST_IN_SORTED_SHEET, hits, alphabet, rowOf);
        if (sorted.total() > MOST_IN_SORTED_SHEET) {
            throw new BadInputException(
                    "There are too many hits for a sorted sheet. Narrow the search, or save them as in the text");
        }
        return Stream.concat(Stream.of(header), sorted.kept().stream());
    }

    private static List<Object> joined(List<?> first, List<?> second) {
        return Stream.<Object>concat(first.stream(), second.stream()).toList();
    }

    public boolean isCutShort() {
        return total.isEmpty() || total.getAsLong() > lines.size();
    }

    public List<Hit> hits() {
        return lines.stream().map(Line::hit).toList();
    }
}
