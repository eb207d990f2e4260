package ucsg.lexicon;

import java.util.concurrent.CompletableFuture;
import net.sf.extjwnl.JWNLException;
import net.sf.extjwnl.dictionary.Dictionary;

/** Loads the WordNet in the jar. */
public final class BundledWordNet {
    private BundledWordNet() {}

    /**
     * Loads on another thread, and waits whatever happens. extJWNL reads through a channel, which an interrupt would
     * close in the middle of a read, and cancelling any job interrupts it.
     */
    public static Dictionary load() {
        return CompletableFuture.supplyAsync(BundledWordNet::read, job -> new Thread(job, "WordNet").start())
                .join();
    }

    public static IllegalStateException unreadable(JWNLException cause) {
        return new IllegalStateException("the bundled WordNet cannot be read", cause);
    }

    private static Dictionary read() {
        try {
            return Dictionary.getDefaultResourceInstance();
        } catch (JWNLException e) {
            throw unreadable(e);
        }
    }
}
