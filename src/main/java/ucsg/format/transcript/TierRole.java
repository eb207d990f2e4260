package ucsg.format.transcript;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a tier holds. The roles are tried in this order on the words of a tier's name. */
enum TierRole {
    START("start", "elan ?begin|begin|start"),
    END("end", "elan ?end|end"),
    REFERENCE("id", "ref|rf|reference|segnum|id|number"),
    /** Notes, phonetics and whatever else is known not to be the text. */
    ASIDE(
            "",
            "no?te?s?|comm?|comm?ent\\w*|cmt|gest\\w*|gaze|noises?|events?|phon\\w*|pho?|ipa|syll\\w*|tones?|lit|literal|title|paragraph"),
    TRANSLATION(
            "translation",
            "f[tne]\\w?|f|tf|tl|tr|trn|translat\\w*|tradu\\w*|trad|free|eng|english|x[en]|übersetzung|перевод"),
    PART_OF_SPEECH("pos", "ps|pos|p|upos|msa|rx|part of speech|word class|cat|category|tags?"),
    GLOSS("gloss", "g[eln]?|gls|mgl|glos\\w*"),
    LEMMA("lemma", "lemm\\w*|lem"),
    FEATURES("features", "feat\\w*"),
    MORPHEMES("morphemes", "m[br]?|mph|morph\\w*|morf\\w*"),
    WORDS("", "words?|wd|w|gw|mots?|tok|tokens?|palabras?"),
    TEXT(
            "",
            "t|txt?|texte?|texto|trs|transcri\\w*|transkri\\w*|orth\\w*|ort|utt|utterances?|sentences?|phrases?|speech|xv"),
    SPEAKER("speaker", "(elan)?participant|speaker|sp|spkr?"),
    UNKNOWN("", "");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}++|(?<=\\p{Ll})(?=\\p{Lu})");

    /** What the values of the first such tier are called; empty if they keep the tier's name. */
    final String plainName;

    private final Pattern names;

    TierRole(String plainName, String names) {
        this.plainName = plainName;
        this.names = Pattern.compile(" (?:" + names + ") ");
    }

    static TierRole of(String name) {
        String words = BETWEEN_WORDS
                .matcher(name)
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT)
                .strip();
        // In a longer name, a single letter stands for a speaker.
        String telling = " " + (words.length() > 1 ? words.replaceAll("(?<!\\S)\\S(?!\\S)", "") : words) + " ";
        return Stream.of(values())
                .filter(role -> role.names.matcher(telling).find())
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** Whether such a tier says something of each word, even if it is written as one line for the sentence. */
    boolean describesWords() {
        return List.of(PART_OF_SPEECH, GLOSS, LEMMA, FEATURES, MORPHEMES).contains(this);
    }
}
