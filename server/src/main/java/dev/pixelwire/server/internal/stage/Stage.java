package dev.pixelwire.server.internal.stage;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.internal.Waits;
import dev.pixelwire.server.internal.Journal;
import dev.pixelwire.server.internal.Threads;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one thread that uses the strip. Whenever the wire is free and there is something new, it shows the newest. */
public final class Stage {
    private static final long EFFECT_FRAME_NANOS = TimeUnit.SECONDS.toNanos(1) / 60;
    private static final long MEASURE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long NEVER = Long.MAX_VALUE;

    private final Outputs outputs;
    private final Strip strip;
    private final Matrix matrix;

    /** What data fills row by row: the layout itself, or else the whole strip as one row. */
    private final Matrix received;

    private final Pixels rows;
    private final Desk desk;
    private final Journal journal;
    private final LongSupplier clock;
    private final long origin;
    private final Thread thread = Threads.named("pixelwire-stage").newThread(this::run);
    private final Object shownLock = new Object();

    private final Desk.Order order = new Desk.Order();
    private long[] drawn;
    private long[] shown;
    private @Nullable Claim showing;
    private @Nullable Scene playing;

    // Times are nanoseconds from the origin.
    private long showingSince;
    private long nextFrame = NEVER;
    private long nextMeasure = NEVER;
    private long lastMeasure = -MEASURE_NANOS;

    private volatile long framesShown;
    private volatile @Nullable String failure;
    private volatile boolean closing;

    public Stage(Outputs outputs, Matrix matrix, Matrix received, Desk desk, Journal journal, LongSupplier clock) {
        this.outputs = outputs;
        this.matrix = matrix;
        this.received = received;
        this.desk = desk;
        this.journal = journal;
        this.clock = clock;
        strip = outputs.strip();
        rows = received.pixels();
        drawn = new long[rows.length()];
        shown = new long[rows.length()];
        origin = clock.getAsLong();
    }

    public void start() {
        outputs.keepDithering();
        desk.serve(thread);
        thread.setUncaughtExceptionHandler((dead, error) -> fail("No more frames can be shown: " + error + "."));
        thread.start();
    }

    private void run() {
        while (!closing && !strip.isClosed()) {
            long wait = step();
            if (wait > 0) {
                LockSupport.parkNanos(wait);
            }
        }
    }

    /** Does the next thing that is due, and returns how long there is then nothing to do unless the desk changes. */
    long step() {
        long now = clock.getAsLong() - origin;
        try {
            if (now >= nextMeasure) {
                nextMeasure = NEVER;
                lastMeasure = now;
                outputs.measureCurrent();
            } else if (desk.hasChanged() || now >= nextFrame) {
                show(now);
            } else {
                return Math.min(nextFrame, nextMeasure) - now;
            }
        } catch (RuntimeException e) {
            // A strip that was opened without retry, or an app's effect. Whatever comes next may still work.
            nextFrame = now + RETRY_NANOS;
            if (!strip.isClosed()) {
                fail(
                        e instanceof DeviceException
                                ? String.valueOf(e.getMessage())
                                : "A frame could not be shown: " + e + ".");
            }
        }
        return 0;
    }

    private void show(long now) {
        desk.take(drawn, order);
        Scene scene = order.scene;
        if (!order.holder.equals(showing)) {
            showing = order.holder;
            outputs.useGammaFor(order.holder);
            // The test pattern lights LEDs that the layout may leave out.
            strip.clear();
        }
        if (!Objects.equals(scene, playing)) {
            playing = scene;
            showingSince = now;
            strip.clear();
        }
        outputs.applyBrightness();
        nextFrame = NEVER;
        if (scene != null) {
            draw(scene.effect(), now);
            Backdrop.fill(drawn, order.open, scene, received, outputs.all());
        }
        if (order.holder instanceof Feed) {
            rows.setPacked(0, drawn, 0, drawn.length);
        }
        if (closing) {
            // The effect has closed the server, and the strip is the app's again.
            return;
        }
        strip.show();
        publish();
        nextMeasure = lastMeasure + MEASURE_NANOS;
    }

    private void draw(Effect effect, long now) {
        double elapsed = (now - showingSince) / 1e9;
        double duration = effect.duration();
        // An effect that ends starts again.
        double seconds = duration > 0 ? elapsed % duration : elapsed;
        matrix.clear();
        effect.draw(matrix, seconds);
        double stands = Math.min(effect.nextChange(seconds), duration) - seconds;
        nextFrame = stands > 1e9 ? NEVER : now + Math.max(EFFECT_FRAME_NANOS, (long) Math.ceil(stands * 1e9));
    }

    private void publish() {
        failure = null;
        synchronized (shownLock) {
            long[] older = shown;
            shown = drawn;
            drawn = older;
            framesShown = framesShown + 1;
        }
    }

    private void fail(String text) {
        if (!text.equals(failure)) {
            failure = text;
            journal.say(text);
        }
    }

    /** Returns the last frame shown, row by row, as it was before the colour settings. */
    public long[] lastFrame() {
        long[] copy = new long[rows.length()];
        synchronized (shownLock) {
            System.arraycopy(shown, 0, copy, 0, copy.length);
        }
        if (received.equals(matrix)) {
            return copy;
        }
        return IntStream.range(0, matrix.width() * matrix.height())
                .map(at -> matrix.indexOf(at % matrix.width(), at / matrix.width()))
                .mapToLong(index -> index == Pixels.GAP ? 0 : copy[index])
                .toArray();
    }

    public long framesShown() {
        return framesShown;
    }

    /** Returns why the last frame was not shown, if it was not. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    public void close() {
        closing = true;
        LockSupport.unpark(thread);
        Waits.join(thread);
        try {
            outputs.restoreGamma();
        } catch (IllegalStateException closedFirst) {
            // Its settings no longer matter.
        }
    }
}
