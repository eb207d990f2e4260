package ucsg.format.transcript;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineReader;

/** The transcripts of CHILDES and TalkBank. Each speaker has a tier. */
public final class ChatFormat extends Format implements Format.CanRead, Format.HasTiers {
    private static final Pattern HEADER = Pattern.compile("@(UTF8|Begin|Participants:)(\\s|$)");
    private static final Pattern SPEAKER = Pattern.compile("\\*([^\\s:*]{1,20}+):\\s");
    private static final Pattern CHAT_LINE = Pattern.compile("[*%][\\w-]{1,20}+:\\s|@\\p{Lu}|\t");

    private static final int MOST_LINES = 200_000;

    public ChatFormat() {
        super("chat", "cha", "the transcripts of CHILDES and TalkBank", Trait.HOLDS_LINKS);
    }

    /** An excerpt has no headers. */
    @Override
    public boolean recognises(FileSample sample) {
        return (sample.firstLine().startsWith("@") && sample.lines.stream().anyMatch(line -> line.startsWith(HEADER)))
                || (sample.lines.stream().anyMatch(line -> line.startsWith(SPEAKER))
                        && sample.lines.stream().allMatch(line -> line.startsWith(CHAT_LINE)));
    }

    @Override
    public List<String> tiersIn(LineReader lines) {
        return lines.peekUntil(line -> false, MOST_LINES).stream()
                .map(line -> SPEAKER.matcher(line.text()))
                .filter(Matcher::lookingAt)
                .map(speaker -> speaker.group(1))
                .distinct()
                .limit(InputLimit.TIERS.most())
                .toList();
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        List<String> speakers =
                context.columns().tier().isEmpty() ? List.of() : TierChoice.among(tiersIn(context.lines()), context);
        return new TranscriptReader(context, new ChatUtterances(context, speakers));
    }
}
