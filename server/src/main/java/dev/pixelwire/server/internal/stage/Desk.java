package dev.pixelwire.server.internal.stage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Where senders and the page leave what they want, and the stage collects what is to be shown. Nothing queues: a frame
 * replaces the one before. Its lock is never held for longer than a copy of one frame, so no side waits for another.
 */
public final class Desk {
    /**
     * The desk at one moment.
     *
     * @param received whole frames from all senders
     * @param replaced the holder's frames that a newer one overtook before the wire was free
     */
    public record State(Claim holder, Optional<Scene> choice, String idle, long received, long replaced) {}

    private final int length;
    private final Scene idle;
    private final LongSupplier clock;
    private final Arbiter arbiter;

    /** The last frame of a sender that has ended, if that is what idle shows. */
    private final @Nullable Feed held;

    /** Ended feeds' buffers, so that senders that come and go make no large garbage. */
    private final Deque<long[]> spare = new ArrayDeque<>();

    private @Nullable Scene choice;
    private volatile @Nullable Thread stage;
    private volatile boolean changed = true;
    private boolean frameWaits;
    private long received;
    private long replaced;

    public Desk(int length, Scene idle, boolean holds, LongSupplier clock) {
        this.length = length;
        this.idle = idle;
        this.clock = clock;
        arbiter = new Arbiter(idle, clock);
        held = holds ? new Feed(idle.label(), new long[length]) : null;
    }

    /** Returns a feed, which claims nothing until its first frame. */
    public synchronized Feed newFeed(String label) {
        return new Feed(label, spare.isEmpty() ? new long[length] : spare.pop());
    }

    /** Takes a sender's frame, which the writer puts whole into the array that it is given. */
    public void put(Feed feed, int priority, Consumer<long[]> writer) {
        // Woken under the lock, the stage would run into it and have to be woken again.
        if (store(feed, priority, writer)) {
            LockSupport.unpark(stage);
        }
    }

    /** Returns whether there is something new to show. */
    private synchronized boolean store(Feed feed, int priority, Consumer<long[]> writer) {
        writer.accept(feed.pixels);
        feed.heard(priority, clock.getAsLong());
        received++;
        Claim before = arbiter.holder();
        arbiter.offer(feed);
        if (holds(feed)) {
            replaced += frameWaits ? 1 : 0;
            frameWaits = true;
        } else if (holds(before)) {
            return false;
        }
        changed = true;
        return true;
    }

    /** Takes note that a sender has ended or timed out. Its feed must not be used again. */
    public synchronized void end(Feed feed) {
        Claim before = arbiter.holder();
        if (held != null && (holds(feed) || before instanceof Scene)) {
            System.arraycopy(feed.pixels, 0, held.pixels, 0, length);
        }
        arbiter.withdraw(feed);
        spare.push(feed.pixels);
        redrawUnlessHeldBy(before);
    }

    /** Replaces the page's choice; null withdraws it. */
    public synchronized void choose(@Nullable Scene scene) {
        Claim before = arbiter.holder();
        if (scene != null) {
            arbiter.offer(scene);
        }
        if (choice != null) {
            arbiter.withdraw(choice);
        }
        choice = scene;
        redrawUnlessHeldBy(before);
    }

    /** To be called about once a second: a holder can lose its rank by silence, with no frame arriving to tell of it. */
    public synchronized void review() {
        Claim before = arbiter.holder();
        arbiter.decide();
        redrawUnlessHeldBy(before);
    }

    private void redrawUnlessHeldBy(Claim before) {
        if (!holds(before)) {
            redraw();
        }
    }

    public synchronized Claim holder() {
        return arbiter.holder();
    }

    public boolean holds(Claim claim) {
        return claim.equals(holder());
    }

    public synchronized State state() {
        return new State(
                arbiter.holder(), Optional.ofNullable(choice), held == null ? idle.name() : "hold", received, replaced);
    }

    /** Has the stage show the holder's picture again. */
    public void redraw() {
        changed = true;
        LockSupport.unpark(stage);
    }

    /** Names the thread to wake when there is something new. */
    void serve(Thread stage) {
        this.stage = stage;
    }

    boolean hasChanged() {
        return changed;
    }

    /** Returns what is to be shown, and for a feed copies its frame. */
    synchronized Claim take(long[] frame) {
        changed = false;
        frameWaits = false;
        Claim shown = held != null && holds(idle) ? held : arbiter.holder();
        if (shown instanceof Feed feed) {
            System.arraycopy(feed.pixels, 0, frame, 0, length);
        }
        return shown;
    }
}
