package ucsg.format.transcript;

import java.util.List;
import java.util.regex.Pattern;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.io.LineReader;

/** The interlinear texts that FieldWorks Language Explorer exports. A tier here is a writing system. */
public final class FlexFormat extends Format implements Format.CanRead, Format.HasTiers {
    private static final Pattern ROOT = Pattern.compile("<interlinear-text(\\s|/?>|$)");

    public FlexFormat() {
        super("flex", "flextext", "the interlinear texts of FLEx");
    }

    @Override
    public boolean recognises(FileSample sample) {
        return sample.isMarkup() && !sample.linesWith(ROOT).isEmpty();
    }

    @Override
    public List<String> tiersIn(LineReader lines) {
        return FlexPhrases.writingSystemsIn(lines);
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        return new TranscriptReader(
                context,
                new FlexPhrases(
                        context.lines(),
                        TierChoice.among(tiersIn(context.lines()), context).stream()
                                .findFirst()));
    }
}
