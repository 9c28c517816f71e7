package dev.pixelwire.installation.internal;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.Points;
import dev.pixelwire.installation.internal.Values.Size;
import dev.pixelwire.installation.internal.map.Grid;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** How x and y fall on the joined chain. */
public sealed interface Layout {
    int width();

    int height();

    boolean isMatrix();

    Matrix layOver(Pixels pixels);

    default Optional<Points> points() {
        return Optional.empty();
    }

    default List<String> warnings() {
        return List.of();
    }

    /** Returns the matrix or the map that the top level describes, if it has one. */
    static Optional<Layout> of(Table top) {
        Setting matrix = top.get(Key.MATRIX).orElse(null);
        Setting map = top.get(Key.MAP).orElse(null);
        if (matrix != null) {
            if (map != null) {
                throw both(matrix, map, "Give either --matrix WxH or --map FILE.");
            }
            Setting length = top.get(Key.LENGTH).orElse(null);
            if (length != null && Values.length(length) != Values.size(matrix).area()) {
                throw both(matrix, length, "Give either --length N or --matrix WxH.");
            }
            return Optional.of(Panels.of(matrix, top));
        }
        for (Key key : List.of(Key.SERPENTINE, Key.COLUMN_MAJOR, Key.START, Key.TILES)) {
            Setting wiring = top.get(key).orElse(null);
            if (wiring != null && (key == Key.START || key == Key.TILES || Values.isOn(wiring))) {
                String cure = wiring.place().isFlag() ? "Give --matrix WxH." : "Add matrix = \"WxH\" at the top.";
                throw wiring.place()
                        .mistake(
                                wiring.label() + " describes a matrix, and there is none.",
                                map == null ? cure : "Leave it out: a map has the wiring in it.");
            }
        }
        return map == null ? Optional.empty() : Optional.of(Mapped.of(map));
    }

    private static RuntimeException both(Setting one, Setting other, String flagCure) {
        return other.place()
                .mistake(
                        one.phrase() + " and " + other.phrase() + " both give the size.",
                        other.place().isFlag() ? flagCure : "Keep one of them.");
    }

    /** A plain strip. */
    record Row(int width) implements Layout {
        @Override
        public int height() {
            return 1;
        }

        @Override
        public boolean isMatrix() {
            return false;
        }

        @Override
        public Matrix layOver(Pixels pixels) {
            return Matrix.of(pixels, width, 1);
        }
    }

    /** A matrix of one panel, or of several that are wired alike. */
    record Panels(
            int width,
            int height,
            Size tiles,
            boolean serpentine,
            boolean columnMajor,
            Matrix.Corner start,
            List<String> warnings)
            implements Layout {
        static Panels of(Setting matrix, Table top) {
            Size size = Values.size(matrix);
            Size tiles = top.get(Key.TILES).map(Values::size).orElse(new Size(1, 1));
            if (size.across() % tiles.across() != 0 || size.down() % tiles.down() != 0) {
                Setting given = top.get(Key.TILES).orElseThrow();
                throw given.place()
                        .mistake(
                                given.phrase() + " does not divide " + matrix.phrase() + " into equal panels.",
                                "The matrix is the whole wall in pixels, and the tiles count its panels: 32x16 of"
                                        + " two 16x16 panels has tiles 2x1.");
            }
            return new Panels(
                    size.across(),
                    size.down(),
                    tiles,
                    top.get(Key.SERPENTINE).map(Values::isOn).orElse(false),
                    top.get(Key.COLUMN_MAJOR).map(Values::isOn).orElse(false),
                    top.get(Key.START).map(Values::corner).orElse(Matrix.Corner.TOP_LEFT),
                    top.get(Key.TILES)
                            .map(given -> takenForSize(given, size, tiles))
                            .orElse(List.of()));
        }

        /** No wall has more panels than a panel has pixels. */
        private static List<String> takenForSize(Setting given, Size size, Size tiles) {
            String panel = size.across() / tiles.across() + "x" + size.down() / tiles.down();
            return tiles.area() * tiles.area() <= size.area()
                    ? List.of()
                    : List.of(given.place()
                            .says(given.phrase() + " is read as " + tiles.area() + " panels of " + panel
                                    + " pixels. If it is the size of one panel, give their number: "
                                    + given.withText(panel).phrase() + "."));
        }

        /** Returns the pixels between two places where another output may well begin: a panel, or else a line. */
        int section() {
            if (tiles.area() > 1) {
                return (int) ((long) width * height / tiles.area());
            }
            return columnMajor ? height : width;
        }

        @Override
        public boolean isMatrix() {
            return true;
        }

        @Override
        public Matrix layOver(Pixels pixels) {
            Matrix wired = Matrix.of(pixels, width, height)
                    .withSerpentine(serpentine)
                    .withColumnMajor(columnMajor)
                    .withStart(start);
            return tiles.area() == 1 ? wired : wired.withTiles(tiles.across(), tiles.down());
        }
    }

    /** A map file. */
    record Mapped(Grid grid) implements Layout {
        static Mapped of(Setting map) {
            Path file = map.path();
            try {
                return new Mapped(Grid.read(file));
            } catch (DeviceException unreadable) {
                throw map.place().locate(unreadable);
            }
        }

        @Override
        public int width() {
            return grid.width();
        }

        @Override
        public int height() {
            return grid.height();
        }

        @Override
        public boolean isMatrix() {
            return height() > 1;
        }

        @Override
        public Matrix layOver(Pixels pixels) {
            return grid.layOver(pixels);
        }

        @Override
        public Optional<Points> points() {
            return grid.points();
        }

        @Override
        public List<String> warnings() {
            return grid.warnings();
        }
    }
}
