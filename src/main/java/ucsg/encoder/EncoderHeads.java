package ucsg.encoder;

import java.util.Optional;

/**
 * The output layers that were trained with an encoder: one scores each tag of a word, and one is a linear-chain CRF
 * over B/I/O labels such as {@code B-ng}, {@code I-ng} and {@code O}. A labelling's score is the sum of its labels'
 * scores, its start, transitions and end. Both kinds of score are logarithms of weights, not yet normalised. The arrays
 * must not be changed.
 *
 * @param start the score of each label at a sentence's first word
 * @param transitions the score of each label, by column, after each label, by row
 * @param end the score of each label at a sentence's last word
 * @param features the log odds of UD's features, such as {@code Case=Nom}, if it was trained on them
 */
public record EncoderHeads(
        LinearHead tags,
        LinearHead labels,
        float[] start,
        float[][] transitions,
        float[] end,
        Optional<LinearHead> features) {}
