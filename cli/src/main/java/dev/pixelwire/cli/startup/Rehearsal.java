package dev.pixelwire.cli.startup;

import dev.pixelwire.cli.Main;
import dev.pixelwire.cli.output.Terminal;
import java.io.IOException;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;

/** Loads the classes that short runs need, for {@link ClassArchive}. It touches no device and no network. */
public final class Rehearsal {
    private static final List<String> CALLS = List.of(
            "set --chip pi556 --length 60 red",
            "set --chip pc20 --matrix 4x4 --serpentine --brightness 0.5 --gamma 2.2 --to null: ff8000 0,0,64",
            "play --chip pi556 --matrix 8x8 --frames 1 fire",
            "plan --chip pi556 --length 60",
            "set --help");

    /** What real outputs need cannot be run here, but it can be loaded. */
    private static final String DRIVERS =
            "(dev/pixelwire/(spi|ftdi|net/internal/send|internal)/.*|com/sun/jna/[^/]*)(?<!-info)\\.class";

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Main.prepareJava();
        Terminal plain = Terminal.system();
        Terminal drawing = new Terminal(plain.in(), plain.out(), plain.err(), true, 80, 24);
        for (String call : CALLS) {
            if (Main.run(plain, call.split(" ", -1)) + Main.run(drawing, call.split(" ", -1)) != 0) {
                throw new IllegalStateException("'pixelwire " + call + "' failed.");
            }
        }
        try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
            jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches(DRIVERS))
                    .forEach(Rehearsal::load);
        }
    }

    private static void load(String entry) {
        String name = entry.substring(0, entry.lastIndexOf('.')).replace('/', '.');
        try {
            Class.forName(name, false, Rehearsal.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError notForThisJava) {
            // Then it cannot be archived either.
        }
    }
}
