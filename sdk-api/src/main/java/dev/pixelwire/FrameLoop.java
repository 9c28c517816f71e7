package dev.pixelwire;

import dev.pixelwire.internal.Ranges;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.internal.drive.Pacer;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws and shows frames at a steady rate.
 *
 * <pre>{@code
 * FrameLoop.at(60).run(strip, frame -> strip.fill(Pixel.hsv(36 * frame.seconds(), 1, 1)));
 * }</pre>
 *
 * <p>Frames are due at whole multiples of the period, counted from the start, so time does not drift. When drawing or
 * the wire falls behind, the frames missed are dropped. Each frame is drawn while the one before is on the wire. On a
 * strip that dithers, a frame that stands for long is sent again meanwhile.
 */
public final class FrameLoop {
    private final double framesPerSecond;
    private final Scheduler clock;
    private final AtomicReference<Scheduler.@Nullable Loop> running = new AtomicReference<>();
    private volatile boolean stopped;

    FrameLoop(double framesPerSecond, Scheduler clock) {
        this.framesPerSecond = Ranges.check("frames per second", framesPerSecond, 0.001, 100_000);
        this.clock = clock;
    }

    /** Returns a loop, good for one run, with a target of 0.001 to 100,000 frames a second. */
    public static FrameLoop at(double framesPerSecond) {
        return new FrameLoop(framesPerSecond, Scheduler.SYSTEM);
    }

    /**
     * Calls {@code draw} and shows the strip, again and again, on this thread. Returns when the loop is stopped, the
     * thread is interrupted or the strip is closed, with every frame drawn before a stop sent.
     *
     * @throws DeviceException if a frame fails; whatever {@code draw} throws also ends the loop and is passed on
     * @throws IllegalStateException if the strip is closed already, or this loop has been run before
     */
    public void run(Strip strip, Consumer<Frame> draw) {
        strip.checkOpen();
        Scheduler.Loop loop = Pacer.loop("pixelwire-frames", strip, clock, new Slots(strip, draw));
        if (!running.compareAndSet(null, loop)) {
            throw new IllegalStateException("A FrameLoop runs once. Make a new one with FrameLoop.at().");
        }
        loop.run();
        try {
            strip.flush();
        } catch (IllegalStateException failure) {
            if (!strip.isClosed()) {
                throw failure;
            }
        }
    }

    /** Ends the loop after the frame being drawn. Any thread may call it, even before the loop runs. */
    public void stop() {
        stopped = true;
        Scheduler.Loop loop = running.get();
        if (loop != null) {
            loop.stop();
        }
    }

    /** A frame for each whole multiple of the period. */
    private final class Slots implements Pacer.Frames {
        private final Strip strip;
        private final Consumer<Frame> draw;
        private final Frame frame = new Frame();
        private long start;

        Slots(Strip strip, Consumer<Frame> draw) {
            this.strip = strip;
            this.draw = draw;
        }

        @Override
        public long due(long now) {
            if (frame.index == 0) {
                start = now;
            }
            return stopped ? Scheduler.END : start + Math.round(frame.slot * 1e9 / framesPerSecond);
        }

        @Override
        public void show(long now) {
            frame.slot = Math.max(frame.slot, (long) ((now - start) * framesPerSecond / 1e9));
            draw.accept(frame);
            strip.showAsync();
            frame.index++;
            frame.slot++;
        }

        @Override
        public void repeat() {
            strip.showAsync();
        }
    }

    /** The frame to draw. The same object is passed every time. */
    public final class Frame {
        private long index;
        private long slot;

        private Frame() {}

        /** Returns how many frames were drawn before this one. */
        public long index() {
            return index;
        }

        /** Returns the time from the start of the loop at which this frame was due. Base motion on it. */
        public double seconds() {
            return slot / framesPerSecond;
        }

        /** Returns how many frames have been dropped so far for being late. */
        public long dropped() {
            return slot - index;
        }

        /** Makes this frame the last. */
        public void stop() {
            FrameLoop.this.stop();
        }
    }
}
