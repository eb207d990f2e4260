package ucsg.format.transcript;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SpeechNotes;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineFault;
import ucsg.format.io.LineReader;
import ucsg.format.io.SourceLine;

/** Reads CHAT's lines: headers after {@code @}, an utterance after {@code *}, and its dependent tiers after {@code %}. */
final class ChatUtterances implements TranscriptReader.Utterances {
    /** A line that starts so is no continuation, even if it is indented by mistake. */
    private static final Pattern START = Pattern.compile("[@*%]|.{1,8}[*%]\\w{3,7}:\\t");

    private static final Pattern LABEL = Pattern.compile("[*%][^\\s:]{1,20}+:|@[^:]{1,60}+:?");
    /** A stretch of the recording, in milliseconds. Older files name the recording in it. */
    private static final Pattern BULLET = Pattern.compile(
            "[\\x15•·](?:%\\w++:\"[^\"]{0,200}+\"_)?([0-9]{1,12}+)_([0-9]{1,12}+)-?[\\x15•·]|\\x15[^\\x15]{0,300}+\\x15");

    private static final Set<String> KEPT_HEADERS =
            Set.of("Languages", "Participants", "ID", "Media", "Date", "Location", "Situation");
    private static final Set<String> TRANSLATIONS = Set.of("eng", "xeng", "tra", "xtra");

    /** A line with those that continue it. */
    private record Tier(char mark, String name, String value, int line) {}

    private final ReaderContext context;
    private final LineReader lines;
    private final List<String> speakers;
    private Optional<Utterance.Heading> heading = Optional.empty();
    private @Nullable SourceLine nextLine;

    /** Reads the utterances of some speakers, or of all if none is named. */
    ChatUtterances(ReaderContext context, List<String> speakers) {
        this.context = context;
        this.speakers = speakers;
        lines = context.lines();
        nextLine = lines.next();
    }

    @Override
    public @Nullable Utterance next() {
        for (SourceLine first = nextLine; first != null; first = nextLine) {
            Utterance utterance = new Utterance(first.number());
            Tier tier = read(first, utterance.faults);
            if (tier.mark() == '@') {
                takeHeader(tier);
            } else if (tier.mark() == '*') {
                Map<String, String> dependent = new LinkedHashMap<>();
                for (SourceLine line = nextLine;
                        line != null
                                && line.text().stripLeading().startsWith("%")
                                && dependent.size() < InputLimit.TIERS.most();
                        line = nextLine) {
                    Tier below = read(line, utterance.faults);
                    Segment.put(
                            dependent,
                            below.name(),
                            BULLET.matcher(below.value()).replaceAll(" "));
                }
                if (speakers.isEmpty() || speakers.contains(tier.name())) {
                    return filled(utterance, tier, dependent);
                }
            } else if (tier.mark() != '%' && !tier.value().isBlank()) {
                utterance.faults.add(LineFault.expected(
                        tier.line(),
                        "a line that starts with @, or with a label such as *CHI: or %mor:",
                        tier.value()));
                return utterance;
            }
        }
        return null;
    }

    /** A tier goes on in lines that start with a tab, but editors lose that. */
    private Tier read(SourceLine first, List<LineFault> faults) {
        StringBuilder text = new StringBuilder();
        SourceLine line = first;
        do {
            lines.faultOf(line).filter(fault -> faults.isEmpty()).ifPresent(faults::add);
            text.append(line.text()).append(' ');
            if (text.length() > InputLimit.PASSAGE.most()) {
                throw lines.refusal(InputLimit.PASSAGE.at(line.number()));
            }
            line = lines.next();
        } while (line != null && (line.isBlank() || !line.startsWith(START)));
        nextLine = line;
        Matcher label = LABEL.matcher(first.text());
        label.region(
                first.text().length() - first.text().stripLeading().length(),
                first.text().length());
        return label.lookingAt()
                ? new Tier(
                        text.charAt(label.start()),
                        label.group().substring(1).replace(":", "").strip(),
                        text.substring(label.end()),
                        first.number())
                : new Tier(' ', "", text.toString().strip(), first.number());
    }

    private void takeHeader(Tier header) {
        if (header.name().equals("Begin")) {
            heading = Optional.of(new Utterance.Heading(
                    lines.source()
                            .path()
                            .map(file -> String.valueOf(file.getFileName()))
                            .orElse(""),
                    new LinkedHashMap<>()));
        } else if (KEPT_HEADERS.contains(header.name())) {
            heading.ifPresent(text -> Segment.put(
                    text.fields(),
                    header.name().equals("ID") ? "speakers" : header.name().toLowerCase(Locale.ROOT),
                    header.value()));
        }
    }

    private Utterance filled(Utterance utterance, Tier main, Map<String, String> dependent) {
        utterance.heading = heading;
        heading = Optional.empty();
        utterance.put(SpeechNotes.SPEAKER, main.name());
        List<MatchResult> bullets = BULLET.matcher(main.value())
                .results()
                .filter(bullet -> bullet.group(1) != null)
                .toList();
        if (!bullets.isEmpty()) {
            utterance.putTime(TierRole.START, Long.parseLong(bullets.get(0).group(1)));
            utterance.putTime(
                    TierRole.END, Long.parseLong(bullets.get(bullets.size() - 1).group(2)));
        }
        String written = Segment.singleSpaced(BULLET.matcher(main.value()).replaceAll(" "));
        List<String> words = ChatCodes.wordsOf(written);
        if (words.stream().noneMatch(Segment::hasLetters)) {
            return utterance;
        }
        if (!String.join("", words).equals(written.replace(" ", ""))) {
            utterance.put("transcription", written);
        }
        ChatMorphology morphology = new ChatMorphology(utterance, context.segmenter());
        if (morphology.add(words, dependent.getOrDefault("mor", ""))) {
            dependent.remove("mor");
            morphology.link(dependent.getOrDefault("gra", ""));
        } else {
            context.note(utterance.line, "where %mor does not fit the words, it is kept only as a line");
        }
        // The tier wor repeats the words, with a time for each.
        dependent.remove("wor");
        dependent.forEach(
                (name, value) -> utterance.put(TRANSLATIONS.contains(name) ? SpeechNotes.TRANSLATION : name, value));
        return utterance;
    }
}
