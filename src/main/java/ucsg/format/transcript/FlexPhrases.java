package ucsg.format.transcript;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ucsg.format.base.SpeechNotes;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineReader;

/** Reads FLEx's XML: texts hold paragraphs of phrases, these hold words, and those hold morphs. Each has items, with a type and a language. */
final class FlexPhrases implements TranscriptReader.Utterances {
    private static final Pattern ITEM = Pattern.compile("<item\\s[^<>]{0,200}>");
    private static final Pattern IS_TEXT = Pattern.compile("type=[\"']txt[\"']");
    private static final Pattern LANGUAGE = Pattern.compile("lang=[\"']([^\"']++)");

    private record Item(String type, String language, String value) {}

    private final LineReader lines;
    private final XmlElements xml;
    private final Map<String, TierName.PlainNames> names = new HashMap<>();
    /** The writing system of the text: the user's, or else the first that is met. */
    private Optional<String> writingSystem;

    private final boolean isChosen;
    private Optional<Utterance.Heading> heading = Optional.empty();
    private int elements;

    FlexPhrases(LineReader lines, Optional<String> chosen) {
        this.lines = lines;
        xml = new XmlElements(lines);
        writingSystem = chosen;
        isChosen = chosen.isPresent();
    }

    static List<String> writingSystemsIn(LineReader lines) {
        return lines.sample().stream()
                .flatMap(line -> ITEM.matcher(line.text()).results())
                .map(MatchResult::group)
                .filter(IS_TEXT.asPredicate())
                .flatMap(item -> LANGUAGE.matcher(item).results())
                .map(language -> language.group(1))
                .distinct()
                .toList();
    }

    /** Some versions of FLEx call a phrase {@code word}. */
    @Override
    public @Nullable Utterance next() {
        while (xml.toAnyOf(Set.of("interlinear-text", "phrase", "word"))) {
            if (!xml.name().equals("interlinear-text")) {
                return phrase();
            }
            Map<String, String> fields = new LinkedHashMap<>();
            elements = 0;
            while (xml.toChild() && xml.name().equals("item")) {
                Item item = item();
                fields.putIfAbsent(item.type(), item.value());
            }
            fields.values().removeIf(String::isEmpty);
            heading = Optional.of(new Utterance.Heading(requireNonNullElse(fields.remove("title"), ""), fields));
        }
        return null;
    }

    private Utterance phrase() {
        Utterance phrase = new Utterance(xml.line());
        phrase.isOneSentence = true;
        phrase.heading = heading;
        heading = Optional.empty();
        elements = 0;
        phrase.put(SpeechNotes.SPEAKER, xml.attribute("speaker"));
        RecordingTime.ofMilliseconds(xml.attribute("begin-time-offset"))
                .ifPresent(time -> phrase.putTime(TierRole.START, time));
        RecordingTime.ofMilliseconds(xml.attribute("end-time-offset"))
                .ifPresent(time -> phrase.putTime(TierRole.END, time));
        List<Item> items = itemsBeside("words", () -> phrase.words.add(word()));
        phrase.text = formAmong(items, "phrase", phrase.values);
        if (isChosen && phrase.text.isEmpty() && phrase.words.stream().noneMatch(word -> word.isToken)) {
            phrase.words.clear();
        }
        return phrase;
    }

    private Segment word() {
        List<Segment> morphemes = new ArrayList<>();
        List<Item> items = itemsBeside("morphemes", () -> morphemes.add(morpheme()));
        Optional<Item> mark =
                items.stream().filter(item -> item.type().equals("punct")).findFirst();
        if (mark.isPresent()) {
            return new Segment(mark.get().value());
        }
        Map<String, String> values = new LinkedHashMap<>();
        String form = formAmong(items, "word", values);
        Segment word = new Segment(form.isEmpty() ? Morphemes.joined(morphemes, part -> part.form) : form);
        word.values.putAll(values);
        word.parts.addAll(morphemes);
        word.isToken = Segment.hasLetters(word.form);
        return word;
    }

    private Segment morpheme() {
        String type = xml.attribute("type");
        Map<String, String> values = new LinkedHashMap<>();
        String form = formAmong(itemsBeside("", xml::content), "morph", values);
        Segment morpheme = new Segment(
                form.isEmpty() || form.matches("[-=~].*|.*[-=~]")
                        ? form
                        : switch (type) {
                            case "prefix" -> form + "-";
                            case "suffix" -> "-" + form;
                            case "infix" -> "-" + form + "-";
                            case "proclitic" -> form + "=";
                            case "enclitic" -> "=" + form;
                            default -> form;
                        });
        morpheme.values.putAll(values);
        return morpheme;
    }

    /** Reads an element's items, and has each of its parts read. They stand in an element of their own. */
    private List<Item> itemsBeside(String container, Runnable partReader) {
        List<Item> items = new ArrayList<>();
        while (xml.toChild()) {
            if (xml.name().equals("item")) {
                items.add(item());
            } else if (xml.name().equals(container)) {
                while (xml.toChild()) {
                    count();
                    partReader.run();
                }
            } else {
                xml.content();
            }
        }
        return items;
    }

    private Item item() {
        count();
        return new Item(xml.attribute("type"), xml.attribute("lang"), Segment.singleSpaced(xml.content()));
    }

    private void count() {
        if (++elements > InputLimit.ANNOTATIONS.most()) {
            throw lines.refusal(InputLimit.ANNOTATIONS.at(xml.line()));
        }
    }

    /** The text among some items. The others are put in {@code values}. A word that lacks the writing system is read in another. */
    private String formAmong(List<Item> items, String level, Map<String, String> values) {
        List<Item> forms = items.stream()
                .filter(item -> item.type().equals("txt") && !item.value().isEmpty())
                .toList();
        writingSystem =
                writingSystem.or(() -> forms.stream().map(Item::language).findFirst());
        Optional<Item> form = forms.stream()
                .filter(item -> writingSystem.equals(Optional.of(item.language())))
                .findFirst()
                .or(() -> forms.stream()
                        .filter(item -> !isChosen || !level.equals("phrase"))
                        .findFirst());
        TierName.PlainNames plain = names.computeIfAbsent(level, unused -> new TierName.PlainNames());
        for (Item item : items) {
            if (!form.equals(Optional.of(item))) {
                TierName tier = TierName.ofFlex(level, item.type(), item.language());
                Segment.put(values, item.type().equals("txt") ? tier.name() : plain.of(tier), item.value());
            }
        }
        return form.map(Item::value).orElse("");
    }
}
