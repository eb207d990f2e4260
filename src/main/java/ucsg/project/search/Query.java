package ucsg.project.search;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.pack.Pack;
import ucsg.parser.Model;

/**
 * What the user has asked for, which can be listed or counted.
 *
 * @param text words or a pattern. If it is blank there are no hits, and a table counts the whole corpus
 * @param pack is asked for only if it is needed, and so is the model
 */
public record Query(String text, boolean isPattern, Supplier<Pack> pack, Supplier<Model> model) {
    public Stream<Hit> hits(Search search) {
        return isPattern && !text.isBlank()
                ? search.pattern(
                        Search.patternOf(text, search.project().additions().over(pack.get())), model)
                : search.words(text, () -> pack.get().segmenter());
    }

    public FrequencyTable count(Search search, List<Attribute> by) {
        RowCounter counter = new RowCounter();
        if (!text.isBlank()) {
            hits(search).map(search.valuesBy(by)).forEachOrdered(counter::add);
            return FrequencyTable.of(by, "hit", counter.rows());
        }
        Attribute.Unit unit = Attribute.unitOf(by);
        search.toCount(by).forEachOrdered(sentence -> {
            for (Hit hit : sentence.units(unit, by)) {
                counter.add(sentence.of(hit, by));
            }
        });
        return FrequencyTable.of(by, unit.name().toLowerCase(Locale.ROOT), counter.rows());
    }

    /** Exactly what one row of a table has {@linkplain #count counted}. */
    public Stream<Hit> hitsOf(Search search, List<Attribute> by, HitValues row) {
        if (!text.isBlank()) {
            Function<Hit, HitValues> values = search.valuesBy(by);
            return hits(search).filter(hit -> values.apply(hit).equals(row));
        }
        Attribute.Unit unit = Attribute.unitOf(by);
        String word = IntStream.range(0, by.size())
                .filter(column -> by.get(column).isText())
                .mapToObj(row.values()::get)
                .findFirst()
                .orElse("");
        return search.counted(by, word)
                .flatMap(sentence -> sentence.units(unit, by).stream()
                        .filter(hit -> sentence.of(hit, by).equals(row))
                        .map(hit -> sentence.withLayers(hit, by)));
    }
}
