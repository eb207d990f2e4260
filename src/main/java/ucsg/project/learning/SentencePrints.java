package ucsg.project.learning;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.TextWithoutSpaces;

/**
 * Some steps of some sentences, known only by a hash of each one's step and text. So two projects can find the sentences that they have in
 * common without seeing the others. White space is ignored, so a sentence stays the same when its tokens are divided anew.
 */
public final class SentencePrints {
    private final Set<Long> hashes = new TreeSet<>();

    public void add(ProjectSentence sentence, String step) {
        hashes.add(hashOf(sentence, step));
    }

    public void addAll(SentencePrints other) {
        hashes.addAll(other.hashes);
    }

    public boolean has(ProjectSentence sentence, String step) {
        return !hashes.isEmpty() && hashes.contains(hashOf(sentence, step));
    }

    /** Those that are among the others too. */
    public SentencePrints among(SentencePrints other) {
        SentencePrints common = new SentencePrints();
        hashes.stream().filter(other.hashes::contains).forEach(common.hashes::add);
        return common;
    }

    public boolean isEmpty() {
        return hashes.isEmpty();
    }

    byte[] toBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * hashes.size());
        hashes.forEach(bytes::putLong);
        return bytes.array();
    }

    static SentencePrints read(byte[] stored) {
        SentencePrints prints = new SentencePrints();
        ByteBuffer bytes = ByteBuffer.wrap(stored);
        while (bytes.remaining() >= Long.BYTES) {
            prints.hashes.add(bytes.getLong());
        }
        return prints;
    }

    private static long hashOf(ProjectSentence sentence, String step) {
        String text = String.join("", sentence.content().original().words());
        return HexFormat.fromHexDigitsToLong(TextWithoutSpaces.digestOf(step + ":" + text), 0, 2 * Long.BYTES);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SentencePrints prints && hashes.equals(prints.hashes);
    }

    @Override
    public int hashCode() {
        return hashes.hashCode();
    }
}
