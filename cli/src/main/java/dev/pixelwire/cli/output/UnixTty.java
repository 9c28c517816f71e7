package dev.pixelwire.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jline.nativ.CLibrary;

/** Linux and macOS. Linux names the files behind the streams, which spares most runs the loading of JLine. */
record UnixTty(Path openFiles) implements Tty {
    static final Path OPEN_FILES = Path.of("/proc/self/fd");

    @Override
    public boolean shows(int stream) {
        try {
            String target = Files.readSymbolicLink(openFiles.resolve(Integer.toString(stream)))
                    .toString();
            return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return CLibrary.isatty(stream) == 1;
        }
    }

    @Override
    public Optional<Size> size(int stream) {
        CLibrary.WinSize size = new CLibrary.WinSize();
        return CLibrary.ioctl(stream, CLibrary.TIOCGWINSZ, size) == 0
                ? Optional.of(new Size(size.ws_col, size.ws_row))
                : Optional.empty();
    }

    @Override
    public boolean enableEscapes() {
        return true;
    }

    @Override
    public boolean hasTrueColour() {
        return false;
    }
}
