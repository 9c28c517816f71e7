package dev.pixelwire.cli.rig;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Strip;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.installation.Installation;
import java.util.ArrayList;
import java.util.List;

/** How a command has its outputs opened. */
public enum Opening {
    /** For one frame that stays lit. It is rounded, because dither would freeze its pattern. */
    ONE_FRAME,
    /** For a run of frames. Every output must open; after that, one of several may fail while the rest go on. */
    RUN,
    /** For a run of frames that waits for any device that is missing, at the start too. */
    RETRY;

    Strip open(Installation installation, Terminal terminal) {
        boolean ridesOutFaults =
                this == RETRY || (this == RUN && installation.outputs().size() > 1);
        Warnings warnings = new Warnings(terminal);
        Strip strip = installation.open(output -> {
            output.onWarning(warnings::add).retry(ridesOutFaults);
            if (this == ONE_FRAME) {
                output.dither(false).stayLit(true);
            }
        });
        for (Strip output : strip.outputs()) {
            if (this == RUN && output.fault().isPresent()) {
                DeviceException fault = output.fault().get();
                strip.close();
                throw fault;
            }
        }
        warnings.release();
        return strip;
    }

    /** Held back until all is open, so that a fault which ends the command is not also said to be retried. */
    private static final class Warnings {
        private final Terminal terminal;
        private final List<String> held = new ArrayList<>();
        private boolean released;

        Warnings(Terminal terminal) {
            this.terminal = terminal;
        }

        synchronized void add(String warning) {
            if (released) {
                terminal.warn(warning);
            } else if (!held.contains(warning)) {
                held.add(warning);
            }
        }

        synchronized void release() {
            released = true;
            for (String warning : held) {
                terminal.warn(warning);
            }
        }
    }
}
