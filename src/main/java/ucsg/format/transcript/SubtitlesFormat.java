package ucsg.format.transcript;

import java.util.regex.Pattern;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;

/** Subtitles in SubRip, WebVTT, SubViewer or SubStation Alpha. */
public final class SubtitlesFormat extends Format implements Format.CanRead {
    private static final Pattern HEADER = Pattern.compile("WEBVTT(\\s|$)|\\[Script Info]");
    /** A file's first cue has its times on one of so many lines. */
    private static final int OPENING_LINES = 5;

    public SubtitlesFormat() {
        super("subtitles", "srt", "subtitles in SRT, WebVTT, SBV or ASS");
    }

    @Override
    public boolean recognises(FileSample sample) {
        return sample.lines.get(0).startsWith(HEADER)
                || (sample.lines.stream().limit(OPENING_LINES).anyMatch(Cues::hasTimes)
                        && 10 * FileSample.count(sample.lines, Cues::hasTimes) > sample.lines.size());
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        return new SubtitleReader(context);
    }
}
