package ucsg.lexicon;

import ucsg.syntax.Analysis;
import ucsg.syntax.Sentence;

/** A sentence with the analysis that is taken to be right: a checked sentence, or one from a gold corpus. */
public record Example(Sentence sentence, Analysis analysis) {
    public Example {
        if (sentence.size() != analysis.tags().size()) {
            throw new IllegalArgumentException(
                    sentence.size() + " tokens but " + analysis.tags().size() + " tags");
        }
    }

    /** The sentence, with each token allowed only its right tag. */
    public Sentence tagged() {
        return sentence.tagged(analysis.tags());
    }
}
