package ucsg.format.json;

import java.util.regex.Pattern;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerKind;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SentenceWriter;

/**
 * A JSON object a sentence, with its tokens; or a text with spans, as doccano and Label Studio export it. When our own
 * output is read, the tags and groups are those of the first parse.
 */
public final class JsonLinesFormat extends Format implements Format.CanRead, Format.CanWrite {
    private static final Pattern START = Pattern.compile("\\s*(\\{\\s*(\"|$)|\\[\\s*(\\{\\s*(\"|$)|\\[\\s*\"|$))");

    public JsonLinesFormat() {
        super("jsonl", "jsonl", "a JSON object a sentence", Trait.ALLOWS_SPACED_LABELS, Trait.HOLDS_NOTES);
    }

    @Override
    public boolean recognises(FileSample sample) {
        return START.matcher(sample.firstLine()).lookingAt()
                || sample.lines.stream().anyMatch(line -> line.text().startsWith("{\"tokens\""));
    }

    @Override
    public boolean holds(Layer layer) {
        return layer.kind() instanceof LayerKind.InJsonl;
    }

    @Override
    public SentenceWriter writer() {
        return new JsonLineWriter();
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        return new JsonReader(context);
    }
}
