package ucsg.format.columns;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.fields.Fields;
import ucsg.format.base.ColumnChoice;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.PlainColumn;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SentenceWriter;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.ValuePlace;

/** CoNLL-U, the format of Universal Dependencies, and the older CoNLL-X. */
public final class ConlluFormat extends Format implements Format.CanRead, Format.CanWrite {
    private static final Pattern CONLLU_ROW =
            Pattern.compile("\\s*\\d+([-.]\\d+)?(\t[^\t]*+){9}\\s*|\\s*\\d+( +\\S+){5} +(\\d+|_)( +\\S+){3}\\s*");

    public ConlluFormat() {
        super("conllu", "conllu", "CoNLL-U, with groups in MISC", Trait.HOLDS_LINKS, Trait.HOLDS_NOTES);
    }

    /** A table that happens to have ten columns is none if the user places its words elsewhere, or its first column numbers sentences. */
    @Override
    public boolean recognises(FileSample sample) {
        List<String> ids = sample.rows().stream()
                .map(line -> line.text().strip().split("\\s", 2)[0])
                .toList();
        return FileSample.mostly(sample.rows(), line -> line.matches(CONLLU_ROW))
                && !sample.columns.has(ColumnChoice.Role.WORD)
                && !sample.columns.has(ColumnChoice.Role.TEXT)
                && !sample.columns.has(ColumnChoice.Role.GROUP)
                && !(ids.size() == sample.lines.get(sample.lines.size() - 1).number() && IdCells.comeInRuns(ids));
    }

    @Override
    public Optional<ValuePlace> placeFor(Layer layer, String name) {
        String own = (layer.kind().restsOnGroups() ? Stream.<String>empty() : Stream.of(layer.name(), name))
                .map(one -> ValuePlace.usualName(one).equals(Fields.FEATURES)
                        ? SourceMetadata.FEATURES
                        : ValuePlace.usualName(one).toLowerCase(Locale.ROOT))
                .filter(ConlluWriter.OWN_COLUMNS::contains)
                .findFirst()
                .orElse("");
        return Optional.of(
                own.isEmpty() || !Fields.isField(layer)
                        ? new MiscKey(ValuePlace.headingFor(layer, name))
                        : new PlainColumn(own));
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        return new ConlluReader(context);
    }

    @Override
    public SentenceWriter writer() {
        return new ConlluWriter();
    }
}
