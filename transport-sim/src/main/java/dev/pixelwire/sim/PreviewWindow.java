package dev.pixelwire.sim;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Strip;
import dev.pixelwire.sim.internal.SimPort;
import dev.pixelwire.sim.internal.window.LedWindow;
import dev.pixelwire.sim.internal.window.Scene;
import dev.pixelwire.sim.internal.window.WireTime;
import java.util.ArrayList;
import java.util.List;

/**
 * A desktop window that shows a simulated strip in its real layout, with the frame rate and current. While it is open,
 * each frame takes as long as on a real wire, and Java keeps running. It is thread-safe.
 *
 * <pre>{@code
 * try (PreviewWindow window = PreviewWindow.open(strip, matrix)) {
 *     window.onClose(strip::close);
 *     FrameLoop.at(60).run(strip, frame -> matrix.fill(Pixel.hsv(36 * frame.seconds(), 1, 1)));
 * }
 * }</pre>
 *
 * <p>A plain strip or a grid in rows needs no code: open {@code sim:?window=true} or {@code sim:?window=32x16}.
 */
public final class PreviewWindow implements AutoCloseable {
    private final LedWindow window;

    private PreviewWindow(LedWindow window) {
        this.window = window;
    }

    /**
     * Opens a window. A matrix of one row is wrapped to fit it.
     *
     * @param matrix laid over the strip itself, not over a segment or another view of it
     * @throws IllegalArgumentException if an output of the strip is not simulated
     * @throws DeviceException if there is no display, or this Java lacks {@code java.desktop}
     */
    public static PreviewWindow open(Strip strip, Matrix matrix) {
        List<WireTime> wires = new ArrayList<>();
        double wireRate = Double.POSITIVE_INFINITY;
        for (Strip output : strip.outputs()) {
            if (!(output.plan().port() instanceof SimPort port)) {
                throw new IllegalArgumentException(
                        "A window shows simulated LEDs, and " + output + " is not simulated. Open it at \"sim:\".");
            }
            wires.add(port.wire());
            wireRate = Math.min(wireRate, output.plan().maxFrameRate());
        }
        Scene scene = Preview.find(strip, matrix).orElseThrow().scene(wireRate);
        return new PreviewWindow(LedWindow.open(scene, wires));
    }

    /**
     * Adds a listener, called once if the user closes the window, or at once if they have. It may close the strip. It is
     * not called for {@link #close}.
     */
    public void onClose(Runnable listener) {
        window.onDismissed(requireNonNull(listener, "listener"));
    }

    /** Closes the window, if it is still open, and leaves the strip as it is. */
    @Override
    public void close() {
        window.close();
    }
}
