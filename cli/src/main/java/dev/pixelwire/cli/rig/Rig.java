package dev.pixelwire.cli.rig;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Strip;
import dev.pixelwire.cli.output.Exit;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.graphics.Player;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.sim.Preview;
import dev.pixelwire.sim.PreviewWindow;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** An open installation as a command uses it: closed on Ctrl-C too, and drawn and recorded if it is simulated. */
public final class Rig implements AutoCloseable {
    private static final long POLL_NANOS = 50_000_000;
    private static final long PATIENCE_NANOS = 1_000_000_000;

    /** What a command does with the rig. */
    @FunctionalInterface
    public interface Performance {
        /** Returns how many frames it showed. */
        long give(Rig rig);
    }

    private final Terminal terminal;
    private final Installation installation;
    private final Opening opening;
    private final Strip strip;
    private final Matrix matrix;
    private final Optional<Tape> tape;
    private final Thread onInterrupt = new Thread(this::closeOnInterrupt, "pixelwire-ctrl-c");
    private final Optional<Preview> preview;
    private @Nullable Monitor monitor;
    private @Nullable PreviewWindow window;
    private boolean leftLit;
    private volatile boolean closing;
    private volatile boolean finished;

    private Rig(Terminal terminal, Installation installation, Opening opening, Viewing viewing, Optional<Tape> tape) {
        this.terminal = terminal;
        this.installation = installation;
        this.opening = opening;
        this.tape = tape;
        strip = opening.open(installation, terminal);
        matrix = installation.layOver(strip);
        boolean draws = viewing == Viewing.TERMINAL && terminal.canDraw();
        preview = draws || tape.isPresent() ? Preview.find(strip, matrix) : Optional.empty();
        if (draws && preview.isPresent()) {
            monitor = new Monitor(terminal, installation, preview.get(), new Haste(strip, System::nanoTime));
            preview.get().onFrame(monitor::draw);
        }
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Opens the outputs and gives the performance. If Ctrl-C or a closed window stops it, it ends quietly. */
    public static void run(
            Terminal terminal,
            Installation installation,
            Opening opening,
            Viewing viewing,
            Optional<Tape> tape,
            Performance performance) {
        for (String warning : installation.warnings()) {
            terminal.warn(warning);
        }
        try (Rig rig = new Rig(terminal, installation, opening, viewing, tape)) {
            try {
                if (viewing == Viewing.WINDOW) {
                    rig.openWindow();
                }
                rig.report(performance.give(rig));
                while (viewing != Viewing.TERMINAL && rig.leftLit && !rig.closing) {
                    LockSupport.parkNanos(POLL_NANOS);
                }
            } catch (IllegalStateException | DeviceException failure) {
                if (!rig.closing) {
                    throw failure;
                }
            }
        }
    }

    private void openWindow() {
        window = PreviewWindow.open(strip, matrix);
        window.onClose(this::dismiss);
    }

    /** Closing the strip ends any performance, but for one that still waits for a silent pipe's first bytes. */
    private void dismiss() {
        closing = true;
        strip.close();
        LockSupport.parkNanos(PATIENCE_NANOS);
        if (!finished) {
            System.exit(0);
        }
    }

    /** Leaves the last frame lit, and so keeps any window open until the user closes it. */
    public void stayLit() {
        strip.setStayLit(true);
        leftLit = true;
    }

    public Strip strip() {
        return strip;
    }

    public Matrix matrix() {
        return matrix;
    }

    /** Has the outputs that name no gamma show screen colours. A pipe's kind is known only after they are open. */
    public void useScreenColours() {
        for (int i = 0; i < installation.outputs().size(); i++) {
            if (installation.outputs().get(i).gamma().isEmpty()) {
                strip.outputs().get(i).setGamma(Gamma.SRGB);
            }
        }
    }

    public Player player() {
        Player player = Player.on(strip, matrix);
        return tape.isPresent() ? player.withRecorder(this::record) : player;
    }

    /** Returns whether a frame that is not repeated would vanish from a real output, or be seen to on a simulated one. */
    public boolean dropsStills() {
        for (Strip output : strip.outputs()) {
            if (output.plan().refreshWithin().isPresent()) {
                return tape.isEmpty();
            }
        }
        return false;
    }

    /** Shows what was drawn as the only frame, and with {@code --retry} waits until every output has it. */
    public long showOnce() {
        stayLit();
        strip.show();
        while (opening == Opening.RETRY && fault().isPresent() && !closing) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        record(0, 0);
        return 1;
    }

    private synchronized void record(double from, double until) {
        if (!closing && tape.isPresent()) {
            tape.get().add(preview.orElseThrow().rows(), from, until, terminal);
        }
    }

    private Optional<DeviceException> fault() {
        for (Strip output : strip.outputs()) {
            Optional<DeviceException> fault = output.fault();
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    /** An output that is still down at the end makes the run a failure. */
    private void report(long frames) {
        if (closing) {
            return;
        }
        stopDrawing();
        for (Strip output : strip.outputs()) {
            if (output.fault().isEmpty()) {
                Summary.print(terminal, output, frames);
            }
        }
        Optional<DeviceException> fault = fault();
        if (fault.isPresent()) {
            throw fault.get();
        }
    }

    private void stopDrawing() {
        if (monitor != null) {
            monitor.stop();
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
        if (finished) {
            return;
        }
        finished = true;
        closing = true;
        stopDrawing();
        if (window != null) {
            window.close();
        }
        strip.close();
        if (tape.isPresent()) {
            tape.get().save(terminal);
        }
    }
}
