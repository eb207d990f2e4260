package ucsg.format.bunsetsu;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.fields.Fields;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.PlainColumn;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SentenceWriter;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.ValuePlace;

/**
 * KNP's format, or CaboCha's. Both have a word a line, a line that starts with {@code *} before each bunsetsu, and {@code EOS}
 * after each sentence. They differ in the fields of those lines, and either reader takes both.
 */
public final class BunsetsuFormat extends Format implements Format.CanRead, Format.CanWrite {
    static final String END = "EOS";

    private final boolean isKnp;

    private BunsetsuFormat(String name, String description, boolean isKnp) {
        super(name, name, description, Trait.HOLDS_LINKS);
        this.isKnp = isKnp;
    }

    public static Format knp() {
        return new BunsetsuFormat("knp", "KNP: bunsetsu with their links", true);
    }

    public static Format cabocha() {
        return new BunsetsuFormat("cabocha", "CaboCha: bunsetsu with their links", false);
    }

    @Override
    public boolean recognises(FileSample sample) {
        List<String> lines =
                sample.rows().stream().map(line -> line.text().strip()).toList();
        int first = IntStream.range(0, Math.min(lines.size(), 5))
                .filter(index -> PhraseLine.bunsetsuOn(lines.get(index)).isPresent())
                .findFirst()
                .orElse(lines.size());
        return lines.stream()
                .skip(first)
                .filter(line -> PhraseLine.on(line).isEmpty())
                .findFirst()
                .flatMap(Morpheme::on)
                .filter(word -> word.isKnp() == isKnp)
                .isPresent();
    }

    @Override
    public Optional<ValuePlace> placeFor(Layer layer, String name) {
        return Stream.of(SourceMetadata.LEMMA, Morpheme.READING)
                .<ValuePlace>map(PlainColumn::new)
                .filter(place -> Fields.isField(layer)
                        && !layer.kind().restsOnGroups()
                        && (place.isNamed(layer.name()) || place.name().equals(name)))
                .findFirst();
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        return new BunsetsuReader(context).sentences();
    }

    @Override
    public SentenceWriter writer() {
        return parsed ->
                parsed.eachParse((parse, rank) -> new BunsetsuWriter(parsed, parse.analysis(), rank, isKnp).text());
    }
}
