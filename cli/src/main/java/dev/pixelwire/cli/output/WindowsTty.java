package dev.pixelwire.cli.output;

import java.util.Optional;
import org.jline.nativ.Kernel32;

/** A Windows console, which prints escape codes as text until it is told otherwise. */
record WindowsTty(Kernel kernel) implements Tty {
    private static final int PROCESSED_OUTPUT = 1;
    private static final int VIRTUAL_TERMINAL_PROCESSING = 4;

    /** The calls to Windows, through JLine. Tests put an imitation in their place. */
    static class Kernel {
        static final int NO_CONSOLE = -1;

        int mode(int stream) {
            int[] mode = new int[1];
            return Kernel32.GetConsoleMode(handle(stream), mode) == 0 ? NO_CONSOLE : mode[0];
        }

        boolean setMode(int stream, int mode) {
            return Kernel32.SetConsoleMode(handle(stream), mode) != 0;
        }

        /** The window's size; the buffer behind it has thousands of lines. */
        Optional<Size> window(int stream) {
            Kernel32.CONSOLE_SCREEN_BUFFER_INFO info = new Kernel32.CONSOLE_SCREEN_BUFFER_INFO();
            return Kernel32.GetConsoleScreenBufferInfo(handle(stream), info) == 0
                    ? Optional.empty()
                    : Optional.of(new Size(info.windowWidth(), info.windowHeight()));
        }

        private static long handle(int stream) {
            return Kernel32.GetStdHandle(stream == OUT ? Kernel32.STD_OUTPUT_HANDLE : Kernel32.STD_ERROR_HANDLE);
        }
    }

    @Override
    public boolean shows(int stream) {
        return kernel.mode(stream) != Kernel.NO_CONSOLE;
    }

    @Override
    public Optional<Size> size(int stream) {
        return kernel.window(stream);
    }

    /** A console from before Windows 10 refuses. The mode stays on, since a frame may be drawn while Java exits. */
    @Override
    public boolean enableEscapes() {
        return kernel.setMode(OUT, kernel.mode(OUT) | PROCESSED_OUTPUT | VIRTUAL_TERMINAL_PROCESSING);
    }

    @Override
    public boolean hasTrueColour() {
        return true;
    }
}
