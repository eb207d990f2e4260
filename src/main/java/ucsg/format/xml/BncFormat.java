package ucsg.format.xml;

import java.util.regex.Pattern;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;

/** XML with an element for each token: that of the British National Corpus, of its successors, and of CLAWS. */
public final class BncFormat extends Format implements Format.CanRead {
    private static final Pattern TOKEN =
            Pattern.compile("<bncDoc|<(w|W|tok|token)(\\s[^<>]{0,500}=[^<>]{0,500})?>|<c [^<>]{0,500}(c5|type)\\s*=");

    public BncFormat() {
        super("bnc", "xml", "XML with a <w> for each word, as in the BNC");
    }

    @Override
    public boolean recognises(FileSample sample) {
        return sample.isMarkup() && sample.uncut.stream().anyMatch(line -> line.contains(TOKEN));
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        return new XmlReader(context);
    }
}
