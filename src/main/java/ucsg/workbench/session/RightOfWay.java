package ucsg.workbench.session;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps background work off the processors while the window answers a key. Java's thread priorities would do this, but
 * Linux ignores them.
 */
public final class RightOfWay {
    /** About two frames: one to answer, and one to paint. */
    private static final long NANOS = TimeUnit.MILLISECONDS.toNanos(30);

    private volatile long until = System.nanoTime();

    /** Says that the user has just acted. */
    public void claim() {
        until = System.nanoTime() + NANOS;
    }

    /** Waits out the latest claim, and no later one. */
    void give() {
        LockSupport.parkNanos(until - System.nanoTime());
    }
}
