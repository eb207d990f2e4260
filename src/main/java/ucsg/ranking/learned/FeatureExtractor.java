package ucsg.ranking.learned;

import ucsg.lexicon.TagChoices;
import ucsg.lexicon.Word;
import ucsg.lexicon.WordTraits;

/**
 * The features of one sentence's nodes, tag choices, steps and spans. Each call refills and returns the same
 * {@link FeatureList}, which says how to add one. In a template's name, {@code tag-1} is the tag one token back, and
 * {@code outline-1} the symbol one stretch back in the {@link SentenceContext}'s outline.
 */
final class FeatureExtractor {

    private final SentenceContext context;

    /** By token, from 1: the second likeliest tag and how likely it is, or 0 if there is no real rival. */
    private final int[] doubts;

    private final FeatureList features = new FeatureList(0);

    /** Running counts, by node, of prepositions, conjunctions and punctuation marks. */
    private final int[] prepositions;

    private final int[] conjunctions;
    private final int[] marks;

    /** A polynomial hash of the outline up to each stretch, and the powers that take a stretch of it out. */
    private final int[] outline;

    private final int[] powers;

    /** Takes the tagger's probabilities, by token and choice. */
    FeatureExtractor(TagChoices choices, double[][] probabilities, TagRole[] roles) {

        int length = choices.size();
        int[] likeliest = new int[length];
        doubts = new int[length + 2];
        for (int token = 0; token < length; token++) {
            double[] of = probabilities[token];
            int best = 0;
            int second = -1;
            for (int choice = 1; choice < of.length; choice++) {
                if (of[choice] > of[best]) {
                    second = best;
                    best = choice;
                } else if (second < 0 || of[choice] > of[second]) {
                    second = choice;
                }
            }
            Word word = choices.word(token);
            likeliest[token] = best;
            doubts[token + 1] =
                    second < 0 || of[second] < 0.03 ? 0 : FeatureList.join(word.code(second), of[second] < 0.2 ? 0 : 1);
        }
        context = new SentenceContext(choices, likeliest, roles);
        prepositions = runningCount(TagRole.PREPOSITION);
        conjunctions = runningCount(TagRole.CONJUNCTION);
        marks = runningCount(TagRole.PUNCTUATION);
        outline = new int[context.stretch(length) + 1];
        powers = new int[outline.length];
        powers[0] = 1;
        for (int stretch = 1; stretch < outline.length; stretch++) {
            outline[stretch] = outline[stretch - 1] * 1_000_003 + context.symbol(stretch - 1);
            powers[stretch] = powers[stretch - 1] * 1_000_003;
        }
    }

    /** What bears on which types start, end or go on at the node before token {@code i}. */
    FeatureList ofNode(int i) {
        int t0 = context.tag(i);
        int t1 = context.tag(i - 1);
        int w0 = context.word(i);
        int w1 = context.word(i - 1);
        int s = context.stretch(i);
        int verb = context.lastVerb(i);
        int left = FeatureList.join(context.symbol(s - 1), context.symbol(s - 2));
        int right = FeatureList.join(context.symbol(s + 1), context.symbol(s + 2));
        return features.clear()
                .add(256, "tag, rival tag", t0, doubts[i + 1])
                .add(257, "tag-1, rival tag-1", t1, doubts[i])
                .add(258, "tag-1, tag", t1, t0)
                .add(259, "tag-2, tag-1, tag", context.tag(i - 2), t1, t0)
                .add(260, "tag-1, tag, tag+1", t1, t0, context.tag(i + 1))
                .add(261, "tag, tag+1, tag+2", t0, context.tag(i + 1), context.tag(i + 2))
                .add(262, "word", w0)
                .add(263, "word-1", w1)
                .add(264, "word+1, tag", context.word(i + 1), t0)
                .add(265, "word-2, tag-1", context.word(i - 2), t1)
                .add(266, "word-1, word", w1, w0)
                .add(267, "word, word+1", w0, context.word(i + 1))
                .add(268, "word-1, tag", w1, t0)
                .add(269, "tag-1, word", t1, w0)
                .add(270, "word, tag+1", w0, context.tag(i + 1))
                .add(
                        271,
                        "shape-1, shape, tag",
                        context.at(i - 1).shape(),
                        context.at(i).shape(),
                        t0)
                .add(272, "likely tags, tag", context.at(i).tags(), t0)
                .add(273, "verb's base, tag", context.at(verb).base(), t0)
                .add(274, "outline left, tag-1, tag", left, t1, t0)
                .add(275, "tag, outline right", t0, right)
                .add(276, "noun kind, tag-1, tag", context.at(i).nounKind(), t1, t0);
    }

    /** What bears only on whether any group ends at that node. */
    FeatureList ofBreak(int i) {
        WordTraits before = context.at(i - 1);
        WordTraits here = context.at(i);
        int t0 = context.tag(i);
        int t1 = context.tag(i - 1);
        int pair = FeatureList.join(t1, t0);
        features.clear()
                .add(384, "tag-2, tag-1, tag, tag+1", context.tag(i - 2), pair, context.tag(i + 1))
                .add(385, "tag-3, tag-2, tag-1, tag", context.tag(i - 3), context.tag(i - 2), pair)
                .add(386, "tag-1, tag, tag+1, tag+2", pair, context.tag(i + 1), context.tag(i + 2))
                .add(387, "word-2, word-1, tag", context.word(i - 2), before.word(), t0)
                .add(388, "word-1, tag, tag+1", before.word(), t0, context.tag(i + 1))
                .add(389, "tag-2, tag-1, word", context.tag(i - 2), t1, here.word())
                .add(390, "tag-1, word, tag+1", t1, here.word(), context.tag(i + 1))
                .add(391, "tag-1, tag, word+1", pair, context.word(i + 1))
                .add(392, "tag-1, tag, word-2", pair, context.word(i - 2))
                .add(393, "tag-1, tag, word+2", pair, context.word(i + 2))
                .add(394, "tag-1, tag, suffix-1", pair, before.suffix(3))
                .add(395, "tag-1, tag, suffix", pair, here.suffix(3))
                .add(396, "tag-1, tag, noun class-1, noun class", pair, before.nounClass(), here.nounClass())
                .add(397, "tag-1, tag, likely tags-1", pair, before.tags())
                .add(
                        398,
                        "tag-1, tag, verb's base",
                        pair,
                        context.at(context.lastVerb(i)).base())
                .add(
                        399,
                        "tag-1, tag, head's base",
                        pair,
                        context.at(context.nextHead(i)).base());
        TagRole role = context.role(i);
        if (role == TagRole.PREPOSITION
                || role == TagRole.CONJUNCTION
                || (role == TagRole.PUNCTUATION && i < context.length - 1)) {
            addAttachment(i);
        }
        return features;
    }

    /** A preposition or a conjunction joins what follows to the noun before, or else to something further back. */
    private void addAttachment(int i) {
        int link = context.word(i);
        int verbAt = context.lastVerb(i);
        int nounAt = context.role(i - 1).isNominal() || context.lastNoun(i) < 0 ? i - 1 : context.lastNoun(i);
        int headAt = context.nextHead(i + 1);
        WordTraits verb = context.at(verbAt);
        WordTraits noun = context.at(nounAt);
        WordTraits head = context.at(headAt);
        int s = context.stretch(i);
        int left = FeatureList.join(context.symbol(s - 1), context.symbol(s - 2));
        int right = FeatureList.join(context.symbol(s + 1), context.symbol(s + 2));
        int opener = context.stretchStart(i - 1);
        int role = context.role(i).code;
        int finite = (context.lastFinite(i) < 0 ? 0 : 1) + (context.nextFinite(i) == context.length ? 0 : 2);
        int alike = (noun.base() == head.base() ? 1 : 0)
                + (noun.nounClass() == head.nounClass() ? 2 : 0)
                + (noun.shape() == head.shape() ? 4 : 0)
                + (context.tag(nounAt) == context.tag(headAt) ? 8 : 0);
        // Each template is learnt apart after a noun phrase and after anything else.
        int first = context.role(i - 1).isNominal() ? 512 : 640;
        features.add(first, "link, verb's base", link, verb.base())
                .add(first + 1, "link, noun's base", link, noun.base())
                .add(first + 2, "link, head's base", link, head.base())
                .add(first + 3, "link, verb's base, noun's base", link, verb.base(), noun.base())
                .add(first + 4, "link, verb's base, head's base", link, verb.base(), head.base())
                .add(first + 5, "link, noun's base, head's base", link, noun.base(), head.base())
                .add(first + 6, "link, verb's verb class", link, verb.verbClass())
                .add(first + 7, "link, noun's noun class", link, noun.nounClass())
                .add(first + 8, "link, head's noun class", link, head.nounClass())
                .add(first + 9, "link, noun's noun kind", link, noun.nounKind())
                .add(first + 10, "link, head's noun kind", link, head.nounKind())
                .add(first + 11, "link, noun's noun class, head's noun class", link, noun.nounClass(), head.nounClass())
                .add(first + 12, "link, verb's base, head's noun class", link, verb.base(), head.nounClass())
                .add(first + 13, "link, noun's base, head's noun class", link, noun.base(), head.nounClass())
                .add(first + 14, "link, verb's verb class, noun's noun class", link, verb.verbClass(), noun.nounClass())
                .add(first + 15, "link, verb's verb class, head's noun class", link, verb.verbClass(), head.nounClass())
                .add(first + 16, "link, noun's suffix", link, noun.suffix(3))
                .add(first + 17, "link, noun's verb class", link, noun.verbClass())
                .add(first + 18, "link, noun's tag, head's tag", link, context.tag(nounAt), context.tag(headAt))
                .add(first + 19, "link, noun's shape, head's shape", link, noun.shape(), head.shape())
                .add(first + 20, "link, preposition's word", link, context.word(context.lastPreposition(i)))
                .add(first + 21, "link, opener's word", link, context.word(opener))
                .add(first + 22, "link, opener's tag, tag+1", link, context.tag(opener), context.tag(i + 1))
                .add(
                        first + 23,
                        "link, opener-1's word, opener-2's tag",
                        link,
                        context.word(opener - 1),
                        context.tag(opener - 2))
                .add(first + 24, "link, after-head's word", link, context.word(headAt + 1))
                .add(
                        first + 25,
                        "link, likeness of noun and head, opener repeats",
                        link,
                        alike,
                        context.word(opener) == context.word(i + 1) ? 1 : 0)
                .add(
                        first + 26,
                        "link, preposition repeats, role+1",
                        link,
                        context.word(context.lastPreposition(i)) == context.word(i + 1) ? 1 : 0,
                        context.role(i + 1).code)
                .add(first + 27, "link, outline left, outline-3", link, left, context.symbol(s - 3))
                .add(first + 28, "link, outline left, outline right", link, left, right)
                .add(first + 29, "link, outline right, outline+3", link, right, context.symbol(s + 3))
                .add(
                        first + 30,
                        "link, outline right, outline+3, outline+4, outline+5",
                        link,
                        right,
                        context.symbol(s + 3),
                        FeatureList.join(context.symbol(s + 4), context.symbol(s + 5)))
                .add(first + 31, "link, finite verbs around, outline right", link, finite, right)
                .add(first + 32, "role, verb's base", role, verb.base())
                .add(first + 33, "role, verb's base, outline-2", role, verb.base(), context.symbol(s - 2))
                .add(first + 34, "role, noun's base", role, noun.base())
                .add(first + 35, "role, head's base", role, head.base())
                .add(first + 36, "role, noun's noun kind", role, noun.nounKind())
                .add(first + 37, "role, head's noun kind", role, head.nounKind())
                .add(first + 38, "role, opener's word", role, context.word(opener))
                .add(
                        first + 39,
                        "role, verb's tag, distance to verb, finite verbs around",
                        role,
                        context.tag(verbAt),
                        SentenceContext.scale(i - verbAt),
                        finite)
                .add(
                        first + 40,
                        "role, outline left, outline-3, outline-4, finite verbs around",
                        role,
                        left,
                        FeatureList.join(context.symbol(s - 3), context.symbol(s - 4)),
                        finite)
                .add(
                        first + 41,
                        "role, finite verbs around, distance to finite, outline+2",
                        role,
                        finite,
                        SentenceContext.scale(context.nextFinite(i) - i),
                        context.symbol(s + 2));
    }

    /** What bears on a token's tag, now that its neighbours' are roughly known. */
    FeatureList ofTag(int i) {
        int tag = context.tag(i);
        int s = context.stretch(i);
        return features.clear()
                .add(768, "tag, rival tag", tag, doubts[i + 1])
                .add(769, "tag-2, tag-1, tag", context.tag(i - 2), context.tag(i - 1), tag)
                .add(770, "tag, tag+1, tag+2", tag, context.tag(i + 1), context.tag(i + 2))
                .add(771, "word", context.word(i))
                .add(772, "tag, verb's tag, outline-1", tag, context.tag(context.lastVerb(i)), context.symbol(s - 1))
                .add(
                        773,
                        "tag, last finite's tag, next finite's tag",
                        tag,
                        context.tag(context.lastFinite(i)),
                        context.tag(context.nextFinite(i + 1)))
                .add(
                        774,
                        "tag, outline-1, outline-2, outline-3",
                        tag,
                        context.symbol(s - 1),
                        context.symbol(s - 2),
                        context.symbol(s - 3))
                .add(
                        775,
                        "tag, outline+1, outline+2, outline+3",
                        tag,
                        context.symbol(s + 1),
                        context.symbol(s + 2),
                        context.symbol(s + 3));
    }

    /** What bears on a token's tag if it is a group's first. */
    FeatureList ofFirstTag(int i) {
        return features.clear()
                .add(896, "tag-1", context.tag(i - 1))
                .add(897, "word-1", context.word(i - 1))
                .add(898, "word", context.word(i))
                .add(899, "tag-1, tag-2", context.tag(i - 1), context.tag(i - 2));
    }

    FeatureList ofLastTag(int i) {
        return features.clear()
                .add(1024, "tag+1", context.tag(i + 1))
                .add(1025, "word+1", context.word(i + 1))
                .add(1026, "word", context.word(i))
                .add(1027, "tag+1, tag+2", context.tag(i + 1), context.tag(i + 2));
    }

    /** What bears on which type follows which at a node. */
    FeatureList ofStep(int i) {
        return features.clear()
                .add(1152, "bias", 0)
                .add(1153, "tag-1, tag", context.tag(i - 1), context.tag(i))
                .add(1154, "word", context.word(i));
    }

    /** What bears on the type of a whole span, and more if it is a suggestion that no rule accepts. */
    FeatureList ofSpan(int start, int end, boolean suggested) {
        ofSpan(start, end);
        return !suggested
                ? features
                : features.add(2000, "suggested", 0)
                        .add(2001, "suggested, length", SentenceContext.scale(end - start))
                        .add(2002, "suggested, first's tag, last's tag", context.tag(start), context.tag(end - 1))
                        .add(
                                2003,
                                "suggested, first's shape, last's shape",
                                context.at(start).shape(),
                                context.at(end - 1).shape())
                        .add(
                                2004,
                                "suggested, last's noun class",
                                context.at(end - 1).nounClass())
                        .add(
                                2005,
                                "suggested, first's noun kind",
                                context.at(start).nounKind());
    }

    private FeatureList ofSpan(int start, int end) {
        int first = context.stretch(start);
        int last = context.stretch(end - 1);
        int inside = outline[last + 1] - outline[first] * powers[last + 1 - first];
        int before = start == 0 ? 0 : context.symbol(context.stretch(start - 1));
        int after = context.symbol(context.stretch(end));
        int links = Math.min(3, prepositions[end] - prepositions[start + 1]);
        int joins = Math.min(2, conjunctions[end] - conjunctions[start]) + 3 * Math.min(3, marks[end] - marks[start]);
        return features.clear()
                .add(1280, "outline inside", inside)
                .add(1281, "outline inside, outline before, outline after", inside, before, after)
                .add(1282, "length, first's tag", SentenceContext.scale(end - start), context.tag(start))
                .add(
                        1283,
                        "first's tag, last's tag, next's tag",
                        context.tag(start),
                        context.tag(end - 1),
                        context.tag(end))
                .add(
                        1284,
                        "previous's tag, first's tag, last's tag",
                        context.tag(start - 1),
                        context.tag(start),
                        context.tag(end - 1))
                .add(1285, "first's word, next's word", context.word(start), context.word(end))
                .add(1286, "first's word, last's word", context.word(start), context.word(end - 1))
                .add(
                        1287,
                        "previous's base, first outline, next's word",
                        context.at(start - 1).base(),
                        context.symbol(first),
                        context.word(end))
                .add(
                        1288,
                        "first's word, outline before, outline after, outline after+1",
                        context.word(start),
                        before,
                        after,
                        context.symbol(context.stretch(end) + 1))
                .add(
                        1289,
                        "prepositions, conjunctions and marks, first outline, next's word",
                        links,
                        joins,
                        context.symbol(first),
                        context.word(end))
                .add(1290, "first's word, prepositions, conjunctions and marks", context.word(start), links, joins);
    }

    private int[] runningCount(TagRole role) {
        int[] counts = new int[context.length + 1];
        for (int token = 0; token < context.length; token++) {
            counts[token + 1] = counts[token] + (context.role(token) == role ? 1 : 0);
        }
        return counts;
    }
}
