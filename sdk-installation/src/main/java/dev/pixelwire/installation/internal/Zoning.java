package dev.pixelwire.installation.internal;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.installation.internal.text.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The file's zones, checked against the layout and each other. */
public final class Zoning {
    private static final String FORMS = "Give first and length, or else window = [x, y, width, height].";

    private record Zone(String name, Place place, Function<Pixels, Matrix> view) {}

    private final Layout layout;
    private final int length;
    private final List<Zone> zones = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Zoning(List<Table> tables, Layout layout, int length) {
        this.layout = layout;
        this.length = length;
        if (!tables.isEmpty()) {
            Matrix grid = layout.layOver(Pixels.blank(length));
            @Nullable Zone[] owners = new Zone[length];
            tables.forEach(table -> add(table, grid, owners));
            warnOfTheRest(grid, owners);
        }
    }

    public Map<String, Matrix> layOver(Pixels strip) {
        Map<String, Matrix> laid = new LinkedHashMap<>();
        zones.forEach(zone -> laid.put(zone.name, zone.view.apply(strip)));
        return Collections.unmodifiableMap(laid);
    }

    List<String> warnings() {
        return warnings;
    }

    private void add(Table table, Matrix grid, @Nullable Zone[] owners) {
        String name = name(table);
        Setting window = table.get(ZoneKey.WINDOW).orElse(null);
        if (window == null) {
            int first = table.get(ZoneKey.FIRST).map(this::first).orElseThrow(() -> missing(table, ZoneKey.FIRST));
            Setting given = table.get(ZoneKey.LENGTH).orElseThrow(() -> missing(table, ZoneKey.LENGTH));
            int count = count(given, first);
            Zone zone = new Zone(name, table.place(), strip -> Matrix.of(strip.segment(first, count)));
            claim(zone, IntStream.range(first, first + count).toArray(), owners);
        } else if (table.has(ZoneKey.FIRST) || table.has(ZoneKey.LENGTH)) {
            throw window.place().mistake("The zone has both a window and a first or length.", FORMS);
        } else {
            int[] box = box(window);
            Zone zone = new Zone(
                    name, table.place(), strip -> layout.layOver(strip).window(box[0], box[1], box[2], box[3]));
            int[] pixels = pixelsIn(grid, box[0], box[1], box[2], box[3]).toArray();
            if (pixels.length == 0) {
                throw window.refusal("The map has only gaps there. Move the window, or make it larger.");
            }
            claim(zone, pixels, owners);
        }
    }

    private String name(Table table) {
        Setting name = table.get(ZoneKey.NAME)
                .orElseThrow(() -> table.place().mistake("The zone has no name.", "Add name = \"NAME\"."));
        for (Zone other : zones) {
            if (other.name.equals(name.text())) {
                throw name.place()
                        .mistake(
                                "The zone of line " + other.place.line() + " is named " + Place.quote(other.name)
                                        + " too.",
                                "Give each a name of its own.");
            }
        }
        return name.text();
    }

    private static RuntimeException missing(Table table, ZoneKey key) {
        return table.place().mistake("The zone has no " + key + ".", FORMS);
    }

    private int first(Setting first) {
        return (int) Values.whole(first, 0, length - 1, "The strip's pixels are 0 to " + (length - 1) + ".");
    }

    private int count(Setting count, int first) {
        String cure = "The strip has " + length + " pixels, so from pixel " + first + " give 1 to " + (length - first);
        return (int) Values.whole(count, 1, length - first, cure + ".");
    }

    private int[] box(Setting window) {
        String cure = "Give [x, y, width, height] inside the layout of " + layout.width() + "x" + layout.height()
                + ", whose top left is 0, 0.";
        int[] box = Arrays.stream(window.text().split(",", -1))
                .mapToInt(part -> (int) Values.whole(window.withText(part.strip()), 0, Integer.MAX_VALUE, cure))
                .toArray();
        if (box.length != 4
                || box[2] < 1
                || box[3] < 1
                || box[2] > layout.width() - box[0]
                || box[3] > layout.height() - box[1]) {
            throw window.refusal(cure);
        }
        return box;
    }

    private static IntStream pixelsIn(Matrix grid, int x, int y, int width, int height) {
        return IntStream.range(0, width * height)
                .map(at -> grid.indexOf(x + at % width, y + at / width))
                .filter(index -> index >= 0);
    }

    private void claim(Zone zone, int[] pixels, @Nullable Zone[] owners) {
        for (int pixel : pixels) {
            Zone owner = owners[pixel];
            if (owner != null) {
                throw zone.place.mistake(
                        "The zone " + Place.quote(zone.name) + " overlaps " + Place.quote(owner.name) + " of line "
                                + owner.place.line() + ": both have pixel " + pixel + ".",
                        "Give each pixel to one zone; a change can still go to all.");
            }
        }
        Arrays.stream(pixels).forEach(pixel -> owners[pixel] = zone);
        zones.add(zone);
    }

    /** Pixels that a map leaves out are meant to be dark. */
    private void warnOfTheRest(Matrix grid, @Nullable Zone[] owners) {
        int[] rest = pixelsIn(grid, 0, 0, grid.width(), grid.height())
                .filter(pixel -> owners[pixel] == null)
                .sorted()
                .toArray();
        if (rest.length > 0) {
            String which = rest.length == 1
                    ? "Pixel " + rest[0] + " is"
                    : rest.length + " pixels, of which the first is pixel " + rest[0] + ", are";
            warnings.add(zones.get(0)
                    .place
                    .says(which + " in no zone. Senders can reach what is in none, but the"
                            + " light leaves it dark. Add a [[zone]], or make one larger."));
        }
    }
}
