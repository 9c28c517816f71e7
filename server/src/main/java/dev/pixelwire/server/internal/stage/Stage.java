package dev.pixelwire.server.internal.stage;

import static dev.pixelwire.internal.Scheduler.NEVER;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.TestPattern;
import dev.pixelwire.graphics.internal.light.Lamp;
import dev.pixelwire.graphics.internal.light.Painter;
import dev.pixelwire.graphics.internal.light.Showing;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.internal.drive.Access;
import dev.pixelwire.internal.drive.Pacer;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The server's frames: senders' pixels as soon as the wire is free, and the light wherever they leave room. */
public final class Stage implements Pacer.Frames {
    /** The loop looks every 0.1 s, so a current is never more than 0.25 s old. */
    private static final long MEASURE_NANOS = 150_000_000;

    private static final long BLINK_NANOS = 500_000_000;

    private final Outputs outputs;
    private final Strip strip;
    private final Matrix matrix;
    private final Pixels rows;
    private final int[] places;
    private final int[] warm;
    private final Desk desk;
    private final Lamp lamp;
    private final Showing light;
    private final Painter painter;
    private final TestPattern testPattern;
    private final Consumer<String> log;
    private final Scheduler.Loop loop;
    private final Desk.Order order = new Desk.Order();
    private final Object shownLock = new Object();

    private ShownFrame drawn;
    private ShownFrame shown;
    private @Nullable Scene scene = Scene.IDLE_LIGHT;
    private long shownAt;
    private long measuredAt = -MEASURE_NANOS;
    private boolean isMeasured = true;

    private volatile long framesShown;
    private volatile @Nullable String failure;
    private volatile boolean closing;

    /** Data fills the matrix row by row. */
    public Stage(Outputs outputs, Matrix matrix, Desk desk, Lighting lighting, Consumer<String> log, Scheduler clock) {
        this.outputs = outputs;
        this.matrix = matrix;
        this.desk = desk;
        this.log = log;
        strip = outputs.strip();
        lamp = lighting.lamp();
        light = lamp.showing();
        painter = light.painter();
        testPattern = TestPattern.on(strip);
        rows = matrix.pixels();
        places = Access.placesOn(strip, rows);
        warm = new int[rows.length()];
        drawn = new ShownFrame(rows.length(), outputs.all().size());
        shown = drawn.copy();
        loop = Pacer.loop("pixelwire-stage", strip, clock, this);
    }

    public void start() {
        desk.serve(loop::wake);
        loop.wake();
    }

    @Override
    public long due(long now) {
        if (!isMeasured && now - measuredAt >= MEASURE_NANOS) {
            isMeasured = true;
            measuredAt = now;
            outputs.measureCurrent(showsLight() ? painter : null);
        }
        if (showsLight()) {
            return Math.min(light.due(now), desk.hasChanged() ? now : NEVER);
        }
        long blink = scene == null ? NEVER : (shownAt / BLINK_NANOS + 1) * BLINK_NANOS;
        return Math.min(light.retryTime(), desk.hasChanged() ? now : blink);
    }

    private boolean showsLight() {
        return scene != null && !scene.isTest();
    }

    @Override
    public void show(long now) {
        desk.take(drawn.pixels, order);
        if (order.scene != scene) {
            // The test pattern and the zones may light LEDs that the layout leaves out.
            strip.clear();
            scene = order.scene;
        }
        outputs.applyBrightness();
        drawn.ours.clear();
        if (scene == null) {
            painter.handBack();
            rows.setPacked(0, drawn.pixels, 0, places.length);
        } else {
            drawOurs(now);
        }
        // An effect may have closed the server, and the strip is then the app's again.
        if (closing) {
            painter.handBack();
            return;
        }
        light.send(now);
        shownAt = now;
        isMeasured = false;
        if (noteFailure()) {
            publish();
        }
    }

    private void drawOurs(long now) {
        drawn.isTest = !showsLight();
        if (drawn.isTest) {
            painter.makeExact();
            testPattern.draw(matrix, now / 1e9);
        } else {
            light.paint(now);
        }
        for (int i = 0; i < drawn.limitScales.length; i++) {
            drawn.limitScales[i] = drawn.isTest ? 1 : painter.limitScale(i);
        }
        BitSet open = order.open;
        drawn.ours.or(open);
        if (open.cardinality() == places.length && !Access.read(rows, drawn.pixels, warm)) {
            return;
        }
        for (int at = 0; at < places.length; at++) {
            if (open.get(at)) {
                drawn.pixels[at] = withOneWhite(at);
            } else if (places[at] >= 0) {
                rows.setPacked(at, painter.ownLight(outputs.outputOf(places[at]), drawn.pixels[at]));
            }
        }
    }

    private long withOneWhite(int position) {
        long packed = rows.getPacked(position);
        long white = Math.min(0xffff, (packed >>> 48) + Access.warm(rows, position));
        return white << 48 | (packed << 16 >>> 16);
    }

    @Override
    public void repeat() {
        light.repeat();
    }

    /** Returns whether the strip took the frame. One that was opened without retry throws. */
    private boolean noteFailure() {
        RuntimeException thrown = light.failure();
        String text = null;
        if (thrown != null && !strip.isClosed()) {
            text = thrown instanceof DeviceException
                    ? thrown.getMessage()
                    : "A frame could not be shown: " + thrown + ".";
        } else if (showsLight() && painter.hasFaults()) {
            text = painter.faults().get(0);
        }
        if (text != null && !text.equals(failure)) {
            log.accept(text);
        }
        failure = text;
        return thrown == null;
    }

    private void publish() {
        synchronized (shownLock) {
            ShownFrame older = shown;
            shown = drawn;
            drawn = older;
            framesShown = framesShown + 1;
        }
    }

    public ShownFrame lastFrame() {
        synchronized (shownLock) {
            return shown.copy();
        }
    }

    public long framesShown() {
        return framesShown;
    }

    /** Returns why the last frame, or a part of it, was not shown. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    public void close() {
        closing = true;
        lamp.end();
        loop.stop();
        try {
            handBack();
        } catch (IllegalStateException closedFirst) {
            // Its settings no longer matter.
        }
    }

    /** Leaves the strip with its own gamma, and with the last picture's values in place of its light. */
    private synchronized void handBack() {
        painter.handBack();
        for (int at = 0; scene != null && at < places.length; at++) {
            if (places[at] >= 0) {
                int output = outputs.outputOf(places[at]);
                rows.setPacked(
                        at,
                        shown.value(at, output, shown.gamma(at, outputs.all().get(output))));
            }
        }
        scene = null;
    }
}
