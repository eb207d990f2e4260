package ucsg.format.bunsetsu;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import ucsg.annotation.LabelName;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.base.Escapes;
import ucsg.format.io.SourceLine;
import ucsg.links.Links;
import ucsg.syntax.Tag;

/**
 * The line of a word. KNP has its fields between spaces: the word, its reading, its lemma, and then its part of speech, subclass,
 * conjugation and form, each with a number. CaboCha has the word, a tab, and MeCab's fields between commas, with the part of speech
 * and subclass first.
 *
 * @param fields all but the word; the last one holds the rest of the line
 */
record Morpheme(String word, List<String> fields, boolean isKnp) {
    static final String READING = "reading";

    /** The column of the metadata that holds each word's line. */
    static final String LINES = "@morpheme";

    /** KNP's feature for the head word of a bunsetsu. */
    private static final String HEAD_MARK = "<文節主辞>";

    private static final String SPACE = "\\␣";
    private static final String NONE = "*";
    private static final int FEWEST_KNP_FIELDS = 7;
    private static final int MOST_FIELDS = 12;

    /** The tags of function words and marks, in the tag sets of JUMAN, IPADIC and UniDic. */
    private static final Pattern FUNCTION_TAG =
            Pattern.compile("(助詞|助動詞|判定詞|特殊|記号|補助記号|空白|接頭辞|接頭詞|接尾辞)(-.*)?|.*-(非自立|接尾)");

    static Optional<Morpheme> on(String line) {
        int tab = line.indexOf('\t');
        if (tab > 0 && line.indexOf(',', tab) > 0) {
            return Optional.of(new Morpheme(
                    line.substring(0, tab), List.of(line.substring(tab + 1).split(",", MOST_FIELDS)), false));
        }
        // A space is a word to JUMAN, whose older versions write it after a backslash.
        List<String> cells = List.of(line.replace("\\  ", SPACE + " ").split("[ \t]", MOST_FIELDS));
        return cells.size() < FEWEST_KNP_FIELDS
                ? Optional.empty()
                : Optional.of(new Morpheme(cells.get(0), cells.subList(1, cells.size()), true));
    }

    /** The line of a word whose source had none in this format. */
    static Morpheme of(String word, String lemma, String reading, boolean isKnp) {
        String base = fieldOf(lemma);
        String sound = fieldOf(reading);
        return new Morpheme(
                word,
                isKnp
                        ? List.of(sound, base, NONE, "0", NONE, "0", NONE, "0", NONE, "0", "NIL")
                        : List.of(NONE, NONE, NONE, NONE, NONE, NONE, base, sound, sound),
                isKnp);
    }

    /** Of a bunsetsu's words, the last content word, or failing that the last word. */
    static int lastContentWord(List<String> words, List<String> tags, int start, int end) {
        IntPredicate isWord = token -> !Links.isPunctuation(words.get(token));
        return IntStream.range(start, end)
                .filter(isWord.and(
                        token -> !FUNCTION_TAG.matcher(tags.get(token)).matches()))
                .max()
                .orElseGet(
                        () -> IntStream.range(start, end).filter(isWord).max().orElse(end - 1));
    }

    /** Whether it stands for white space, and so is no token. */
    boolean isSpace() {
        return SourceLine.trim(word).isEmpty() || word.equals(SPACE);
    }

    /** Whether it is only another reading of the word above, which JUMAN marks with {@code @}. */
    boolean isAlternative() {
        return isKnp
                && word.equals("@")
                && fields.size() == MOST_FIELDS - 1
                && !fields.get(3).matches("\\d+");
    }

    /** Its part of speech, and its subclass after a hyphen; empty if it has none. */
    String tag() {
        String main = field(classField());
        String subclass = field(subclassField());
        return main.isEmpty() || subclass.isEmpty() ? main : main + "-" + subclass;
    }

    /** UniDic, which has more fields, gives the lemma and the reading in the other order. */
    String lemma() {
        return field(lemmaField());
    }

    String reading() {
        return field(readingField());
    }

    /** The same with another value in the column of lemmas or of readings. */
    Morpheme withColumn(String column, String value) {
        int index = column.equals(READING) ? readingField() : lemmaField();
        if (field(index).equals(value)) {
            return this;
        }
        List<String> changed = new ArrayList<>(fields);
        changed.addAll(Collections.nCopies(Math.max(0, index + 1 - fields.size()), NONE));
        return new Morpheme(word, changed, isKnp).with(index, fieldOf(value));
    }

    boolean isMarkedHead() {
        return isKnp && fields.get(fields.size() - 1).contains(HEAD_MARK);
    }

    Morpheme markedHead(boolean isHead) {
        if (!isKnp || isHead == isMarkedHead()) {
            return this;
        }
        String last = fields.get(fields.size() - 1);
        return with(
                fields.size() - 1,
                isHead
                        ? last + (last.endsWith(">") ? "" : " ") + HEAD_MARK
                        : last.replace(HEAD_MARK, "").stripTrailing());
    }

    /** The same with a word and a tag. KNP's numbers for a tag that has changed are not known, and become 0. */
    Morpheme with(String written, Tag tag) {
        Morpheme respelt = new Morpheme(written, fields, isKnp);
        String name = tag.equals(SchemeDefinition.NO_TAG) ? "" : tag.name();
        if (LabelName.areSame(name, tag())) {
            return respelt;
        }
        String[] parts = name.matches("[^-]+-.+") ? name.split("-", 2) : new String[] {name, ""};
        Morpheme tagged = respelt.with(classField(), fieldOf(parts[0])).with(subclassField(), fieldOf(parts[1]));
        return hasNumbers() ? tagged.with(classField() + 1, "0").with(subclassField() + 1, "0") : tagged;
    }

    String text() {
        return word + (isKnp ? " " : "\t") + String.join(isKnp ? " " : ",", fields);
    }

    /** The older files of the Kyoto corpus have none. */
    private boolean hasNumbers() {
        return isKnp && fields.size() > FEWEST_KNP_FIELDS;
    }

    private int lemmaField() {
        return isKnp ? 1 : fields.size() == MOST_FIELDS ? 7 : 6;
    }

    private int readingField() {
        return isKnp ? 0 : fields.size() == MOST_FIELDS ? 6 : 7;
    }

    private int classField() {
        return isKnp ? 2 : 0;
    }

    private int subclassField() {
        return classField() + (hasNumbers() ? 2 : 1);
    }

    private String field(int index) {
        return index >= fields.size() || fields.get(index).equals(NONE)
                ? ""
                : Escapes.unescape(fields.get(index).split("\t", 2)[0]);
    }

    private Morpheme with(int index, String value) {
        List<String> changed = new ArrayList<>(fields);
        changed.set(index, value);
        return new Morpheme(word, changed, isKnp);
    }

    private static String fieldOf(String value) {
        return value.isEmpty() ? NONE : value.equals(NONE) ? Escapes.disguise(value) : Escapes.escapeLabel(value, ",");
    }
}
