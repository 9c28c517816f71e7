package dev.pixelwire.graphics;

import dev.pixelwire.DeviceException;
import dev.pixelwire.graphics.internal.font.BdfReader;
import dev.pixelwire.graphics.internal.font.Face;
import dev.pixelwire.graphics.internal.font.Sheet;
import java.nio.file.Path;

/** A bitmap font. A character that it lacks is shown as a box. It is immutable. */
public final class Font {
    /** Seven rows high and mostly five columns wide, with all of Latin-1. Its digits are equally wide. */
    public static final Font STANDARD = new Font("standard", Sheet.read("standard.txt"));

    /** Five rows high and mostly three columns wide, with ASCII and the degree sign. Its letters are all capitals. */
    public static final Font SMALL = new Font("small", Sheet.read("small.txt"));

    private final String name;
    private final Face face;

    private Font(String name, Face face) {
        this.name = name;
        this.face = face;
    }

    /**
     * Reads a BDF font, which may be gzipped: up to 32 MB of text, with glyphs of up to 256x256 pixels.
     *
     * @throws DeviceException if the file cannot be read, is not such a font, or is over a limit
     */
    public static Font read(Path file) {
        return new Font(file.toString(), BdfReader.read(file));
    }

    /** Returns the width of the text in pixels: that of its widest line, if it has several. */
    public int width(String text) {
        return face.width(text);
    }

    /** Returns the height of a line in pixels. */
    public int height() {
        return face.height();
    }

    Face face() {
        return face;
    }

    @Override
    public String toString() {
        return name;
    }
}
