package dev.pixelwire.server.internal.stage;

import dev.pixelwire.net.ReceivedFrame;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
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
     * @param holder the best claim that holds any pixel
     * @param received whole frames from all senders
     * @param replaced holders' frames that a newer one overtook before the wire was free
     */
    public record State(Claim holder, long received, long replaced) {}

    private final int length;
    private final Scene idle = Scene.IDLE_LIGHT;
    private final LongSupplier clock;
    private final Arbiter arbiter;

    /** What senders that have ended left, if that is what idle shows. */
    private final @Nullable Feed held;

    /** Ended feeds' buffers, so that senders that come and go make no large garbage. */
    private final Deque<long[]> spare = new ArrayDeque<>();

    private @Nullable Scene choice;
    private volatile Runnable wakeStage = () -> {};
    private volatile boolean changed = true;
    private long received;
    private long replaced;

    public Desk(int length, boolean holds, LongSupplier clock) {
        this.length = length;
        this.clock = clock;
        arbiter = new Arbiter(length, idle, clock);
        held = holds ? new Feed(idle.label(), new long[length]) : null;
    }

    /** Returns a feed, which claims nothing until its first frame. */
    public synchronized Feed newFeed(String label) {
        return new Feed(label, spare.isEmpty() ? new long[length] : spare.pop());
    }

    /** Takes a sender's frame. */
    public void put(Feed feed, int priority, ReceivedFrame frame) {
        // Woken under the lock, the stage would run into it and have to be woken again.
        if (store(feed, priority, frame)) {
            wakeStage();
        }
    }

    /** Returns whether there is something new to show. */
    private synchronized boolean store(Feed feed, int priority, ReceivedFrame frame) {
        boolean showed = feed.isShowing();
        feed.heard(frame, priority, clock.getAsLong());
        received++;
        boolean overtaken = arbiter.offer(feed);
        replaced += feed.waits && feed.isShowing() ? 1 : 0;
        feed.waits = feed.isShowing();
        boolean news = showed || feed.isShowing() || overtaken;
        if (news) {
            changed = true;
        }
        return news;
    }

    /** Takes note that a sender has ended or timed out. Its feed must not be used again. */
    public synchronized void end(Feed feed) {
        if (held != null && arbiter.holder() instanceof Scene) {
            feed.copySentTo(held.pixels);
        } else if (held != null) {
            feed.copyHeldTo(held.pixels);
        }
        arbiter.withdraw(feed);
        spare.push(feed.pixels);
        if (feed.isShowing()) {
            redraw();
        }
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
        if (!before.equals(arbiter.holder()) || !arbiter.open().isEmpty()) {
            redraw();
        }
    }

    /** To be called about once a second: a holder can lose its rank by silence, with no frame arriving to tell of it. */
    public synchronized void review() {
        if (arbiter.decide()) {
            redraw();
        }
    }

    public synchronized Claim holder() {
        return arbiter.holder();
    }

    public synchronized State state() {
        return new State(arbiter.holder(), received, replaced);
    }

    /** Has the stage show the holder's picture again. */
    public void redraw() {
        changed = true;
        wakeStage();
    }

    /** Has the stage see whether anything is due. */
    public void wakeStage() {
        wakeStage.run();
    }

    void serve(Runnable wakeStage) {
        this.wakeStage = wakeStage;
    }

    boolean hasChanged() {
        return changed;
    }

    /** What the stage is to show. It keeps one, for the desk to fill in. */
    static final class Order {
        /** A scene, if that is all there is to show. */
        Claim holder = Scene.IDLE_LIGHT;

        /** What is to be drawn where the frame is {@link #open}. */
        @Nullable
        Scene scene;

        final BitSet open = new BitSet();
    }

    /** Copies the senders' pixels into the frame, and says what is to be shown in the rest. */
    synchronized void take(long[] frame, Order order) {
        changed = false;
        List<Claim> claims = arbiter.claims();
        for (int i = 0; i < claims.size(); i++) {
            if (claims.get(i) instanceof Feed feed) {
                feed.waits = false;
                feed.copyHeldTo(frame);
            }
        }
        order.holder = arbiter.holder();
        order.open.clear();
        if (held != null && arbiter.beneath().equals(idle)) {
            Feed.copy(held.pixels, arbiter.open(), frame);
            order.holder = order.holder.equals(idle) ? held : order.holder;
        } else {
            order.open.or(arbiter.open());
        }
        order.scene = order.open.isEmpty() ? null : arbiter.beneath();
    }
}
