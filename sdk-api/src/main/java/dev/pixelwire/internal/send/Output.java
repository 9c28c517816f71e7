package dev.pixelwire.internal.send;

import dev.pixelwire.ChipSettings;
import dev.pixelwire.DeviceException;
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
import dev.pixelwire.transport.ColourPort;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One open port with its stages, from stored pixels to the link. Its lock keeps the app, the refresher and a close from
 * another thread apart. Frames are made by an {@link OutputGroup}.
 */
public final class Output {
    private static final AtomicLong OPENED = new AtomicLong();

    /** Groups take their outputs' locks in this order. */
    final long rank = OPENED.incrementAndGet();

    final ColourPipeline colour;
    final Load load;
    final Connection connection;
    final FrameSender sender;
    final Refresher refresher;

    /** The group whose budget this output is under, or else its own. */
    volatile OutputGroup group;

    /** Where the dither pattern stood for the frame last made. */
    int ditherFrame;

    int ditherStart;

    private final Plan plan;
    private final Encoder encoder;
    private final Recovery recovery;
    private final OutputGroup alone;
    private final ReentrantLock lock = new ReentrantLock();
    private volatile ChipSettings settings;
    private boolean standby;
    private volatile boolean stayLit;
    private volatile boolean closesOnExit;
    private volatile boolean closed;
    private volatile boolean closedByExit;
    private boolean released;

    /** The waveform is null for a colour port. */
    public Output(
            Plan plan,
            @Nullable Waveform waveform,
            Slots slots,
            PixelStore pixels,
            ColourSettings colourSettings,
            Recovery recovery) {
        this.plan = plan;
        this.recovery = recovery;
        settings = plan.settings();
        standby = isStandby(settings);
        int[] scratch = new int[plan.length()];
        colour = new ColourPipeline(pixels, slots, settings, colourSettings, scratch);
        Supplier<Line> opener;
        if (waveform == null) {
            encoder = new ColourEncoder(colour, slots.bits(0));
            opener = () -> new ColourLine(((ColourPort) plan.port()).openColour(plan));
        } else {
            encoder = new FrameEncoder(colour, settings, waveform, scratch);
            Optional<byte[]> opening = encoder.openingFrame();
            opener = () -> new WaveformLine(plan, waveform.pauseNanos(), opening);
        }
        load = new Load(plan.idleMilliamps(), scale -> standby ? 0 : colour.milliamps(scale));
        connection = new Connection(plan.port(), opener, recovery);
        sender = new FrameSender(connection, encoder::newBuffer, this::watchExit, this::noteLeft);
        refresher =
                new Refresher(plan.refreshWithin(), recovery.retry(), sender::isBehind, this::refresh, this::watchExit);
        alone = new OutputGroup(List.of(this));
        group = alone;
    }

    private static boolean isStandby(ChipSettings settings) {
        return settings.chip()
                .standby()
                .filter(field -> field.value(settings) != 0)
                .isPresent();
    }

    public Plan plan() {
        return plan;
    }

    public ColourPipeline colour() {
        return colour;
    }

    public Load load() {
        return load;
    }

    public ChipSettings settings() {
        return settings;
    }

    public Optional<DeviceException> fault() {
        return connection.fault();
    }

    public long framesSent() {
        return connection.framesSent();
    }

    public void setStayLit(boolean stayLit) {
        this.stayLit = stayLit;
    }

    public void closeOnExit() {
        closesOnExit = true;
        watchExit();
    }

    private void watchExit() {
        ExitHook.add(this);
    }

    private void noteLeft() {
        refresher.noteLeft();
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
        if (connection.isWritingOnThisThread()) {
            throw new IllegalStateException(
                    "A strip cannot be used from inside its own transport, as in a frame listener."
                            + " Signal another thread, or stop the FrameLoop.");
        }
    }

    /** The caller holds the lock. */
    public void configure(ChipSettings settings) {
        this.settings = settings;
        standby = isStandby(settings);
        colour.configure(settings);
        encoder.configure(settings);
    }

    /** The caller holds the lock. */
    public void setRefresh(double framesPerSecond) {
        refresher.setRate(framesPerSecond);
    }

    public void show(boolean wait) {
        group.show(this, wait);
    }

    public double estimateMilliamps() {
        return group.estimateMilliamps(this);
    }

    public void flush() {
        lock();
        try {
            checkOpen();
            if (!connection.isDown()) {
                sender.flush();
            }
        } finally {
            unlock();
        }
    }

    private void refresh() {
        group.refresh(this);
    }

    boolean isUnderABudget() {
        return !group.equals(alone);
    }

    void leaveBudget() {
        group = alone;
    }

    /** Writes the frame begun into the sender's free buffer. */
    OutgoingFrame encode(int scale, double milliamps, boolean repeat) {
        OutgoingFrame frame = sender.freeFrame();
        // No limit counts the colours of a standby frame, but one that is cut short would show them.
        // A far controller cannot be told to sleep, and dark is the nearest thing.
        boolean blanked =
                standby && (plan.isColour() || isUnderABudget() || load.ownLimit() < Double.POSITIVE_INFINITY);
        encoder.encode(blanked ? 0 : scale, frame.bytes);
        frame.standby = standby;
        frame.milliamps = milliamps;
        frame.repeat = repeat;
        return frame;
    }

    public boolean isClosed() {
        return closed;
    }

    /** A thread that is still drawing while Java exits is not troubled with an exception. */
    public void checkOpen() {
        if (closed && !closedByExit) {
            throw new IllegalStateException("The strip is closed. Open a new one.");
        }
    }

    void atExit() {
        if (!closesOnExit) {
            // A repeat that began after this would be cut short.
            refresher.stop();
            sender.awaitQueued();
            return;
        }
        closedByExit = !closed;
        try {
            close();
        } catch (RuntimeException failure) {
            recovery.warnings().accept(plan.port() + " may still be lit. " + failure.getMessage());
        }
    }

    public void close() {
        OutputGroup under = group;
        under.checkOutsideTransport();
        // Set before taking the lock, so that a thread showing in a tight loop cannot keep us out.
        closed = true;
        refresher.stop();
        under.lock();
        try {
            if (!released) {
                released = true;
                connection.beginClosing();
                try (sender) {
                    Failures.tryAll(new Runnable[] {sender::flush, () -> sendLastFrame(under)}, Runnable::run);
                } finally {
                    ExitHook.remove(this);
                }
            }
        } finally {
            under.unlock();
        }
    }

    private void sendLastFrame(OutputGroup under) {
        if (!stayLit) {
            colour.begin(ditherFrame, ditherStart);
            encode(0, 0, false);
        } else if (colour.canRepeat()) {
            // One frame of a dither would stand as a pattern.
            under.encodeRepeat(this, false).repeat = false;
        } else if (!sender.isBehind() || !sender.copyNewest()) {
            return;
        }
        sender.send();
    }
}
