package ucsg.teaching;

/** The stages of parsing a sentence, in order. */
public enum Stage {
    TAGS,
    SCAN,
    SCORE,
    SEARCH
}
