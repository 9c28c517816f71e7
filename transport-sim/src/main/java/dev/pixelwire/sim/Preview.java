package dev.pixelwire.sim;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.Strip;
import dev.pixelwire.sim.internal.window.ChainSpan;
import dev.pixelwire.sim.internal.window.Layout;
import dev.pixelwire.sim.internal.window.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A simulated strip as a viewer sees it: the light of its virtual chains, in the places that a matrix gives them. It is
 * thread-safe, and stays readable after the strip is closed.
 *
 * <pre>{@code
 * Preview preview = Preview.find(strip, matrix).orElseThrow();
 * TerminalView view = TerminalView.on(System.out, 80);
 * preview.onFrame(() -> view.draw(preview.rows(), List.of()));
 * }</pre>
 */
public final class Preview {
    private final List<ChainSpan> outputs;
    private final int[][] indexes;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AtomicBoolean following = new AtomicBoolean();

    /**
     * What each chain last latched, and the lock that listeners run under. They read this and not the chains: one
     * output's thread holds its chain while it calls them, so two that read each other's would wait for ever.
     */
    private final Pixel[] latched;

    private Preview(List<ChainSpan> outputs, int length, Matrix matrix) {
        this.outputs = outputs;
        latched = new Pixel[length];
        Arrays.fill(latched, Pixel.BLACK);
        indexes = new int[matrix.height()][matrix.width()];
        for (int y = 0; y < matrix.height(); y++) {
            for (int x = 0; x < matrix.width(); x++) {
                indexes[y][x] = matrix.indexOf(x, y);
                if (indexes[y][x] >= length) {
                    throw new IllegalArgumentException("The matrix reaches pixel " + indexes[y][x]
                            + ", but the strip has " + length + ". Pass a matrix that is laid over this strip.");
                }
            }
        }
    }

    /**
     * Returns the preview, if every output of the strip is simulated.
     *
     * @param matrix laid over the strip itself, not over a segment or another view of it
     */
    public static Optional<Preview> find(Strip strip, Matrix matrix) {
        List<ChainSpan> outputs = new ArrayList<>();
        int start = 0;
        for (Strip output : strip.outputs()) {
            Optional<VirtualChain> chain = VirtualChain.find(output);
            if (chain.isEmpty()) {
                return Optional.empty();
            }
            outputs.add(new ChainSpan(chain.get(), output.plan().skipped(), start, output.length()));
            start += output.length();
        }
        return Optional.of(new Preview(List.copyOf(outputs), start, matrix));
    }

    Scene scene(double wireRate) {
        int width = indexes[0].length;
        return new Scene(
                outputs, new Layout(width, indexes.length, place -> indexes[place / width][place % width]), wireRate);
    }

    /** Returns the chain of each output, in the strip's order. */
    public List<VirtualChain> chains() {
        return outputs.stream().map(ChainSpan::chain).toList();
    }

    /** Returns each LED's {@link VirtualChain#appearance}, row by row from the top left. A gap is black. */
    public List<List<Pixel>> rows() {
        Pixel[] strip = latched;
        if (!Thread.holdsLock(latched)) {
            strip = new Pixel[latched.length];
            for (ChainSpan output : outputs) {
                output.copyTo(strip);
            }
        }
        List<List<Pixel>> rows = new ArrayList<>();
        for (int[] places : indexes) {
            Pixel[] row = new Pixel[places.length];
            for (int x = 0; x < row.length; x++) {
                row[x] = places[x] == Pixels.GAP ? Pixel.BLACK : strip[places[x]];
            }
            rows.add(List.of(row));
        }
        return List.copyOf(rows);
    }

    /**
     * Adds a listener, called after each frame that any output latches, on the thread that sent it but never on two at
     * once. It may call {@link #rows}, but must use neither the strip nor, if that is joined, the chains.
     */
    public void onFrame(Runnable listener) {
        listeners.add(requireNonNull(listener, "listener"));
        if (!following.getAndSet(true)) {
            outputs.forEach(this::follow);
        }
    }

    private void follow(ChainSpan output) {
        synchronized (output.chain()) {
            synchronized (latched) {
                output.copyTo(latched);
            }
            output.chain().onFrame(() -> {
                synchronized (latched) {
                    output.copyTo(latched);
                    listeners.forEach(Runnable::run);
                }
            });
        }
    }
}
