package dev.pixelwire.cli.options;

import dev.pixelwire.cli.rig.Viewing;
import dev.pixelwire.installation.Installation;
import dev.pixelwire.transport.Address;
import picocli.CommandLine.Option;

/** The option for watching the virtual chain on the desktop. */
public final class WindowOptions {
    @Option(
            names = "--window",
            description = "Show the simulated LEDs in a window, at the real wire's speed. Closing it ends the command.")
    private boolean window;

    public Viewing viewing() {
        return (window ? Viewing.WINDOW : Viewing.TERMINAL).prepared();
    }

    /** Call it before any picture is read, since Java then settles whether it has a display. */
    public Viewing viewing(Installation installation) {
        if (!window) {
            return Viewing.askedForBy(installation).prepared();
        }
        for (Installation.Output output : installation.outputs()) {
            if (!Address.parse(output.address()).scheme().equals("sim")) {
                throw new IllegalArgumentException("--window shows simulated LEDs, but an output is at "
                        + output.address() + ". Give --to sim:, or leave --window out.");
            }
        }
        if (Viewing.askedForBy(installation) == Viewing.ADDRESS_WINDOW) {
            throw new IllegalArgumentException("--window and the address each ask for a window. Leave one out.");
        }
        return viewing();
    }
}
