package dev.pixelwire.installation.internal.map;

import dev.pixelwire.installation.internal.map.PointList.Axes;
import dev.pixelwire.installation.internal.text.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of {@code x,y} or {@code x,y,z}, as scripts and spreadsheets write them. */
final class CsvPoints {
    private static final String FORMS = "A map is WLED's ledmap.json, an xLights custom model, or a list of points:"
            + " JSON such as [[0,0],[1,0]], or rows of x,y or x,y,z.";
    private static final int LONGEST_ROW = 4096;
    private static final Pattern UNIT = Pattern.compile("\\s*[(\\[].*");

    /** A row that begins with a spreadsheet's error, such as {@code #N/A}, is an LED's. */
    private static final Pattern FAILED_FORMULA = Pattern.compile("#[\\p{Lu}#][^\\s,;]++[,;\\t] *[-+.\\d#]");

    private final PointList points;
    private final List<String> warnings = new ArrayList<>();
    private char separator;

    /** Where x, y and z stand; empty until the heading or the first point is met. */
    private List<Integer> columns = List.of();

    private boolean hasHeading;
    private int width;
    private int count;

    /** Rows of empty cells since the last point. At the file's end they are a spreadsheet's litter. */
    private int emptyRows;

    /** Whether the first cells have so far gone up by one, as numbers of LEDs would. */
    private boolean countsUp = true;

    private double lastFirstCell;

    private CsvPoints(Path file) {
        points = new PointList(file);
    }

    static Grid read(Path file, String text) {
        CsvPoints csv = new CsvPoints(file);
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next().replace('\u00a0', ' ');
            if (!line.isBlank() || line.contains("\t")) {
                csv.take(new Place(file, number), line);
            }
        }
        Place whole = new Place(file, 0);
        if (csv.count == 0) {
            throw whole.mistake("There is no map in this file.", FORMS);
        }
        if (!csv.hasHeading && csv.width == 3 && csv.countsUp && csv.count > 3) {
            csv.warnings.add(whole.says("The first column counts up by one, and is read as x. If it numbers the LEDs,"
                    + " put the heading led,x,y above the rows; if not, x,y,z."));
        }
        return csv.points.grid(Axes.Z_UP, csv.warnings);
    }

    private void take(Place place, String line) {
        if (line.length() > LONGEST_ROW) {
            throw place.mistake("This row is past the limit of " + LONGEST_ROW + " characters.", FORMS);
        }
        if (columns.isEmpty() ? !begins(place, line) : isComment(line)) {
            return;
        }
        List<String> cells = cells(line);
        if (cells.size() > width) {
            throw place.mistake(
                    "This row has " + cells.size() + " cells, but the first has " + width + ".",
                    "Give every row the same columns, and write decimals with a point.");
        }
        List<String> numbers = columns.stream()
                .map(column -> column < cells.size() ? decimal(cells.get(column)) : "")
                .toList();
        if (cells.isEmpty()) {
            emptyRows++;
            return;
        }
        if (emptyRows > 0) {
            warnings.add(place.says("Each empty row above this one is read as an LED with no place."));
        }
        for (; emptyRows > 0; emptyRows--) {
            points.add(place, List.of());
        }
        boolean isPlaced = !numbers.stream().allMatch(String::isEmpty);
        points.add(place, isPlaced ? numbers : List.of());
        double first = PointList.isNumber(numbers.get(0)) ? PointList.number(place, numbers.get(0)) : Double.NaN;
        countsUp &= count++ == 0 || first == lastFirstCell + 1;
        lastFirstCell = first;
    }

    private static boolean isComment(String line) {
        return line.strip().startsWith("#")
                && !FAILED_FORMULA.matcher(line.strip()).lookingAt();
    }

    /** Learns the columns from a heading or the first point. Returns whether this row is a point. */
    private boolean begins(Place place, String line) {
        String bare = line.replaceAll("\"[^\"]*\"", "");
        separator = bare.contains("\t") ? '\t' : bare.contains(";") ? ';' : bare.contains(",") ? ',' : ' ';
        boolean isComment = isComment(line);
        List<String> cells = cells(isComment ? line.strip().substring(1) : line);
        List<String> names = cells.stream()
                .map(cell -> UNIT.matcher(cell).replaceFirst("").toLowerCase(Locale.ROOT))
                .toList();
        width = cells.size();
        if (names.contains("x") && names.contains("y") && !(isComment && separator == ' ' && width > 3)) {
            hasHeading = true;
            columns = Stream.of("x", "y", "z")
                    .map(names::indexOf)
                    .filter(column -> column >= 0)
                    .toList();
            return false;
        }
        // A title may stand above, but a first point with a slip in it must not pass for one.
        long numbers =
                cells.stream().map(this::decimal).filter(PointList::isNumber).count();
        boolean isTitle = separator == ' ' ? 2 * numbers < width || width == 0 : numbers == 0;
        if (isComment || (isTitle && (width < 2 || separator == ' '))) {
            return false;
        }
        if (isTitle || width < 2 || width > 3) {
            throw place.mistake(
                    Place.quote(line) + " is neither a point nor a heading that names the columns x and y.", FORMS);
        }
        columns = IntStream.range(0, width).boxed().toList();
        return true;
    }

    /** Where commas part the cells, one inside a number may as well group thousands, so it is refused there. */
    private String decimal(String cell) {
        return separator == ',' ? cell : cell.replace(',', '.');
    }

    /** Returns a row's cells without their quotes, up to the last that is not empty. */
    private List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
                if (separator != ' ' || !cell.isEmpty()) {
                    cells.add(cell.toString().strip());
                }
                cell.setLength(0);
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            } else {
                cell.append(line.charAt(i));
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
