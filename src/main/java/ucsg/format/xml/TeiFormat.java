package ucsg.format.xml;

import java.util.regex.Pattern;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;

/** The XML of the Text Encoding Initiative, with or without marks for sentences and tokens. */
public final class TeiFormat extends Format implements Format.CanRead {
    private static final Pattern ROOT = Pattern.compile("<(\\w+:)?(TEI|TEI\\.2|teiCorpus)(\\s|>|$)");

    public TeiFormat() {
        super("tei", "xml", "the prose of TEI, or of other XML");
    }

    @Override
    public boolean recognises(FileSample sample) {
        return sample.isMarkup() && sample.lines.stream().anyMatch(line -> line.contains(ROOT));
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        return new XmlReader(context);
    }
}
