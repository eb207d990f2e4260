package ucsg.cascade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ucsg.lexicon.Dictionary;
import ucsg.lexicon.PackLine;
import ucsg.lexicon.Spelling;
import ucsg.lexicon.TagSet;
import ucsg.syntax.Tag;

/** Takes inflected words back to their base forms, by a pack's lemmas; or, if it has none, by its rules and its dictionary. */
public final class BaseForms {
    /** The two kinds of word that the attachment module and WordNet ask about by name. */
    static final String NOUN = "noun";

    static final String VERB = "verb";

    private record Ending(String inflected, String base) {}

    private record Kind(Tag inflected, int[] baseTags, List<Ending> endings, Map<String, String> irregular) {}

    private final TagSet tagSet;
    private final Dictionary dictionary;
    private final Optional<BiFunction<String, Tag, String>> lemmas;
    private final Map<String, Kind> byName = new HashMap<>();
    private final Map<Tag, String> kindOfTag = new HashMap<>();
    private final Set<Tag> names = new HashSet<>();

    public BaseForms(
            String file,
            String text,
            TagSet tagSet,
            Dictionary dictionary,
            Optional<BiFunction<String, Tag, String>> lemmas) {
        this.lemmas = lemmas;
        this.tagSet = tagSet;
        this.dictionary = dictionary;
        for (PackLine line : PackLine.allOf(file, text)) {
            int size = line.fields().size();
            switch (line.field(0)) {
                case "kind" -> addKind(line);
                case "names" -> IntStream.range(1, size).forEach(i -> names.add(storedTag(line, i)));
                case "endings" ->
                    IntStream.range(2, size).forEach(i -> kindOf(line).endings().add(endingOf(line, i)));
                case "irregular" ->
                    IntStream.range(2, size).forEach(i -> {
                        Ending forms = endingOf(line, i);
                        for (String form : forms.inflected().split(",", -1)) {
                            kindOf(line).irregular().put(form, forms.base());
                        }
                    });
                default -> throw line.fault("expected kind, names, endings or irregular, but found " + line.field(0));
            }
        }
    }

    /** A name as it is written; any other word in lower case, and in base form if its tag is an inflected one. */
    String of(String word, Tag tag) {
        return names.contains(tag)
                ? word
                : baseOf(byName.get(kindOfTag.getOrDefault(tag, "")), Spelling.keyOf(word), Optional.of(tag));
    }

    /** The base form of a word whose tag is not known, and which may be in that form already. */
    String ofKind(String name, String key) {
        return baseOf(byName.get(name), key, Optional.empty());
    }

    private String baseOf(@Nullable Kind kind, String key, Optional<Tag> tag) {
        if (kind == null || kind.irregular().containsKey(key)) {
            return kind == null ? key : kind.irregular().getOrDefault(key, key);
        }
        return lemmas.map(known -> Spelling.keyOf(known.apply(key, tag.orElse(kind.inflected()))))
                .orElseGet(() -> byEndings(kind, key));
    }

    /** Of the word itself and what the endings make of it, the commonest base form in the dictionary; or else what the first ending that fits makes of it. */
    private String byEndings(Kind kind, String key) {
        String best = key;
        double most = count(key, kind);
        boolean guessing = most == 0;
        for (Ending ending : kind.endings()) {
            int kept = key.length() - ending.inflected().length();
            if (kept > 0 && key.endsWith(ending.inflected())) {
                String base = key.substring(0, kept) + ending.base();
                double count = count(base, kind);
                if (count > most || guessing) {
                    best = base;
                    most = count;
                    guessing = false;
                }
            }
        }
        return best;
    }

    /** A noun and the forms that go back to it. */
    Stream<String> formsOfNoun(String base) {
        Kind kind = byName.get(NOUN);
        if (kind == null) {
            return Stream.of(base);
        }
        Stream<String> regular = kind.endings().stream()
                .filter(ending -> base.endsWith(ending.base()))
                .map(ending -> base.substring(0, base.length() - ending.base().length()) + ending.inflected());
        return Stream.concat(
                Stream.of(base),
                Stream.concat(regular, kind.irregular().keySet().stream())
                        .filter(form -> kind.irregular()
                                .getOrDefault(form, byEndings(kind, form))
                                .equals(base)));
    }

    private double count(String key, Kind kind) {
        double[] counts = new double[tagSet.size()];
        dictionary.addCounts(key, counts);
        return Arrays.stream(kind.baseTags()).mapToDouble(tag -> counts[tag]).sum();
    }

    private void addKind(PackLine line) {
        int arrow = line.fields().indexOf("->");
        if (arrow < 3) {
            throw line.fault("expected: kind NAME INFLECTED-TAGS -> BASE-TAGS");
        }
        int[] baseTags = IntStream.range(arrow + 1, line.fields().size())
                .map(i -> line.tag(i, tagSet))
                .toArray();
        byName.put(line.field(1), new Kind(storedTag(line, 2), baseTags, new ArrayList<>(), new HashMap<>()));
        IntStream.range(2, arrow).forEach(i -> kindOfTag.put(storedTag(line, i), line.field(1)));
    }

    private Kind kindOf(PackLine line) {
        Kind kind = byName.get(line.field(1));
        if (kind == null) {
            throw line.fault("unknown kind " + line.field(1) + Spelling.suggestion(line.field(1), byName.keySet()));
        }
        return kind;
    }

    private static Ending endingOf(PackLine line, int field) {
        String[] sides = line.field(field).split(">", -1);
        if (sides.length != 2) {
            throw line.fault("expected INFLECTED>BASE, such as ies>y, but found " + line.field(field));
        }
        return new Ending(sides[0], sides[1]);
    }

    /** The cascades know a tag by its identity. */
    private Tag storedTag(PackLine line, int field) {
        line.tag(field, tagSet);
        return new Tag(line.field(field));
    }
}
