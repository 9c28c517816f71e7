package dev.pixelwire.cli.rig;

import dev.pixelwire.installation.Installation;
import dev.pixelwire.transport.Address;

/** Where simulated LEDs are watched. */
public enum Viewing {
    /** In the terminal, if that can draw. */
    TERMINAL,
    /** In a window that the command opens. */
    WINDOW,
    /** In a window that an output opens for itself, and whose closing ends Java. */
    ADDRESS_WINDOW;

    /** Returns what the outputs' addresses ask for. */
    public static Viewing askedForBy(Installation installation) {
        for (Installation.Output output : installation.outputs()) {
            Address address = Address.parse(output.address());
            if (address.scheme().equals("sim")
                    && !address.option("window").orElse("false").equals("false")) {
                return ADDRESS_WINDOW;
            }
        }
        return TERMINAL;
    }

    /** The command starts headless, so that reading a picture never needs a display. A window does. */
    public Viewing prepared() {
        if (this != TERMINAL) {
            System.clearProperty("java.awt.headless");
        }
        return this;
    }
}
