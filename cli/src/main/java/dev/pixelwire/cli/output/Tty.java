package dev.pixelwire.cli.output;

import java.util.Optional;

/** What the operating system knows of the terminal behind a stream. Java itself knows nothing once input is a pipe. */
interface Tty {
    int OUT = 1;
    int ERR = 2;

    record Size(int columns, int lines) {}

    static Tty of(String system) {
        return system.startsWith("Windows") ? new WindowsTty(new WindowsTty.Kernel()) : new UnixTty(UnixTty.OPEN_FILES);
    }

    boolean shows(int stream);

    Optional<Size> size(int stream);

    /** Makes the terminal of standard output obey escape codes, and returns whether it does. */
    boolean enableEscapes();

    /** Whether every terminal of this system that obeys escape codes has 24-bit colour. */
    boolean hasTrueColour();
}
