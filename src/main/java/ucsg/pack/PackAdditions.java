package ucsg.pack;

import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * What a project changes in its pack.
 *
 * @param rules a whole grammar, to stand in for the pack's
 * @param words lines to add to the pack's {@link OwnWords}
 * @param bootstrap what {@link Pack#bootstrap} gave, or nothing
 * @param inherited what another project has {@linkplain Pack#handOn handed on}, or nothing
 */
public record PackAdditions(
        Optional<String> rules, String words, ByteBuffer bootstrap, EncoderSource encoder, ByteBuffer inherited) {
    public static final PackAdditions NONE = new PackAdditions(
            Optional.empty(), "", ByteBuffer.allocate(0), EncoderSource.OF_PACK, ByteBuffer.allocate(0));

    /** What messages call a project's rules. */
    public static final String RULES = "the project's rules";

    static final String WORDS = "the project's words";

    public PackAdditions withRules(Optional<String> other) {
        return new PackAdditions(other, words, bootstrap, encoder, inherited);
    }

    public PackAdditions withWords(String other) {
        return new PackAdditions(rules, other, bootstrap, encoder, inherited);
    }

    public PackAdditions withBootstrap(byte[] other) {
        return new PackAdditions(rules, words, ByteBuffer.wrap(other), encoder, inherited);
    }

    public PackAdditions withEncoder(EncoderSource other) {
        return new PackAdditions(rules, words, bootstrap, other, inherited);
    }

    public PackAdditions withInherited(byte[] other) {
        return new PackAdditions(rules, words, bootstrap, encoder, ByteBuffer.wrap(other));
    }

    public boolean isBootstrapped() {
        return bootstrap.hasRemaining();
    }
}
