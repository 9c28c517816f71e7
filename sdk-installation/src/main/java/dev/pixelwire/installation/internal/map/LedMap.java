package dev.pixelwire.installation.internal.map;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.pixelwire.Pixels;
import dev.pixelwire.installation.internal.text.Place;
import dev.pixelwire.internal.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** WLED's {@code ledmap.json}: the chain's index of each position, from 0, with -1 for a gap. */
final class LedMap {
    static final String FORM = "A WLED map is like {\"width\":2,\"height\":2,\"map\":[0,1,-1,2]}.";
    private static final List<String> KEYS = List.of("map", "width", "height");

    private final Path file;
    private final JsonParser json;
    private final List<String> warnings = new ArrayList<>();
    private int[] listed = new int[0];
    private int width;
    private int height;

    private LedMap(Path file, JsonParser json) {
        this.file = file;
        this.json = json;
    }

    /** The parser stands on the file's first token. */
    static Grid read(Path file, JsonParser json) throws IOException {
        LedMap map = new LedMap(file, json);
        map.readObject();
        return map.grid(new Place(file, 0));
    }

    private void readObject() throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw here().mistake("This is neither a WLED map nor an xLights model.", FORM);
        }
        Set<String> seen = new HashSet<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName().strip().toLowerCase(Locale.ROOT);
            if (KEYS.contains(key) && !seen.add(key)) {
                throw here().mistake("\"" + key + "\" is given twice.", "Keep one of them.");
            }
            json.nextToken();
            switch (key) {
                case "map" -> listed = list();
                case "width" -> width = side(key);
                case "height" -> height = side(key);
                default -> skip(key);
            }
        }
        if (json.nextToken() != null) {
            throw here().mistake("There is more after the map's closing brace.", "Keep one map in a file.");
        }
        if (!seen.contains("map")) {
            throw new Place(file, 0).mistake("There is no \"map\" in this file.", FORM);
        }
    }

    /** Generators add keys of their own, but a misspelt size would silently turn a grid into a row. */
    private void skip(String key) throws IOException {
        String nearest = key.length() > 3 && key.length() < 10 ? Names.suggestion(key, List.of("width", "height")) : "";
        if (!nearest.isEmpty()) {
            warnings.add(here().says(Place.quote(key) + " is ignored. " + nearest.strip()));
        }
        json.skipChildren();
    }

    private int side(String key) throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return 0;
        }
        int side = number();
        if (side < 1) {
            throw here().mistake("The " + key + " cannot be " + side + ".", "Give 1 or more, or leave it out.");
        }
        return side;
    }

    private int[] list() throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw here().mistake("\"map\" is not a list.", FORM);
        }
        IntStream.Builder indexes = IntStream.builder();
        for (int count = 1; json.nextToken() != JsonToken.END_ARRAY; count++) {
            if (count > Grid.MOST_CELLS) {
                throw here().mistake("The map is past the limit of " + Grid.MOST_CELLS + " cells.", "Use fewer.");
            }
            indexes.add(Grid.checkedIndex(here(), Math.max(Pixels.GAP, number())));
        }
        return indexes.build().toArray();
    }

    private int number() throws IOException {
        String text = json.getText().strip();
        try {
            if (text.length() < 20) {
                return new BigDecimal(text).intValueExact();
            }
        } catch (NumberFormatException | ArithmeticException notWhole) {
            // Refused below.
        }
        throw here().mistake(Place.quote(text) + " stands where a whole number belongs.", FORM);
    }

    private Grid grid(Place place) {
        int count = Math.max(1, listed.length);
        int across = width > 0 ? width : height > 0 ? (count - 1) / height + 1 : count;
        int down = height > 0 ? height : (count - 1) / across + 1;
        int[] cells = Grid.gaps(place, across, down);
        String sizes = "The map lists " + listed.length + " cells, but " + across + "x" + down + " has " + cells.length;
        if (IntStream.of(listed).skip(cells.length).anyMatch(index -> index != Pixels.GAP)) {
            throw place.mistake(sizes + ".", "Correct the width, the height or the list.");
        }
        if (listed.length < cells.length) {
            warnings.add(place.says(sizes + ". The rest are taken as gaps."));
        }
        // WLED writes the positions in order, so a pixel that is listed twice shows the later one.
        BitSet placed = new BitSet();
        int repeats = 0;
        for (int cell = Math.min(listed.length, cells.length) - 1; cell >= 0; cell--) {
            int index = listed[cell];
            if (index != Pixels.GAP && placed.get(index)) {
                repeats++;
            } else if (index != Pixels.GAP) {
                placed.set(index);
                cells[cell] = index;
            }
        }
        if (repeats > 0) {
            warnings.add(place.says("The map repeats a pixel's number " + (repeats == 1 ? "once" : repeats + " times")
                    + ". Such a pixel shows its last cell, as in WLED. Write -1 for a gap."));
        }
        return new Grid(place, across, cells, warnings);
    }

    private Place here() {
        return JsonMap.here(file, json);
    }
}
