package ucsg.format.transcript;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ucsg.format.base.ReaderContext;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineFault;
import ucsg.format.io.LineReader;
import ucsg.format.io.SourceLine;

/** Gathers Toolbox's fields into utterances. A long one has several interlinear blocks, one for each line on the screen. */
final class ToolboxRecords implements TranscriptReader.Utterances {
    private final ReaderContext context;
    private final LineReader lines;
    private final ToolboxMarkers markers;
    private final TierName.PlainNames sentenceNames = new TierName.PlainNames();
    private final TierName.PlainNames wordNames = new TierName.PlainNames();
    private final TierName.PlainNames morphemeNames = new TierName.PlainNames();
    private final List<LineFault> faults = new ArrayList<>();
    private @Nullable SourceLine nextLine;
    private @Nullable ToolboxField pending;

    ToolboxRecords(ReaderContext context, ToolboxMarkers markers) {
        this.context = context;
        lines = context.lines();
        this.markers = markers;
        do {
            nextLine = lines.next();
        } while (nextLine != null && !ToolboxField.startsAt(nextLine));
        pending = readField();
    }

    @Override
    public @Nullable Utterance next() {
        List<ToolboxField> fields = new ArrayList<>();
        boolean hasText = false;
        boolean isComplete = false;
        long size = 0;
        for (ToolboxField field = pending; field != null; field = pending) {
            String marker = field.marker();
            boolean isText = marker.equals(markers.text) || marker.equals(markers.words);
            // A record may go on after its translation, with another sentence; and some files have no records at all.
            boolean repeats = marker.equals(markers.text)
                    ? hasText
                    : isText
                            && fields.stream()
                                    .anyMatch(earlier -> earlier.marker().equals(marker));
            if (!fields.isEmpty()
                    && (markers.startsRecord(marker) || markers.startsText(marker) || (isComplete && repeats))) {
                break;
            }
            size += field.value().length() + marker.length();
            if (size > InputLimit.SENTENCE_COLUMNS.most()) {
                throw lines.refusal(InputLimit.SENTENCE_COLUMNS.at(field.line()));
            }
            fields.add(field);
            hasText |= marker.equals(markers.text);
            isComplete |= hasText
                    && (markers.roleOf(marker) == TierRole.TRANSLATION
                            ? !isText || !markers.hasReferences()
                            : !markers.hasReferences() && !markers.hasTranslations());
            pending = readField();
        }
        return fields.isEmpty() ? null : utteranceOf(fields);
    }

    private @Nullable ToolboxField readField() {
        while (nextLine != null) {
            List<SourceLine> own = new ArrayList<>();
            long size = 0;
            do {
                lines.faultOf(nextLine).ifPresent(faults::add);
                size += nextLine.text().length() + 1;
                if (size > InputLimit.PASSAGE.most()) {
                    throw lines.refusal(InputLimit.PASSAGE.at(nextLine.number()));
                }
                own.add(nextLine);
                nextLine = lines.next();
            } while (nextLine != null && !ToolboxField.startsAt(nextLine));
            ToolboxField field = ToolboxField.on(own);
            if (!field.isOfProgram()) {
                return field;
            }
        }
        return null;
    }

    private Utterance utteranceOf(List<ToolboxField> fields) {
        Utterance utterance = new Utterance(fields.get(0).line());
        int end = pending == null ? Integer.MAX_VALUE : pending.line();
        faults.stream().filter(fault -> fault.line() < end).forEach(utterance.faults::add);
        faults.removeIf(fault -> fault.line() < end);
        boolean isHeading = markers.startsText(fields.get(0).marker());
        Map<String, String> about = new LinkedHashMap<>();
        if (isHeading) {
            utterance.heading = Optional.of(
                    new Utterance.Heading(Segment.singleSpaced(fields.get(0).value()), about));
        }
        StringBuilder text = new StringBuilder();
        List<List<ToolboxField>> blocks = new ArrayList<>();
        for (ToolboxField field : fields.subList(isHeading ? 1 : 0, fields.size())) {
            String marker = field.marker();
            if (marker.equals(markers.text)) {
                text.append(field.value()).append(' ');
            }
            if (marker.equals(markers.words)) {
                blocks.add(new ArrayList<>(List.of(field)));
            } else if (markers.isAligned(marker) && !blocks.isEmpty()) {
                blocks.get(blocks.size() - 1).add(field);
            } else if (isHeading && text.isEmpty()) {
                Segment.put(about, marker, field.value());
            } else if (!marker.equals(markers.text)) {
                utterance.put(sentenceNames.of(markers.nameOf(marker)), field.value());
            }
        }
        utterance.text = text.toString();
        if (blocks.stream().anyMatch(block -> block.size() > 1) || text.isEmpty()) {
            blocks.forEach(block -> addWords(block, utterance));
        }
        return utterance;
    }

    private void addWords(List<ToolboxField> block, Utterance utterance) {
        ToolboxField top = block.get(0);
        List<Segment> words = top.items().stream().map(Segment::new).toList();
        utterance.words.addAll(words);
        Optional<ToolboxField> divided = block.stream()
                .filter(field -> field.marker().equals(markers.morphemes))
                .findFirst();
        Optional<List<List<String>>> parts = divided.flatMap(field -> itemsUnder(top, field, utterance));
        List<Segment> morphemes = new ArrayList<>();
        parts.ifPresent(found -> {
            for (int word = 0; word < words.size(); word++) {
                words.get(word)
                        .parts
                        .addAll(found.get(word).stream().map(Segment::new).toList());
                morphemes.addAll(words.get(word).parts);
            }
        });
        for (ToolboxField field : block.subList(1, block.size())) {
            TierName name = markers.nameOf(field.marker());
            if (markers.describesMorphemes(field.marker()) && !morphemes.isEmpty()) {
                ToolboxField above = divided.orElseThrow();
                itemsUnder(above, field, utterance)
                        .ifPresent(items -> describe(morphemes, above, morphemeNames.of(name), items));
            } else if (!field.marker().equals(markers.morphemes)) {
                itemsUnder(top, field, utterance).ifPresent(items -> describe(words, top, wordNames.of(name), items));
            }
        }
    }

    /** A line that cannot be matched is kept whole, so that no word gets another's gloss. */
    private Optional<List<List<String>>> itemsUnder(ToolboxField above, ToolboxField below, Utterance utterance) {
        Optional<List<List<String>>> items =
                below.value().isBlank() ? Optional.empty() : InterlinearColumns.itemsUnder(above, below);
        if (items.isEmpty() && !below.value().isBlank()) {
            context.note(
                    below.line(),
                    "where \\" + below.marker() + " does not fit the line above, it is kept only as a line");
            utterance.put(below.marker(), below.value());
        }
        return items;
    }

    /** Gives values to the segments of a line, which may lack its punctuation. */
    private static void describe(List<Segment> segments, ToolboxField line, String name, List<List<String>> items) {
        List<String> forms = line.items();
        int segment = 0;
        for (int i = 0; i < forms.size() && segment < segments.size(); i++) {
            if (segments.get(segment).form.equals(Segment.singleSpaced(forms.get(i)))) {
                segments.get(segment++).put(name, String.join(" ", Morphemes.wordsOf(String.join(" ", items.get(i)))));
            }
        }
    }
}
