package ucsg.ranking.labelling;

import static ucsg.ranking.crf.FeatureHash.mix;

import java.util.Arrays;
import java.util.List;
import ucsg.encoder.EncoderHeads;
import ucsg.encoder.LinearHead;
import ucsg.lexicon.TagChoices;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;

/**
 * The sparse features of one sentence's tokens, declared one to a line. None is about any one language. In a template's
 * name, {@code word-1} is the word one token back.
 */
final class TokenFeatures {
    /** Where a token's word stands among its features from {@link #ofWords}; and the first of its two pairs with a neighbour. */
    static final int WORD = 1;

    static final int PAIRS = 6;

    private static final int MARGIN = 2;
    private static final int LONGEST_AFFIX = 4;

    /** Letters beyond so many say nothing new of a word. */
    private static final int MOST_LETTERS = 12;

    // Features' strengths, where they are not 1. A stronger one learns faster. A word's letters share their strength.
    private static final double STRONG = 2;
    private static final double TAG_STRENGTH = 2;
    private static final double WEAK = 0.3;
    private static final double LETTERS = 1.5;

    /** A less likely tag gives no feature. */
    private static final double LEAST_PROBABILITY = 0.04;

    /** A tag's identity, as a hash code, and how likely it is. */
    private record Guess(int tag, double probability) {
        static final Guess[] NONE = {new Guess(0, 1)};
    }

    private final int length;
    private final WordForm[] words;

    TokenFeatures(TagChoices choices, WordClasses classes) {
        length = choices.size();
        words = new WordForm[length + 2 * MARGIN];
        Arrays.fill(words, WordForm.NONE);
        for (int token = 0; token < length; token++) {
            words[token + MARGIN] = WordForm.of(choices.entries().get(token), classes);
        }
    }

    /** What the words show. */
    SparseFeatures ofWords() {
        SparseFeatures.Builder features = new SparseFeatures.Builder(length);
        for (int i = MARGIN; i < length + MARGIN; i++) {
            WordForm here = words[i];
            WordForm before = words[i - 1];
            WordForm after = words[i + 1];
            features.add("bias", 0)
                    .weigh("word", here.word(), STRONG)
                    .add("word-1", before.word())
                    .add("word+1", after.word())
                    .weigh("word-2", words[i - 2].word(), WEAK)
                    .weigh("word+2", words[i + 2].word(), WEAK)
                    .add("word-1, word", before.word(), here.word())
                    .add("word, word+1", here.word(), after.word())
                    .add("shape", here.shape())
                    .add("shape-1", before.shape())
                    .add("shape+1", after.shape())
                    .add("last kind-1, first kind", before.lastKind(), here.firstKind())
                    .add("last kind, first kind+1", here.lastKind(), after.firstKind())
                    .add("shape-1, shape, shape+1", before.shape(), here.shape(), after.shape())
                    .add("length, shape", Math.min(here.letters().length, 8), here.shape());
            features.weigh("length-1", mix(Math.min(before.letters().length, 5), before.shape()), WEAK)
                    .weigh("length+1", mix(Math.min(after.letters().length, 5), after.shape()), WEAK);
            features.add("word, shape+1", here.word(), after.shape()).add("word-1, shape", before.word(), here.shape());
            addLetters(features, here);
            for (int letters = 1; letters <= 3; letters++) {
                features.weigh("suffix-1", mix(letters, before.suffix(letters)), WEAK)
                        .weigh("suffix+1", mix(letters, after.suffix(letters)), WEAK);
            }
            addKnowledge(features, before, here, after);
            features.endToken();
        }
        return features.build();
    }

    private static void addLetters(SparseFeatures.Builder features, WordForm word) {
        for (int letters = 1; letters <= LONGEST_AFFIX; letters++) {
            features.add("suffix", letters, word.suffix(letters));
            if (letters < LONGEST_AFFIX) {
                features.add("prefix", letters, word.prefix(letters));
            }
        }
        int most = Math.min(word.letters().length, MOST_LETTERS);
        for (int at = 0; at < most; at++) {
            features.weigh("letter", word.letters()[at], LETTERS / Math.sqrt(most));
            if (at + 2 <= most) {
                features.weigh("two letters", word.part(at, at + 2), LETTERS / Math.sqrt(most));
            }
        }
    }

    /** What the project's text, a dictionary and WordNet say of the words, as far as there are any. */
    private static void addKnowledge(SparseFeatures.Builder features, WordForm before, WordForm here, WordForm after) {
        WordClasses.Classes own = here.classes();
        features.add("frequency", own.frequency())
                .add("frequency-1, frequency", before.classes().frequency(), own.frequency())
                .add("frequency, frequency+1", own.frequency(), after.classes().frequency());
        features.add("broad class", own.broad())
                .add("narrow class", own.narrow())
                .add("broad class-1", before.classes().broad())
                .add("broad class+1", after.classes().broad())
                .add("narrow class-1", before.classes().narrow())
                .add("narrow class+1", after.classes().narrow());
        features.add("broad class-1, broad class", before.classes().broad(), own.broad())
                .add("broad class, broad class+1", own.broad(), after.classes().broad());
        if (before.entry() != 0 || here.entry() != 0 || after.entry() != 0) {
            features.add("entry", here.entry()).add("entry-1", before.entry()).add("entry+1", after.entry());
        }
        if (before.traits().parts() != 0
                || here.traits().parts() != 0
                || after.traits().parts() != 0) {
            features.add("parts of speech", here.traits().parts())
                    .add("parts of speech, suffix", here.traits().parts(), here.suffix(2))
                    .add("parts of speech-1", before.traits().parts())
                    .add("parts of speech+1", after.traits().parts())
                    .add("base", here.traits().base())
                    .add("noun class", here.traits().nounClass())
                    .add("noun kind", here.traits().nounKind());
        }
    }

    /** What the tags show, given each one's probability by token and tag, and the tags' identities. */
    SparseFeatures ofTags(double[][] probabilities, List<String> identities) {
        Guess[][] tags = new Guess[words.length][];
        Arrays.fill(tags, Guess.NONE);
        for (int token = 0; token < length; token++) {
            tags[token + MARGIN] = likeliest(probabilities[token], identities);
        }
        return ofTags(tags);
    }

    /** What the tags show, given their identities. */
    SparseFeatures ofTags(List<Tag> identities) {
        Guess[][] tags = new Guess[words.length][];
        Arrays.fill(tags, Guess.NONE);
        for (int token = 0; token < length; token++) {
            tags[token + MARGIN] =
                    new Guess[] {new Guess(identities.get(token).name().hashCode(), 1)};
        }
        return ofTags(tags);
    }

    private SparseFeatures ofTags(Guess[][] tags) {
        SparseFeatures.Builder features = new SparseFeatures.Builder(length);

        for (int i = MARGIN; i < length + MARGIN; i++) {
            for (Guess here : tags[i]) {
                features.weigh("tag", here.tag, TAG_STRENGTH * here.probability)
                        .weigh("word-1, tag", mix(words[i - 1].word(), here.tag), here.probability)
                        .weigh("tag, word+1", mix(here.tag, words[i + 1].word()), here.probability);
                for (Guess before : tags[i - 1]) {
                    features.weigh(
                            "tag-1, tag",
                            mix(before.tag, here.tag),
                            TAG_STRENGTH * before.probability * here.probability);
                }
                for (Guess after : tags[i + 1]) {
                    features.weigh(
                            "tag, tag+1",
                            mix(here.tag, after.tag),
                            TAG_STRENGTH * here.probability * after.probability);
                }
            }
            for (Guess before : tags[i - 1]) {
                features.weigh("tag-1", before.tag, TAG_STRENGTH * before.probability)
                        .weigh("tag-1, word", mix(before.tag, words[i].word()), before.probability);
            }
            for (Guess after : tags[i + 1]) {
                features.weigh("tag+1", after.tag, TAG_STRENGTH * after.probability)
                        .weigh("word, tag+1", mix(words[i].word(), after.tag), after.probability);
            }
            addTriple(features, "tag-2, tag-1, tag", tags, i - 2);
            addTriple(features, "tag-1, tag, tag+1", tags, i - 1);
            addTriple(features, "tag, tag+1, tag+2", tags, i);
            features.endToken();
        }
        return features.build();
    }

    private static void addTriple(SparseFeatures.Builder features, String template, Guess[][] tags, int from) {
        Guess a = tags[from][0];
        Guess b = tags[from + 1][0];
        Guess c = tags[from + 2][0];
        features.weigh(template, mix(mix(a.tag, b.tag), c.tag), a.probability * b.probability * c.probability);
    }

    /** The likeliest tag, and its nearest rival if that counts. */
    private static Guess[] likeliest(double[] probabilities, List<String> identities) {
        int best = 0;
        for (int tag = 1; tag < probabilities.length; tag++) {
            best = probabilities[tag] > probabilities[best] ? tag : best;
        }
        int rival = -1;
        for (int tag = 0; tag < probabilities.length; tag++) {
            rival = tag != best && probabilities[tag] > (rival < 0 ? LEAST_PROBABILITY : probabilities[rival])
                    ? tag
                    : rival;
        }
        Guess first = new Guess(identities.get(best).hashCode(), probabilities[best]);
        return rival < 0
                ? new Guess[] {first}
                : new Guess[] {first, new Guess(identities.get(rival).hashCode(), probabilities[rival])};
    }

    /** What the groups and tags show of where a span may start or end. A token's <i>place</i> has its group's type, and whether it opens or closes the group. */
    SparseFeatures ofGroups(Analysis analysis) {
        int[] places = new int[words.length];
        int[] edges = new int[words.length];
        for (Group group : analysis.groups()) {
            for (int token = group.start(); token < group.end(); token++) {
                edges[token + MARGIN] = 1 + (token == group.start() ? 1 : 0) + (token == group.end() - 1 ? 2 : 0);
                places[token + MARGIN] = mix(group.type().name().hashCode(), edges[token + MARGIN]);
            }
        }
        SparseFeatures.Builder features = new SparseFeatures.Builder(length);
        for (int i = MARGIN; i < length + MARGIN; i++) {
            if (places[i - 1] != 0 || places[i] != 0 || places[i + 1] != 0) {
                features.add("place", places[i])
                        .add("edges", edges[i])
                        .add("place-1, place", places[i - 1], places[i])
                        .add("place, place+1", places[i], places[i + 1])
                        .add(
                                "place, tag",
                                places[i],
                                analysis.tags().get(i - MARGIN).name().hashCode())
                        .add("edges, shape", edges[i], words[i].shape());
            }
            features.endToken();
        }
        return features.build();
    }

    /** What an encoder makes of the words under the scheme that it was tuned for. Any other scheme can lean on that. */
    SparseFeatures ofHeads(EncoderHeads heads, float[][] vectors) {
        int[] tags = bestNames(heads.tags(), vectors);
        int[] labels = bestNames(heads.labels(), vectors);
        SparseFeatures.Builder features = new SparseFeatures.Builder(length);
        for (int i = MARGIN; i < length + MARGIN; i++) {
            int pair = mix(labels[i], labels[i + 1]);
            features.add("its tag", tags[i])
                    .add("its tag-1", tags[i - 1])
                    .add("its tag+1", tags[i + 1])
                    .add("its label", labels[i])
                    .add("its label, its label+1", pair)
                    .add("its tag, its label, its label+1", tags[i], pair)
                    .add("word, its label, its label+1", words[i].word(), pair)
                    .add("its tag-1, its tag", tags[i - 1], tags[i])
                    .add("its tag, its tag+1", tags[i], tags[i + 1])
                    .add("its tag-1, its tag, its label", tags[i - 1], tags[i], labels[i])
                    .add("its tag, its tag+1, its label+1", tags[i], tags[i + 1], labels[i + 1])
                    .add("its tag-1, its tag, its tag+1", tags[i - 1], tags[i], tags[i + 1])
                    .endToken();
        }
        return features.build();
    }

    private int[] bestNames(LinearHead head, float[][] vectors) {
        int[] names = new int[words.length];
        for (int token = 0; token < length; token++) {
            names[token + MARGIN] = head.bestOf(vectors[token]).hashCode();
        }
        return names;
    }
}
