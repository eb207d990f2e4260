package ucsg.format.transcript;

import java.util.List;
import java.util.regex.Pattern;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.io.LineReader;

/** ELAN's annotation files. Their tiers follow one another, so a file is read whole before its first sentence is given. */
public final class ElanFormat extends Format implements Format.CanRead, Format.HasTiers {
    private static final Pattern ROOT = Pattern.compile("<ANNOTATION_DOCUMENT(\\s|>|$)");

    public ElanFormat() {
        super("elan", "eaf", "ELAN's annotations of a recording");
    }

    @Override
    public boolean recognises(FileSample sample) {
        return sample.isMarkup() && !sample.linesWith(ROOT).isEmpty();
    }

    @Override
    public List<String> tiersIn(LineReader lines) {
        return TierChoice.offered(idsOf(ElanFile.tiersIn(lines)));
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        List<ElanTier> tiers = ElanFile.tiersIn(context.lines());
        List<String> chosen = TierChoice.among(idsOf(tiers), context);
        List<ElanTier> texts = chosen.isEmpty()
                ? ElanTextTiers.among(tiers)
                : tiers.stream().filter(tier -> chosen.contains(tier.id)).toList();
        if (texts.isEmpty() && !idsOf(tiers).isEmpty()) {
            throw context.lines()
                    .refusal(
                            1,
                            "no tier seems to hold the text; choose the tier among " + String.join(", ", idsOf(tiers)));
        }
        ElanUtterances utterances = new ElanUtterances(tiers, texts);
        List<String> unread = idsOf(utterances.unread());
        boolean isDoubtful = texts.stream()
                        .anyMatch(text -> text.name.role() != TierRole.TEXT
                                && text.speaker().isEmpty())
                && idsOf(tiers).size() > 1;
        if (chosen.isEmpty() && (isDoubtful || !unread.isEmpty())) {
            context.note(
                    1,
                    "the text is read from " + String.join(", ", idsOf(texts)) + "; if that is wrong, choose the tier"
                            + (unread.isEmpty() ? "" : ". Left out: " + String.join(", ", unread)));
        }
        return new TranscriptReader(context, utterances);
    }

    private static List<String> idsOf(List<ElanTier> tiers) {
        return tiers.stream()
                .filter(tier -> !tier.values().isEmpty())
                .map(tier -> tier.id)
                .toList();
    }
}
