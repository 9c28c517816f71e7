package dev.pixelwire.installation;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.Points;
import dev.pixelwire.installation.internal.map.Grid;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where each pixel of a chain sits in a grid that may have gaps. */
public final class PixelMap {
    private final Grid grid;

    private PixelMap(Grid grid) {
        this.grid = grid;
    }

    /**
     * Reads a WLED {@code ledmap.json}, an xLights custom model, or a list of points (Pixelblaze's, Fadecandy's or CSV),
     * told apart by content.
     *
     * @throws ConfigurationException if it is none of these, has a mistake, or is past a limit
     * @throws DeviceException if the file cannot be read
     */
    public static PixelMap read(Path file) {
        return new PixelMap(Grid.read(file));
    }

    /** Returns the number of columns. */
    public int width() {
        return grid.width();
    }

    /** Returns the number of rows. */
    public int height() {
        return grid.height();
    }

    /** Returns how many pixels the chain needs: up to the last one that the map names. */
    public int length() {
        return grid.length();
    }

    /** Returns each LED's place, if the file is a list of points. The grid is then that of {@link Points#layOver}. */
    public Optional<Points> points() {
        return grid.points();
    }

    /** Returns what is doubtful in the file, although it can be used. */
    public List<String> warnings() {
        return grid.warnings();
    }

    /** Returns the grid over at least {@link #length} pixels. Those that the map does not name are left alone. */
    public Matrix layOver(Pixels pixels) {
        return grid.layOver(pixels);
    }

    @Override
    public String toString() {
        return width() + "x" + height() + " map of " + length() + " pixels";
    }
}
