package ucsg.project.learning;

import java.util.function.BiConsumer;
import ucsg.project.store.StoredAdditions;

/**
 * What a project has learnt, in the form in which a share inherits it.
 *
 * @param model weights and counts, as {@link Pack#handOn} gives them; empty if nothing has been learnt
 * @param sources the checked work that it was learnt from
 */
public record Inheritance(byte[] model, SentencePrints sources) {
    public static Inheritance none() {
        return new Inheritance(new byte[0], new SentencePrints());
    }

    /** What a share has inherited. */
    public static Inheritance storedIn(StoredAdditions stored) {
        return new Inheritance(
                stored.content(StoredAdditions.LEARNING).orElseGet(() -> new byte[0]), sourcesIn(stored));
    }

    static SentencePrints sourcesIn(StoredAdditions stored) {
        return stored.content(StoredAdditions.LEARNT_FROM)
                .map(SentencePrints::read)
                .orElseGet(SentencePrints::new);
    }

    public boolean isEmpty() {
        return model.length == 0;
    }

    /** Hands over each part to be stored, with its name. */
    public void writeTo(BiConsumer<String, byte[]> additions) {
        additions.accept(StoredAdditions.LEARNING, model);
        additions.accept(StoredAdditions.LEARNT_FROM, sources.toBytes());
    }
}
