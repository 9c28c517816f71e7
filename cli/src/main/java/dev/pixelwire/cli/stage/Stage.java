package dev.pixelwire.cli.stage;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.cli.options.StripOptions;
import dev.pixelwire.cli.output.Exit;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.cli.picture.Recording;
import dev.pixelwire.sim.TerminalView;
import dev.pixelwire.sim.VirtualChain;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** An open strip as a command uses it: closed on Ctrl-C too, and drawn and recorded if it is simulated. */
public final class Stage implements AutoCloseable {
    private static final int LISTED_VIOLATIONS = 3;

    private final Terminal terminal;
    private final Strip strip;
    private final Matrix matrix;
    private final Optional<VirtualChain> chain;
    private final Optional<Recording> recording;
    private final Thread onInterrupt = new Thread(this::closeOnInterrupt, "pixelwire-ctrl-c");
    private volatile boolean closing;
    private long frames;
    private double frameSeconds;

    private Stage(Terminal terminal, Strip strip, StripOptions options, Optional<Recording> recording) {
        this.terminal = terminal;
        this.strip = strip;
        this.recording = recording;
        matrix = options.layOver(strip);
        chain = VirtualChain.find(strip);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        strip.plan().warnings().forEach(terminal::warn);
        if (terminal.canDraw()) {
            chain.ifPresent(simulated -> follow(simulated, options.isMatrix()));
        }
    }

    /** Opens the strip and runs the performance on it. If Ctrl-C closes the strip under it, it ends quietly. */
    public static void run(
            Terminal terminal,
            StripBuilder builder,
            StripOptions options,
            Optional<Recording> recording,
            Consumer<Stage> performance) {
        try (Stage stage = new Stage(terminal, builder.open(options.address()), options, recording)) {
            try {
                performance.accept(stage);
                stage.strip.flush();
                stage.report();
            } catch (IllegalStateException failure) {
                if (!stage.closing) {
                    throw failure;
                }
            }
        }
    }

    private void follow(VirtualChain simulated, boolean isMatrix) {
        TerminalView view = TerminalView.on(terminal.out(), terminal.columns());
        int width = isMatrix ? matrix.width() : terminal.columns() / 2;
        int rows = (strip.length() + width - 1) / width;
        int shown = Math.min(rows, terminal.lines() - 2);
        if (shown < rows || width > terminal.columns()) {
            terminal.warn("The terminal shows only the top left of the picture. Enlarge it, or use --save.");
        }
        simulated.onFrame(() -> {
            if (!closing) {
                List<Pixel> seen = seen(simulated);
                view.draw(
                        IntStream.range(0, shown)
                                .mapToObj(row -> seen.subList(row * width, Math.min(seen.size(), (row + 1) * width)))
                                .toList(),
                        List.of());
            }
        });
    }

    /** Returns the chain as a viewer sees it, row by row. */
    private List<Pixel> seen(VirtualChain simulated) {
        return IntStream.range(0, strip.length())
                .mapToObj(i -> simulated.appearance(matrix.indexOf(i % matrix.width(), i / matrix.width())))
                .toList();
    }

    public Strip strip() {
        return strip;
    }

    public Matrix matrix() {
        return matrix;
    }

    public Optional<VirtualChain> chain() {
        return chain;
    }

    /** To be called before each frame is shown, with its time from the start. */
    public void beginFrame(double seconds) {
        if (recording.isPresent()) {
            strip.flush();
        }
        synchronized (this) {
            if (!closing) {
                record();
                recording.ifPresent(Recording::checkRoom);
                frames++;
                frameSeconds = seconds;
            }
        }
    }

    /** Tells a recording when the last frame's time is over. */
    public synchronized void endAt(double seconds) {
        recording.ifPresent(saved -> saved.endAt(seconds));
    }

    private void record() {
        if (frames > 0 && chain.isPresent()) {
            recording.ifPresent(saved -> saved.put(frames - 1, seen(chain.get()), frameSeconds));
        }
    }

    private void report() {
        String sent = frames + (frames == 1 ? " frame" : " frames") + " sent to " + strip;
        if (chain.isEmpty()) {
            terminal.printf("%s, the last drawing about %.0f mA", sent, strip.estimateMilliamps());
            return;
        }
        VirtualChain simulated = chain.get();
        terminal.printf(
                "%s, the last drawing %.1f mA; %d timing violations",
                sent, simulated.milliamps(), simulated.violationCount());
        simulated.violations().stream().limit(LISTED_VIOLATIONS).forEach(violation -> terminal.print("  " + violation));
        if (!strip.plan().isWithinWindows()) {
            terminal.print("  timing=gap-safe lets lows run over their windows, so these are expected");
        }
    }

    private void closeOnInterrupt() {
        try {
            finish();
        } catch (RuntimeException failure) {
            Exit.failed(terminal, failure);
        }
    }

    @Override
    public void close() {
        try {
            finish();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(onInterrupt);
            } catch (IllegalStateException shuttingDown) {
                // The hook has run, or is waiting for us.
            }
        }
    }

    private synchronized void finish() {
        if (closing) {
            return;
        }
        closing = true;
        try (strip) {
            if (recording.isPresent()) {
                strip.flush();
                record();
            }
        }
        recording.ifPresent(Recording::save);
    }
}
