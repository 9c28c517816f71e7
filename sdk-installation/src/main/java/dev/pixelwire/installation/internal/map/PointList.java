package dev.pixelwire.installation.internal.map;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.Points;
import dev.pixelwire.installation.internal.text.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Collects a file's points, checks each where it stands, and turns the file's axes into ours. */
final class PointList {
    /** How a form of file has its axes. Points that are flat in z show their x and y, with y down, in any form. */
    enum Axes {
        /** Pixelblaze's, and ours. */
        SCREEN,
        /** That of scanned trees: x right, y away, z up. */
        Z_UP,
        /** Fadecandy's layouts are drawn to be seen from the other side. */
        Z_UP_X_LEFT
    }

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private final Path file;
    private final List<double[]> points = new ArrayList<>();
    private int numbersInEach;

    PointList(Path file) {
        this.file = file;
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(plain(text)).matches();
    }

    private static String plain(String text) {
        return text.strip().replace('\u2212', '-');
    }

    boolean isEmpty() {
        return points.isEmpty();
    }

    /** No numbers stand for an LED with no place. */
    void add(Place place, List<String> numbers) {
        if (points.size() == Points.MAX_SIZE) {
            throw place.mistake(
                    Reason.BAD_LENGTH,
                    "The map is past the limit of " + Points.MAX_SIZE + " points.",
                    "Use fewer, or a map that is a grid.");
        }
        double[] point =
                numbers.stream().mapToDouble(text -> number(place, text)).toArray();
        numbersInEach = numbersInEach == 0 ? point.length : numbersInEach;
        if (point.length == 1 || (point.length != 0 && point.length != numbersInEach)) {
            throw place.mistake(
                    point.length == 1
                            ? "This point has only one number."
                            : "This point has " + point.length + " numbers, but the first has " + numbersInEach + ".",
                    "Give every point x and y, or every point x, y and z.");
        }
        points.add(point);
    }

    static double number(Place place, String text) {
        double number = isNumber(text) ? Double.parseDouble(plain(text)) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw place.mistake(
                    Place.quote(text) + " stands where a coordinate belongs.", "Give a plain number, such as -1.5.");
        }
        return number;
    }

    Grid grid(Axes axes, List<String> warnings) {
        Place whole = new Place(file, 0);
        if (numbersInEach == 0) {
            throw whole.mistake("The map has no pixel in it.", "Is it the right file?");
        }
        boolean stands = axes != Axes.SCREEN
                && points.stream()
                                .filter(point -> point.length == 3)
                                .mapToDouble(point -> point[2] + 0.0)
                                .distinct()
                                .count()
                        > 1;
        int right = axes == Axes.Z_UP_X_LEFT ? -1 : 1;
        for (double[] point : points) {
            if (point.length > 0) {
                point[0] *= right;
            }
            if (point.length > 0 && stands) {
                double away = right * point[1];
                point[1] = -point[2];
                point[2] = away;
            }
        }
        return Grid.of(Points.of(points.toArray(double[][]::new)), warnings);
    }
}
