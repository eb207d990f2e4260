package ucsg.format.transcript;

import java.util.List;
import java.util.regex.Pattern;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.io.LineReader;

/** The standard format markers of Toolbox and Shoebox, which ELAN and FLEx also write. Each marker is a tier. */
public final class ToolboxFormat extends Format implements Format.CanRead, Format.HasTiers {
    private static final Pattern MARKED = Pattern.compile("\\\\[\\p{L}_][\\w@.-]{0,40}+(\\s|$)");
    private static final Pattern LATEX =
            Pattern.compile("^\\s*+\\\\(documentclass|begin|usepackage|(sub)?section\\*?)[\\[{]");

    public ToolboxFormat() {
        super("toolbox", "txt", "the interlinear texts of Toolbox");
    }

    @Override
    public boolean recognises(FileSample sample) {
        long marked = FileSample.count(sample.lines, line -> line.startsWith(MARKED));
        return sample.firstLine().startsWith("\\_sh ")
                || (marked > 1
                        && sample.linesWith(LATEX).isEmpty()
                        && (sample.lines.get(0).startsWith(MARKED) ? 4 : 2) * marked > sample.lines.size());
    }

    @Override
    public List<String> tiersIn(LineReader lines) {
        return ToolboxField.markersOf(ToolboxField.sampleOf(lines));
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        List<ToolboxField> sample = ToolboxField.sampleOf(context.lines());
        List<String> markers = ToolboxField.markersOf(sample);
        List<String> chosen = TierChoice.among(markers, context);
        if (chosen.size() > 1) {
            throw context.lines()
                    .refusal(1, "expected one marker for the text, but found " + String.join(", ", chosen));
        }
        ToolboxMarkers layout = new ToolboxMarkers(sample, chosen.stream().findFirst());
        if (layout.isGuessed() && !markers.isEmpty()) {
            context.note(
                    1,
                    "the text is read from \\" + layout.text + "; if that is wrong, choose the tier among "
                            + String.join(", ", markers));
        }
        return new TranscriptReader(context, new ToolboxRecords(context, layout));
    }
}
