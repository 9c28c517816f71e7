package dev.pixelwire.internal.send;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.ChipSettings;
import dev.pixelwire.Plan;
import dev.pixelwire.internal.Failures;
import dev.pixelwire.internal.colour.ColourPipeline;
import dev.pixelwire.internal.colour.ColourSettings;
import dev.pixelwire.internal.colour.PixelStore;
import dev.pixelwire.internal.colour.Slots;
import dev.pixelwire.internal.encode.ColourEncoder;
import dev.pixelwire.internal.encode.Encoder;
import dev.pixelwire.internal.encode.FrameEncoder;
import dev.pixelwire.internal.plan.Waveform;
import dev.pixelwire.internal.power.Load;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Makes one port's frames from the stored pixels, under a lock that keeps the app, repeats and a close apart. */
public final class Output {
    private enum Life {
        OPEN,
        CLOSED,
        /** A thread that is still drawing while Java exits is not troubled with an exception. */
        CLOSED_BY_EXIT
    }

    private static final AtomicLong OPENED = new AtomicLong();

    private final long rank = OPENED.incrementAndGet();
    private final ReentrantLock lock = new ReentrantLock();
    private final Plan plan;
    private final Recovery recovery;
    private final ColourPipeline colour;
    private final Encoder encoder;
    private final Load load;
    private final Sender sender;
    private final Group alone;
    private final ExitHook exitHook;

    private volatile Life life = Life.OPEN;
    private volatile ChipSettings settings;
    private volatile boolean stayLit;
    private volatile boolean closesOnExit;

    /** The joined strips with a limit that it is part of. The list is replaced, never changed. */
    private volatile List<Group> limits = List.of();

    /** A limit that is set later must know what each joined output is showing by then. */
    private volatile boolean joined;

    private ChipSettings inUse;
    private boolean standby;
    private @Nullable Frame next;
    private Group shownBy;
    private ChipSettings shownSettings;
    private int shownScale;
    private int estimatedScale;
    private int ditherFrame;
    private int ditherStart;

    /** The waveform is null for a colour port. */
    public Output(
            Plan plan,
            @Nullable Waveform waveform,
            Slots slots,
            int stillCopies,
            PixelStore pixels,
            ColourSettings colourSettings,
            Recovery recovery) {
        this.plan = plan;
        this.recovery = recovery;
        settings = plan.settings();
        shownSettings = settings;
        inUse = settings;
        standby = isStandby(settings);
        int[] scratch = new int[plan.length()];
        colour = new ColourPipeline(pixels, slots, settings, colourSettings, scratch);
        encoder = waveform == null
                ? new ColourEncoder(colour, slots.bits(0))
                : new FrameEncoder(colour, settings, waveform, scratch);
        load = new Load(plan.idleMilliamps(), scale -> standby ? 0 : colour.milliamps(scale));
        alone = new Group(List.of(this));
        shownBy = alone;
        exitHook = new ExitHook(this::atExit, plan.frameTime());
        long pauseNanos = waveform == null ? 0 : waveform.pauseNanos();
        Connection connection = new Connection(plan, pauseNanos, encoder.openingFrame());
        sender = new Sender(plan, stillCopies, connection, recovery, encoder, exitHook, this::repeatIfDue);
    }

    private static boolean isStandby(ChipSettings settings) {
        return settings.chip()
                .standby()
                .filter(field -> field.value(settings) != 0)
                .isPresent();
    }

    /** The group of this output and no other, whose budget is its own limit. */
    public Group alone() {
        return alone;
    }

    public Plan plan() {
        return plan;
    }

    public ColourPipeline colour() {
        return colour;
    }

    public ChipSettings settings() {
        return settings;
    }

    public void warn(String warning) {
        recovery.warn(warning);
    }

    public void setStayLit(boolean stayLit) {
        this.stayLit = stayLit;
    }

    public boolean staysLit() {
        return stayLit;
    }

    /** The caller holds the lock. */
    public void configure(ChipSettings settings) {
        this.settings = settings;
        use(settings);
    }

    /** A new frame has the present chip options, and one that is made again has those that it was shown with. */
    @SuppressWarnings("ReferenceEquality")
    private void use(ChipSettings wanted) {
        if (wanted != inUse) {
            inUse = wanted;
            standby = isStandby(wanted);
            colour.configure(wanted);
            encoder.configure(wanted);
        }
    }

    public void setDither(boolean dither) {
        lock();
        try {
            colour.setDither(dither);
            colour.configure(inUse);
        } finally {
            unlock();
        }
    }

    public boolean isLimited() {
        return !limits.isEmpty() || alone.budget().isSet();
    }

    /** The scale that the last estimate was given. */
    public int limitScale() {
        return estimatedScale;
    }

    /** Takes the lock, unless waiting for it could mean waiting for this very thread's frame. */
    public void lock() {
        checkOutsideTransport();
        lock.lock();
    }

    public void unlock() {
        lock.unlock();
    }

    void checkOutsideTransport() {
        if (sender.isWritingOnThisThread()) {
            throw new IllegalStateException(
                    "A strip cannot be used from inside its own transport, as in a frame listener."
                            + " Signal another thread, or stop the FrameLoop.");
        }
    }

    /** Locks are taken in this order. */
    long rank() {
        return rank;
    }

    Load load() {
        return load;
    }

    public Sender sender() {
        return sender;
    }

    Cue newCue() {
        return new Cue(recovery.scheduler());
    }

    void noteJoined() {
        joined = true;
    }

    List<Group> limits() {
        return limits;
    }

    void setLimit(Group group, boolean isSet) {
        List<Group> changed = new ArrayList<>(limits);
        changed.remove(group);
        changed.addAll(isSet ? List.of(group) : List.of());
        limits = changed;
    }

    Group shownBy() {
        return shownBy;
    }

    int nextDitherFrame() {
        return ditherFrame + 1;
    }

    /**
     * Begins a frame of the app's pixels, which are those from {@code start} on of the group that shows them, or throws
     * an earlier frame's failure.
     */
    void beginShow(Group group, int frame, int start, boolean wait) {
        next = sender.awaitBuffer(wait);
        next.kind = wait ? Frame.Kind.AWAITED : Frame.Kind.QUEUED;
        shownBy = group;
        shownSettings = settings;
        ditherFrame = frame;
        // Shown alone, it keeps its place in a joined strip's pattern.
        ditherStart = group.equals(alone) ? ditherStart : start;
        beginEstimate();
        colour.keepForRepeats(colour.dithers() || sender.state() != Sender.State.UP);
    }

    /** Uses the dither of the frame last made, so that right after a show it is that frame's draw. */
    void beginEstimate() {
        use(settings);
        colour.begin(ditherFrame, ditherStart);
        load.setChanging(true);
    }

    double finishEstimate() {
        estimatedScale = load.scale();
        return load.idle() + load.draw();
    }

    /** Has the frame begun wait for others, and returns whether it will. */
    boolean join(Cue cue) {
        boolean joins = plan.isColour() && sender.state() != Sender.State.DOWN;
        requireNonNull(next).cue = joins ? cue : null;
        return joins;
    }

    /** Posts the frame begun, at the scale that its budgets gave it, as {@link Sender#post} does. */
    boolean finishShow(long cueCount, boolean mayClaim) {
        requireNonNull(next).cueCount = cueCount;
        shownScale = load.scale();
        return sender.post(encode(next, next.kind), mayClaim);
    }

    private Frame encode(Frame frame, Frame.Kind kind) {
        boolean isLimited = isLimited();
        frame.milliamps = isLimited || joined ? load.draw() : Double.POSITIVE_INFINITY;
        frame.standby = standby;
        frame.kind = kind;
        // No limit counts the colours of a standby frame, but one that is cut short would show them.
        // A far controller cannot be told to sleep, and dark is the nearest thing.
        boolean isDark = !load.isChanging() || (standby && (isLimited || plan.isColour()));
        encoder.encode(isDark ? 0 : load.scale(), frame.bytes);
        load.setChanging(false);
        return frame;
    }

    /** What a budget must set aside for its old frames. An unsent one counts unless it is replaced or can be dimmed. */
    double reservedMilliamps() {
        Frame newest = sender.newest();
        double unsent = newest == null || load.isChanging() || canRemake() ? 0 : newest.milliamps;
        return Math.max(sender.committedMilliamps(), unsent);
    }

    private boolean canRemake() {
        return colour.canRepeat() && (colour.dithers() || sender.state() != Sender.State.UP);
    }

    private void repeatIfDue() {
        Scope scope = alone.lock();
        try {
            if (!sender.isRepeatDue() || !repeat(scope, Frame.Kind.REPEAT)) {
                return;
            }
        } finally {
            scope.unlock();
        }
        sender.transmit(false);
    }

    /** Claims the wire, which is free, with the frame last shown, if there is one. */
    private boolean repeat(Scope scope, Frame.Kind kind) {
        Frame newest = sender.newest();
        if (newest == null) {
            return false;
        }
        if (!canRemake()) {
            newest.kind = kind;
            return sender.post(newest, true);
        }
        // A try may take long and fail. Were it to claim more current, the other outputs would be dimmed for nothing.
        boolean probes = kind == Frame.Kind.REPEAT && sender.state() == Sender.State.DOWN && !limits.isEmpty();
        use(shownSettings);
        // One frame of a dither would stand as a pattern.
        colour.beginRepeat(++ditherFrame, ditherStart, kind != Frame.Kind.LAST);
        scope.fitRepeat(this, shownScale, probes ? sender.committedMilliamps() : Double.POSITIVE_INFINITY);
        boolean isDimmed = probes && load.scale() < shownScale;
        return sender.post(encode(sender.freeBuffer(), isDimmed ? Frame.Kind.PROBE : kind), true);
    }

    public boolean isClosed() {
        return life != Life.OPEN;
    }

    public boolean isClosedByApp() {
        return life == Life.CLOSED;
    }

    public void checkOpen() {
        if (isClosedByApp()) {
            throw new IllegalStateException("The strip is closed. Open a new one.");
        }
    }

    public void closeOnExit() {
        closesOnExit = true;
        exitHook.register();
    }

    private void atExit() {
        try {
            if (closesOnExit) {
                close(Life.CLOSED_BY_EXIT);
            } else {
                // A repeat that began after this would be cut short.
                sender.stopRepeats();
                sender.flushPresent();
            }
        } catch (RuntimeException failure) {
            recovery.warn(plan.port() + " may still be lit. " + failure.getMessage());
        }
    }

    public void close() {
        close(Life.CLOSED);
    }

    private void close(Life end) {
        alone.checkOutsideTransport();
        // Set before taking the lock, so that a thread showing in a tight loop cannot keep us out.
        life = life == Life.OPEN ? end : life;
        sender.stopRepeats();
        Scope scope = alone.lock();
        try {
            if (sender.state() != Sender.State.CLOSED) {
                Failures.tryAll(sender::flush, () -> sendLastFrame(scope), sender::close, exitHook::remove);
            }
        } finally {
            scope.unlock();
        }
    }

    private void sendLastFrame(Scope scope) {
        Sender.State state = sender.state();
        boolean isBehind = state == Sender.State.DOWN || state == Sender.State.BEHIND;
        if (!stayLit) {
            beginEstimate();
            load.setChanging(false);
            sender.post(encode(sender.freeBuffer(), Frame.Kind.LAST), true);
            sender.transmit(true);
        } else if ((isBehind || colour.dithers()) && repeat(scope, Frame.Kind.LAST)) {
            sender.transmit(true);
        }
        sender.sendOwedCopies();
    }
}
