package ucsg.lexicon;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import ucsg.syntax.BadInputException;

/** Classes of meaning for a pack's words, from which the learned ranker generalises beyond the words it has seen. */
public final class Senses {
    public static final Senses NONE = new Senses(Map.of());

    /**
     * One word's labels. Any may be empty.
     *
     * @param base its base form, if that differs from the word
     * @param parts the parts of speech that it can be
     * @param nounClass the broad class of its commonest sense as a noun
     * @param nounKind a narrower class of that sense
     * @param verbClass the class of its commonest sense as a verb
     */
    public record Labels(String base, String parts, String nounClass, String nounKind, String verbClass) {
        static final Labels NONE = new Labels("", "", "", "", "");
    }

    /** The labels stay joined until they are asked for, as most never are. */
    private final Map<String, String> labels;

    private Senses(Map<String, String> labels) {
        this.labels = labels;
    }

    public static Senses of(Map<String, Labels> labels) {
        Map<String, String> joined = new HashMap<>();
        labels.forEach((key, of) -> joined.put(
                key, String.join("\t", of.base(), of.parts(), of.nounClass(), of.nounKind(), of.verbClass())));
        return new Senses(joined);
    }

    /** Reads what {@link #toText} wrote. */
    public static Senses parse(String file, String text) {
        Map<String, String> labels = new HashMap<>(text.length() / 12);
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            int tab = line.indexOf('\t');
            if (tab < 1) {
                throw new BadInputException(file + ":" + number + ": expected a word and its labels, between tabs");
            }
            labels.put(line.substring(0, tab), line.substring(tab + 1));
        }
        return new Senses(labels);
    }

    /** A line for each word, in sorted order: the word and its labels, between tabs. */
    public String toText() {
        StringBuilder text = new StringBuilder();
        new TreeMap<>(labels)
                .forEach((key, joined) ->
                        text.append(key).append('\t').append(joined).append('\n'));
        return text.toString();
    }

    /** The labels of the word with this key; those of its last part, if it is hyphenated and has none. */
    public Labels labelsOf(String key) {
        String joined = labels.get(labels.containsKey(key) ? key : key.substring(key.lastIndexOf('-') + 1));
        if (joined == null) {
            return Labels.NONE;
        }
        String[] fields = (joined + "\t\t\t\t").split("\t", -1);
        return new Labels(fields[0], fields[1], fields[2], fields[3], fields[4]);
    }
}
