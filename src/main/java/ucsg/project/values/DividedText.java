package ucsg.project.values;

import java.util.List;

/**
 * A stretch of a document that people have divided into other sentences or tokens. None of its sentences overlaps one outside it.
 *
 * @param sentences those in the corpus first, and then the others, each in the order of the text
 */
public record DividedText(List<DividedSentence> sentences) {
    public DividedText {
        sentences = List.copyOf(sentences);
    }

    public List<DividedSentence> withStanding(DividedSentence.Standing standing) {
        return sentences.stream()
                .filter(sentence -> sentence.standing() == standing)
                .toList();
    }

    /** Those whose work is carried to the sentences in use. */
    public List<DividedSentence> givenUp() {
        return sentences.stream()
                .filter(sentence -> sentence.standing() == DividedSentence.Standing.SET_ASIDE
                        || sentence.standing() == DividedSentence.Standing.REPLACED)
                .toList();
    }

    public List<DividedSentence> inUse() {
        return withStanding(DividedSentence.Standing.IN_USE);
    }

    /** The position of its first sentence in the corpus. */
    public long position() {
        return sentences.get(0).start();
    }

    /** Whether somebody has worked on a division that has been neither chosen nor set aside. */
    public boolean isDisputed() {
        return withStanding(DividedSentence.Standing.RIVAL).stream()
                .anyMatch(rival -> !rival.made().isEmpty());
    }
}
