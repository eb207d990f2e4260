package ucsg.lexicon;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the lexicon knows of one spelling: its tag choices, likeliest first, each with a count. */
public final class Word {
    /** The most tags that a tagger may add. */
    private static final int MOST_GUESSES = 6;

    private final String spelling;
    private final String key;
    private final boolean listed;
    private final int[] tags;
    private final int[] codes;
    private final double[] counts;
    private final double[] emissions;
    private final WordTraits traits;
    private final double[] totalByTag;
    private final int[] codeByTag;

    /** By choice, this word with that choice alone, once it has been asked for. */
    private final @Nullable Word[] alone;

    /** Takes the tags whose count is not 0; the arrays have a place for each tag of the tag set. */
    Word(
            String spelling,
            boolean listed,
            double[] countByTag,
            double[] totalByTag,
            int[] codeByTag,
            WordSenses senses) {
        this(
                spelling,
                Spelling.keyOf(spelling),
                listed,
                countByTag,
                totalByTag,
                codeByTag,
                word -> WordTraits.of(spelling, word.key, word.codes, word.counts, senses));
    }

    private Word(
            String spelling,
            String key,
            boolean listed,
            double[] countByTag,
            double[] totalByTag,
            int[] codeByTag,
            Function<Word, WordTraits> traitsOf) {
        this.spelling = spelling;
        this.key = key;
        this.listed = listed;
        this.totalByTag = totalByTag;
        this.codeByTag = codeByTag;
        tags = likeliestFirst(countByTag, codeByTag);
        alone = new Word[tags.length];
        codes = new int[tags.length];
        counts = new double[tags.length];
        emissions = new double[tags.length];
        for (int choice = 0; choice < tags.length; choice++) {
            codes[choice] = codeByTag[tags[choice]];
            counts[choice] = countByTag[tags[choice]];
            emissions[choice] = StrictMath.log(counts[choice] / (counts[choice] + totalByTag[tags[choice]]));
        }
        traits = traitsOf.apply(this);
    }

    /** A word with only some of its choices: those whose numbers are in the first {@code size} places of {@code kept}. */
    private Word(Word whole, int[] kept, int size) {
        spelling = whole.spelling;
        key = whole.key;
        listed = whole.listed;
        traits = whole.traits;
        totalByTag = whole.totalByTag;
        codeByTag = whole.codeByTag;
        tags = new int[size];
        codes = new int[size];
        counts = new double[size];
        emissions = new double[size];
        alone = new Word[size];
        for (int choice = 0; choice < size; choice++) {
            tags[choice] = whole.tags[kept[choice]];
            codes[choice] = whole.codes[kept[choice]];
            counts[choice] = whole.counts[kept[choice]];
            emissions[choice] = whole.emissions[kept[choice]];
        }
    }

    /**
     * This word with the tags that a tagger finds at least so likely here, given by tag number. If the lexicon knew nothing
     * of it and could only offer many tags alike, the tagger's few likeliest take their place.
     */
    Word withLikely(double[] probabilities, double least) {
        boolean unknown = !listed && tags.length > MOST_GUESSES && counts[0] == counts[tags.length - 1];
        double[] countByTag = new double[probabilities.length];
        for (int choice = 0; choice < tags.length && !unknown; choice++) {
            countByTag[tags[choice]] = counts[choice];
        }
        int[] ranked = new int[0];
        for (int tag = 0; tag < probabilities.length && ranked.length == 0; tag++) {
            if (unknown || (probabilities[tag] >= least && countByTag[tag] == 0)) {
                ranked = likeliestFirst(probabilities, codeByTag);
            }
        }
        for (int place = 0; place < Math.min(MOST_GUESSES, ranked.length); place++) {
            int tag = ranked[place];
            if (countByTag[tag] == 0 && (place == 0 || probabilities[tag] >= least)) {
                countByTag[tag] = Lexicon.UNSEEN * probabilities[tag];
            }
        }
        return ranked.length == 0
                ? this
                : new Word(spelling, key, listed, countByTag, totalByTag, codeByTag, word -> traits);
    }

    /** This word with only the choices that a tagger finds at least so likely, given by choice; or all, if none is. */
    Word narrowedTo(double[] probabilities, double least) {
        int[] kept = new int[tags.length];
        int size = 0;
        for (int choice = 0; choice < kept.length; choice++) {
            kept[size] = choice;
            size += probabilities[choice] >= least ? 1 : 0;
        }
        if (size == tags.length || size == 0) {
            return this;
        }
        if (size > 1) {
            return new Word(this, kept, size);
        }
        // Two threads may each make one. That is harmless, as they are alike and never change.
        Word only = alone[kept[0]];
        if (only == null) {
            only = new Word(this, kept, 1);
            alone[kept[0]] = only;
        }
        return only;
    }

    static double total(double[] counts) {
        double total = 0;
        for (double count : counts) {
            total += count;
        }
        return total;
    }

    /** Ties go by code, so that the scheme's order does not matter. */
    private static int[] likeliestFirst(double[] countByTag, int[] codeByTag) {
        int[] tags = new int[countByTag.length];
        int size = 0;
        for (int tag = 0; tag < countByTag.length; tag++) {
            if (countByTag[tag] > 0) {
                int place = size++;
                for (; place > 0; place--) {
                    int other = tags[place - 1];
                    if (countByTag[other] > countByTag[tag]
                            || (countByTag[other] == countByTag[tag] && codeByTag[other] < codeByTag[tag])) {
                        break;
                    }
                    tags[place] = other;
                }
                tags[place] = tag;
            }
        }
        return Arrays.copyOf(tags, size);
    }

    /** The word in its own letter case, with straight quotes and composed accents. */
    public String spelling() {
        return spelling;
    }

    public WordTraits traits() {
        return traits;
    }

    public String key() {
        return key;
    }

    /** Whether the dictionary or the closed classes have the word itself. */
    public boolean isListed() {
        return listed;
    }

    public boolean isCapitalised() {
        return Character.isUpperCase(spelling.codePointAt(0));
    }

    /** The number of choices; at least one. */
    public int size() {
        return tags.length;
    }

    /** The number, in the tag set, of a choice's tag. */
    public int tag(int choice) {
        return tags[choice];
    }

    /** What learnt weights know a choice's tag by; see {@link SchemeCodes}. */
    public int code(int choice) {
        return codes[choice];
    }

    /** The numbers of all the choices' tags. Not to be changed. */
    public int[] tags() {
        return tags;
    }

    /** The choice that has this tag number, or -1. */
    public int choiceOf(int tag) {
        int choice = tags.length - 1;
        while (choice >= 0 && tags[choice] != tag) {
            choice--;
        }
        return choice;
    }

    public double count(int choice) {
        return counts[choice];
    }

    /** The logarithm of the probability of this word given the choice's tag. */
    public double emission(int choice) {
        return emissions[choice];
    }
}
