package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.Source;
import java.net.InetAddress;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A source and the frame that it is sending. While syncs arrive, a frame is shown by its sync alone. Otherwise it is
 * shown when it is complete, when the next one begins, or when the source falls quiet.
 */
public class LiveSource implements Source {
    /** The time-out of sACN, and the one that WLED has for all protocols. */
    public static final long USUAL_TIMEOUT = 2_500_000_000L;

    /** Longer than any run, yet safe to add to. */
    public static final long NEVER = Long.MAX_VALUE / 2;

    /** A gap this long ends a burst of packets. */
    protected static final long QUIET = 5_000_000;

    /** The wait for the rest of a frame that has less than the source usually sends. */
    private static final long PATIENT = 100_000_000;

    public final Picture picture;
    final Origin origin;
    private final Intake intake;
    private final long timeout;
    private final long syncTimeout;
    private final AtomicLong frames = new AtomicLong();
    private volatile int priority = 100;

    private long heardAt;
    private boolean unshown;
    private boolean synced;
    private long syncedAt;

    /** How much of the frame has come, and of the one before, in the subclass's unit. */
    private int gathered;

    private int lastGathered = -1;
    private int lastAmount;
    private int usual = Integer.MAX_VALUE;

    public LiveSource(Intake intake, Origin origin, long timeout, long syncTimeout, long now) {
        this.intake = intake;
        this.origin = origin;
        this.timeout = timeout;
        this.syncTimeout = syncTimeout;
        picture = new Picture(intake.settings());
        heardAt = now - QUIET;
    }

    /** Whether the source means its data to wait for syncs, if any come. */
    protected boolean wantsSync() {
        return true;
    }

    protected final boolean isGathering() {
        return gathered > 0;
    }

    protected final boolean hasPaused(long now) {
        return now - heardAt >= QUIET;
    }

    /** Closes the frame being gathered, before a packet of the next is stored. */
    protected final void endFrame(long now) {
        if (awaitsSync(now)) {
            gathered = 0;
        } else {
            show();
        }
    }

    /** Notes that part of a frame has been put in the picture. */
    public final void stored(int amount, int wholeFrame, long now) {
        heardAt = now;
        unshown = true;
        gathered += amount;
        lastAmount = amount;
        if (gathered >= wholeFrame && !awaitsSync(now)) {
            show();
        }
    }

    /** Takes a sync or a push. */
    public final void sync(long now) {
        synced = true;
        syncedAt = now;
        show();
    }

    private boolean awaitsSync(long now) {
        return synced && wantsSync() && now - syncedAt < syncTimeout;
    }

    private void show() {
        if (unshown) {
            unshown = false;
            usual = lastGathered < 0 || gathered == lastGathered ? gathered : 0;
            lastGathered = gathered;
            gathered = 0;
            priority = framePriority();
            frames.incrementAndGet();
            intake.listener().frame(this, picture);
        }
    }

    protected int framePriority() {
        return 100;
    }

    /** Whether packets came at or after this time, and most likely many more are on their way. */
    final boolean isMidBurst(long since) {
        return heardAt - since >= 0 && gathered > 0 && usual - gathered >= 8 * lastAmount;
    }

    /** Returns the time until {@link #isAliveAfter} has something to do. */
    final long dueIn(long now) {
        return Math.min(showsIn(now), timeout - (now - heardAt));
    }

    private long showsIn(long now) {
        if (!unshown) {
            return NEVER;
        }
        return awaitsSync(now)
                ? syncTimeout - (now - syncedAt)
                : (gathered < usual ? PATIENT : QUIET) - (now - heardAt);
    }

    /** Lets time pass. */
    final boolean isAliveAfter(long now) {
        if (showsIn(now) <= 0) {
            show();
        }
        return now - heardAt < timeout;
    }

    final void end(long now) {
        endFrame(now);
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
