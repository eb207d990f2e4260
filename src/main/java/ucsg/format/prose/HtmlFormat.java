package ucsg.format.prose;

import java.util.Optional;
import java.util.regex.Pattern;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineReader;
import ucsg.format.io.Source;

/** The prose of a web page, or of a piece of one. */
public final class HtmlFormat extends Format implements Format.CanRead {
    private static final Pattern PAGE = Pattern.compile("(?i)<(!doctype html|html[\\s>])");
    private static final Pattern TAG = Pattern.compile(
            "(?i)</(p|div|span|a|b|i|em|strong|h[1-6]|li|ul|ol|td|tr|table|body|title|blockquote|section|article|font|sup)>|<(p|br|li|hr)\\s*/?>");

    public HtmlFormat() {
        super("html", "html", "the prose of a web page");
    }

    /** Whether a file says that it is a web page, whatever its scripts and tables may look like. */
    public static boolean isWholePage(FileSample sample) {
        return sample.isMarkup() && sample.lines.stream().limit(20).anyMatch(line -> line.contains(PAGE));
    }

    /** A piece of a page starts with a tag, or has them on many of its lines. */
    @Override
    public boolean recognises(FileSample sample) {
        String first = sample.firstLine().stripLeading();
        long tagged = sample.linesWith(TAG).size();

        return tagged > 0
                && !first.startsWith("<?xml")
                && (first.matches("<[\\p{Alpha}!].*")
                        || (4 * tagged >= sample.lines.size()
                                && sample.lines.stream()
                                                .flatMap(line ->
                                                        TAG.matcher(line.text()).results())
                                                .count()
                                        > 1)
                        || sample.source.hasEnding("html")
                        || sample.source.hasEnding("htm"));
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        String text = HtmlText.of(context.lines(), context.lines().whole(InputLimit.DOCUMENT_TEXT));
        return new ProseReader(
                new LineReader(Source.text(context.lines().source().name(), "\n" + text), Optional.empty()),
                ProseReader.Layout.PARAGRAPHS,
                context);
    }
}
