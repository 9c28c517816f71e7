package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.Source;
import java.net.InetAddress;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A source and the frame that it is sending. While syncs arrive, a frame is shown by its sync alone. Otherwise it is
 * shown when it is complete, or when its {@link Gathering} says that it has ended.
 */
public class LiveSource implements Source {
    /** The time-out of sACN, and the one that WLED has for all protocols. */
    public static final long USUAL_TIMEOUT = 2_500_000_000L;

    /** Longer than any run, yet safe to add to. */
    public static final long NEVER = Long.MAX_VALUE / 2;

    public final Picture picture;
    final Origin origin;
    private final Intake intake;
    private final long timeout;
    private final long syncTimeout;
    private final AtomicLong frames = new AtomicLong();
    private volatile int priority = 100;

    private final Gathering gathering;
    private long heardAt;
    private boolean unshown;
    private boolean synced;
    private long syncedAt;
    private boolean showsAgain;
    private long showsAgainAt;

    public LiveSource(Intake intake, Origin origin, Spread spread, long timeout, long syncTimeout, long now) {
        this.intake = intake;
        this.origin = origin;
        this.timeout = timeout;
        this.syncTimeout = syncTimeout;
        picture = new Picture(spread, intake.settings());
        gathering = new Gathering(now);
        heardAt = now;
    }

    /** Whether the source means its data to wait for syncs, if any come. */
    protected boolean wantsSync() {
        return true;
    }

    protected int framePriority() {
        return 100;
    }

    /** Lets a protocol bring the picture up to date. */
    protected void beforeShowing(long now) {}

    protected final boolean isGathering() {
        return gathering.isOpen();
    }

    public final boolean isOfNextFrame(long place, long now) {
        return gathering.isOfNextFrame(place, now);
    }

    /** To be called before a part is put in the picture: it closes the frame before, if this one begins the next. */
    public final void makeWayFor(long place, long now) {
        if (isOfNextFrame(place, now)) {
            endFrame(now);
        }
    }

    private void endFrame(long now) {
        if (awaitsSync(now)) {
            gathering.close();
        } else {
            show(now);
        }
    }

    /**
     * Notes that a part has been put in the picture.
     *
     * @param amount in the unit of {@code wholeFrame}; 0 for a push whose pixels lie outside the picture
     * @param push whether it carries its own sync
     */
    public final void stored(long place, int amount, int wholeFrame, boolean push, long now) {
        gathering.add(place, amount, push, now);
        if (amount > 0) {
            heardAt = now;
            unshown = true;
        }
        if (push) {
            synced = true;
            syncedAt = now;
        }
        if (gathering.hasEveryPush() || (gathering.amount() >= wholeFrame && !awaitsSync(now))) {
            show(now);
        }
    }

    /** Takes a sync, or a push without pixels. */
    public final void sync(long now) {
        synced = true;
        syncedAt = now;
        show(now);
    }

    /** Has the picture handed over again unless a frame or the source's end comes first, as what it holds has changed. */
    protected final void showAgainSoon(long now) {
        if (!showsAgain && frames() > 0) {
            showsAgain = true;
            showsAgainAt = now + Gathering.PATIENT;
        }
    }

    private boolean awaitsSync(long now) {
        return synced && wantsSync() && now - syncedAt < syncTimeout && !gathering.isPushed();
    }

    private void show(long now) {
        gathering.close();
        if (unshown) {
            handOver(now);
        }
    }

    private void handOver(long now) {
        unshown = false;
        showsAgain = false;
        beforeShowing(now);
        priority = framePriority();
        frames.incrementAndGet();
        intake.listener().frame(this, picture);
    }

    final boolean isMidBurst(long since) {
        return gathering.isMidBurst(since);
    }

    /** Returns the time until {@link #isAliveAfter} has something to do. */
    final long dueIn(long now) {
        return Math.min(showsIn(now), timeout - (now - heardAt));
    }

    private long showsIn(long now) {
        if (!unshown) {
            return showsAgain ? showsAgainAt - now : NEVER;
        }
        return awaitsSync(now) ? syncTimeout - (now - syncedAt) : gathering.endsIn(now);
    }

    /** Lets time pass. */
    final boolean isAliveAfter(long now) {
        boolean alive = now - heardAt < timeout;
        if (showsIn(now) <= 0) {
            gathering.close();
            // By the time of its last packet, so that a source's last frame still holds what it sent.
            handOver(alive ? now : heardAt);
        }
        return alive;
    }

    final void end(long now) {
        if (unshown && !awaitsSync(now)) {
            handOver(heardAt);
        }
        if (frames() > 0) {
            intake.listener().ended(this);
        }
    }

    @Override
    public final Protocol protocol() {
        return origin.protocol();
    }

    @Override
    public final InetAddress address() {
        return origin.address();
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public final int priority() {
        return priority;
    }

    @Override
    public final long frames() {
        return frames.get();
    }

    @Override
    public final String toString() {
        return protocol() + " from " + address().getHostAddress() + (name().isEmpty() ? "" : " (" + name() + ")");
    }
}
