package dev.pixelwire.installation.internal.map;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.Points;
import dev.pixelwire.installation.internal.text.Place;
import dev.pixelwire.installation.internal.text.TextFile;
import dev.pixelwire.internal.TextDecoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The chain's index of each cell of a grid, row by row. No index stands twice. */
public final class Grid {
    /** The longest chain. */
    public static final int MOST_PIXELS = 1_000_000;

    static final int MOST_CELLS = 4_000_000;
    static final int MOST_NESTING = 16;
    private static final int MOST_KILOBYTES = 32 * 1024;

    /** How Pixelblaze's other kind of map begins. */
    private static final Pattern SCRIPT = Pattern.compile("(?m)^[ \\t]*+function\\b[ \\w]*+\\(");

    private final int width;
    private final int[] cells;
    private final int length;
    private final Optional<Points> points;
    private final List<String> warnings;

    private Grid(int width, int[] cells, int length, Optional<Points> points, List<String> warnings) {
        this.width = width;
        this.cells = cells;
        this.length = length;
        this.points = points;
        this.warnings = List.copyOf(warnings);
    }

    Grid(Place place, int width, int[] cells, List<String> warnings) {
        this(width, cells, Arrays.stream(cells).max().orElse(Pixels.GAP) + 1, Optional.empty(), warnings);
        if (length == 0) {
            throw place.mistake("The map has no pixel in it.", "Is it the right file?");
        }
    }

    static Grid of(Points points, List<String> warnings) {
        Matrix laid = points.layOver(Pixels.blank(points.size()));
        int[] cells = new int[laid.width() * laid.height()];
        Arrays.setAll(cells, cell -> laid.indexOf(cell % laid.width(), cell / laid.width()));
        return new Grid(laid.width(), cells, points.size(), Optional.of(points), warnings);
    }

    public static Grid read(Path file) {
        TextFile text = TextFile.read(file, MOST_KILOBYTES);
        TextDecoder start = text.open();
        try {
            return switch (firstMark(start)) {
                case '<' -> XModel.read(file, text.open());
                case '{', '[', '/', -1 -> JsonMap.read(file, text.open());
                default -> CsvPoints.read(file, text.open().rest());
            };
        } catch (ConfigurationException wrong) {
            if (isScript(text.open())) {
                throw new Place(file, 0)
                        .mistake(
                                "This map is JavaScript, which is not run.",
                                "In a browser's console, enter JSON.stringify((THE FUNCTION)(THE NUMBER OF LEDS)),"
                                        + " and save the list that it gives.");
            }
            throw start.looksLikeShiftJis()
                    ? new ConfigurationException(
                            wrong.reason(),
                            wrong.problem(),
                            wrong.cure() + " The file seems to be in Shift-JIS: save it as UTF-8.")
                    : wrong;
        }
    }

    private static boolean isScript(TextDecoder text) {
        char[] start = new char[4096];
        int count = Math.max(0, text.read(start, 0, start.length));
        return SCRIPT.matcher(new String(start, 0, count)).find();
    }

    /** Returns the first character that is no space and in no {@code #} comment, or -1. */
    private static int firstMark(TextDecoder text) {
        boolean inComment = false;
        int next = text.read();
        for (; next != -1 && (inComment || next == '#' || Character.isWhitespace(next)); next = text.read()) {
            inComment = (inComment || next == '#') && next != '\n' && next != '\r';
        }
        return next;
    }

    /** Returns cells that are all gaps, if the size is within the limit. */
    static int[] gaps(Place place, long width, long height) {
        if (width > MOST_CELLS || height > MOST_CELLS || width * height > MOST_CELLS) {
            throw place.mistake(
                    Reason.BAD_LENGTH,
                    "A grid of " + width + "x" + height + " is past the limit of " + MOST_CELLS + " cells.",
                    "Use a coarser grid.");
        }
        int[] cells = new int[(int) (width * height)];
        Arrays.fill(cells, Pixels.GAP);
        return cells;
    }

    static int checkedIndex(Place place, int index) {
        if (index >= MOST_PIXELS) {
            throw place.mistake(
                    Reason.BAD_LENGTH,
                    "The map needs a chain of " + (index + 1L) + " pixels, past the limit of " + MOST_PIXELS + ".",
                    "Correct the highest number in it.");
        }
        return index;
    }

    public int width() {
        return width;
    }

    public int height() {
        return cells.length / width;
    }

    public int length() {
        return length;
    }

    public Optional<Points> points() {
        return points;
    }

    public List<String> warnings() {
        return warnings;
    }

    public Matrix layOver(Pixels pixels) {
        if (pixels.length() < length) {
            throw new IllegalArgumentException("The map needs " + length + " pixels, but there are " + pixels.length()
                    + ". Open a strip of the map's length().");
        }
        return Matrix.mapped(pixels, width, height(), cells);
    }
}
