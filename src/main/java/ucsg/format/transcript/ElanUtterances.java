package ucsg.format.transcript;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ucsg.format.base.FileSample;
import ucsg.format.base.SpeechNotes;

/** The utterances on some of ELAN's tiers, in the order of their starts, with all that the other tiers say of them. */
final class ElanUtterances implements TranscriptReader.Utterances {
    /**
     * The tiers of one speaker.
     *
     * @param units has an annotation for each utterance
     * @param words is the text's own tier if that has an annotation for each word
     * @param beside the tiers that describe an utterance only by lying at the same time
     */
    private record Layout(
            ElanTier text,
            ElanTier units,
            Optional<ElanTier> words,
            Optional<ElanTier> morphemes,
            List<ElanTier> beside,
            String speaker) {}

    private record Turn(Layout layout, ElanTier.Entry entry) {}

    /** What a tier that divides the text into words may be called, likeliest first. */
    private static final List<TierRole> FORMS =
            List.of(TierRole.WORDS, TierRole.TEXT, TierRole.UNKNOWN, TierRole.MORPHEMES);

    private final List<ElanTier> tiers;
    private final List<Layout> layouts;
    private final Iterator<Turn> turns;
    private final Map<ElanTier, TierName> names = new HashMap<>();

    ElanUtterances(List<ElanTier> tiers, List<ElanTier> texts) {
        this.tiers = tiers;
        for (ElanTier tier : tiers) {
            boolean isReference = ElanTextTiers.isReference(tier);
            names.put(
                    tier,
                    isReference || tier.name.role() == TierRole.REFERENCE
                            ? new TierName(tier.name.name(), isReference ? TierRole.REFERENCE : TierRole.UNKNOWN)
                            : tier.name);
        }
        layouts = texts.stream().map(text -> layoutOf(text, texts)).toList();
        turns = layouts.stream()
                .flatMap(layout -> layout.units().entries.stream().map(entry -> new Turn(layout, entry)))
                .sorted(Comparator.comparingLong(turn -> turn.entry().start))
                .toList()
                .iterator();
    }

    /** The tiers that have no bond with the text. */
    List<ElanTier> unread() {
        return tiers.stream()
                .filter(tier -> layouts.stream()
                        .noneMatch(layout ->
                                layout.beside().contains(tier) || rootOf(tier).equals(rootOf(layout.units()))))
                .toList();
    }

    @Override
    public @Nullable Utterance next() {
        if (!turns.hasNext()) {
            return null;
        }
        Turn turn = turns.next();
        Layout layout = turn.layout();
        ElanTier.Entry entry = turn.entry();
        Utterance utterance = new Utterance(entry.line);
        utterance.put(SpeechNotes.SPEAKER, layout.speaker());
        if (entry.isTimed) {
            utterance.putTime(TierRole.START, entry.start);
            utterance.putTime(TierRole.END, entry.end);
        }
        if (!layout.words().equals(Optional.of(layout.text()))) {
            utterance.text = valueOf(layout.text().below(layout.units(), entry));
        }
        describe(utterance, layout, entry);
        layout.words().ifPresent(words -> addWords(utterance, layout, words, entry));
        return utterance;
    }

    private Layout layoutOf(ElanTier text, List<ElanTier> texts) {
        ElanTier units = text.base();
        while (hasWords(units)) {
            units = requireNonNull(units.parent).base();
        }
        Optional<ElanTier> words = units.equals(text.base())
                ? units.divisions().stream()
                        .filter(ElanUtterances::hasWords)
                        .filter(tier -> !tier.values().isEmpty())
                        .filter(tier -> FORMS.contains(tier.name.role()))
                        .min(Comparator.<ElanTier>comparingInt(tier -> FORMS.indexOf(tier.name.role()))
                                .thenComparingInt(tier -> -tier.children.size()))
                : Optional.of(text);
        Optional<ElanTier> morphemes = words.stream()
                .flatMap(tier -> tier.base().divisions().stream())
                .filter(tier -> tier.name.role() == TierRole.MORPHEMES
                        || (tier.name.role() == TierRole.UNKNOWN && !tier.children.isEmpty()))
                .min(Comparator.comparing(tier -> tier.name.role()));
        String speaker = text.speaker().isEmpty() && texts.size() > 1 ? text.id : text.speaker();
        List<ElanTier> beside = tiers.stream()
                .filter(tier -> tier.parent == null
                        && tier.name.role() == TierRole.TRANSLATION
                        && !texts.contains(tier)
                        && !text.isUnder(tier)
                        && (tier.speaker().equals(text.speaker())
                                || tier.speaker().isEmpty()
                                || texts.size() == 1))
                .toList();
        return new Layout(text, units, words, morphemes, beside, speaker);
    }

    /** Whether a tier divides its parent into words, or into less. */
    private static boolean hasWords(ElanTier tier) {
        if (tier.bond == ElanTier.Bond.NONE) {
            return false;
        }
        if (tier.name.role() == TierRole.WORDS || tier.name.role() == TierRole.MORPHEMES) {
            return true;
        }
        List<String> values = tier.values();
        return tier.bond == ElanTier.Bond.DIVIDES
                && !ElanTextTiers.isReference(tier)
                && values.size() > requireNonNull(tier.parent).entries.size()
                && 5 * FileSample.count(values, value -> value.contains(" ")) < values.size();
    }

    private void describe(Utterance utterance, Layout layout, ElanTier.Entry entry) {
        TierName.PlainNames plain = new TierName.PlainNames();
        List<ElanTier> own = Stream.concat(
                        layout.units().withDescriptions().stream(), layout.units().divisions().stream())
                .filter(tier -> !tier.equals(layout.text())
                        && layout.words()
                                .filter(words -> words.base().equals(tier))
                                .isEmpty())
                .toList();
        for (ElanTier tier : own) {
            utterance.put(plain.of(nameOf(tier)), valueOf(tier.below(layout.units(), entry)));
        }
        for (ElanTier tier : layout.beside()) {
            utterance.put(plain.of(nameOf(tier)), valueOf(tier.during(entry)));
        }
        // Where the text divides a numbered stretch, the number and the translation are that stretch's.
        ElanTier above = layout.units().parent;
        ElanTier.Entry whole = entry.parent;
        if (above != null && whole != null) {
            for (ElanTier tier : above.withDescriptions()) {
                if (nameOf(tier).role() == TierRole.REFERENCE || nameOf(tier).role() == TierRole.TRANSLATION) {
                    utterance.put(plain.of(nameOf(tier)), valueOf(tier.below(above, whole)));
                }
            }
        }
    }

    private void addWords(Utterance utterance, Layout layout, ElanTier tier, ElanTier.Entry entry) {
        List<Segment> words = new ArrayList<>();
        for (ElanTier.Entry unit : tier.base().below(layout.units(), entry)) {
            Segment word = segmentOf(tier, unit, layout.morphemes());
            layout.morphemes()
                    .ifPresent(morphemes -> morphemes
                            .below(tier.base(), unit)
                            .forEach(part -> word.parts.add(segmentOf(morphemes, part, Optional.empty()))));
            words.add(word);
        }
        if (tier.name.role() == TierRole.MORPHEMES && !tier.equals(layout.text())) {
            for (List<Segment> parts : Morphemes.byWord(words)) {
                Segment word = new Segment(Morphemes.joined(parts, part -> part.form));
                word.parts.addAll(parts);
                utterance.words.add(word);
            }
        } else {
            utterance.words.addAll(words);
        }
    }

    private Segment segmentOf(ElanTier forms, ElanTier.Entry unit, Optional<ElanTier> parts) {
        ElanTier base = forms.base();
        Segment segment = new Segment(valueOf(forms.below(base, unit)));
        TierName.PlainNames plain = new TierName.PlainNames();
        for (ElanTier tier : Stream.concat(
                        base.withDescriptions().stream(),
                        base.divisions().stream()
                                .filter(other -> !parts.equals(Optional.of(other)))
                                .flatMap(other -> other.withDescriptions().stream()))
                .toList()) {
            if (!tier.equals(forms)) {
                TierName name = tier.name.role() == TierRole.TRANSLATION
                        ? new TierName(tier.name.name(), TierRole.GLOSS)
                        : tier.name;
                List<Segment> pieces = tier.below(base, unit).stream()
                        .map(piece -> new Segment(piece.value))
                        .toList();
                segment.put(
                        plain.of(name),
                        pieces.size() == 1 ? pieces.get(0).form : Morphemes.joined(pieces, piece -> piece.form));
            }
        }
        return segment;
    }

    private TierName nameOf(ElanTier tier) {
        return requireNonNull(names.get(tier));
    }

    private static ElanTier rootOf(ElanTier tier) {
        return tier.parent == null ? tier : rootOf(tier.parent);
    }

    private static String valueOf(List<ElanTier.Entry> entries) {
        return entries.stream().map(entry -> entry.value).collect(Collectors.joining(" "));
    }
}
