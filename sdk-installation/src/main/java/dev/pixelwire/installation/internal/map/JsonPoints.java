package dev.pixelwire.installation.internal.map;

import static dev.pixelwire.installation.internal.map.JsonMap.here;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.installation.internal.map.PointList.Axes;
import dev.pixelwire.installation.internal.text.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Pixelblaze's list of lists and Fadecandy's list of objects, or bare lists. In all, {@code null} is an LED with no place. */
final class JsonPoints {
    static final String FORM = "A list of points is like [[0,0],[1,0]] or [{\"point\":[0,0,0]},{\"point\":[1,0,0]}].";

    private JsonPoints() {}

    /** The parser stands on the opening bracket. */
    static Grid read(Path file, JsonParser json) throws IOException {
        PointList points = new PointList(file);
        JsonToken kind = null;
        for (JsonToken entry = json.nextToken(); entry != JsonToken.END_ARRAY; entry = json.nextToken()) {
            Place place = here(file, json);
            if (entry == JsonToken.VALUE_NULL) {
                points.add(place, List.of());
                continue;
            }
            if (!entry.isStructStart()) {
                if (points.isEmpty()) {
                    return rows(file, json);
                }
                throw noPoint(place, json.getText());
            }
            if (kind != null && entry != kind) {
                throw place.mistake("The list mixes two forms of point, whose axes differ.", FORM);
            }
            kind = entry;
            points.add(place, entry == JsonToken.START_ARRAY ? numbers(file, json) : pointOfObject(file, json));
        }
        if (json.nextToken() != null) {
            throw here(file, json)
                    .mistake("There is more after the list's closing bracket.", "Keep one list in a file. " + FORM);
        }
        return points.grid(kind == JsonToken.START_OBJECT ? Axes.Z_UP_X_LEFT : Axes.SCREEN, List.of());
    }

    /** Reads a list for each point with none round them, as a tree's scanner prints. It stands on the first number. */
    private static Grid rows(Path file, JsonParser json) throws IOException {
        Place start = here(file, json);
        List<String> first = new ArrayList<>();
        for (; json.currentToken().isNumeric() && first.size() < 3; json.nextToken()) {
            first.add(json.getText());
        }
        // WLED's gap file is one bare list, and its numbers mean something else.
        if (json.currentToken() != JsonToken.END_ARRAY || json.nextToken() == null) {
            throw noPoint(start, first.isEmpty() ? json.getText() : first.get(0));
        }
        PointList points = new PointList(file);
        points.add(start, first);
        for (JsonToken row = json.currentToken(); row != null; row = json.nextToken()) {
            Place place = here(file, json);
            if (row != JsonToken.START_ARRAY && row != JsonToken.VALUE_NULL) {
                throw noPoint(place, json.getText());
            }
            points.add(place, row == JsonToken.VALUE_NULL ? List.of() : numbers(file, json));
        }
        return points.grid(Axes.Z_UP, List.of());
    }

    private static ConfigurationException noPoint(Place place, String text) {
        return place.mistake(
                "This is neither a WLED map nor an xLights model, and " + Place.quote(text) + " is no point.",
                LedMap.FORM + " " + FORM);
    }

    private static List<String> pointOfObject(Path file, JsonParser json) throws IOException {
        List<String> point = null;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            boolean isPoint = json.currentName().strip().equalsIgnoreCase("point");
            JsonToken value = json.nextToken();
            if (!isPoint) {
                json.skipChildren();
            } else if (point != null) {
                throw here(file, json).mistake("\"point\" is given twice.", "Keep one of them.");
            } else if (value == JsonToken.START_ARRAY || value == JsonToken.VALUE_NULL) {
                point = value == JsonToken.VALUE_NULL ? List.of() : numbers(file, json);
            } else {
                throw here(file, json).mistake("\"point\" is not a list.", FORM);
            }
        }
        if (point == null) {
            throw here(file, json).mistake("This entry has no \"point\".", FORM + " Write null for an unused LED.");
        }
        return point;
    }

    private static List<String> numbers(Path file, JsonParser json) throws IOException {
        List<String> numbers = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (numbers.size() == 3 || json.currentToken().isStructStart()) {
                throw here(file, json).mistake("A point is two or three numbers, and this has more in it.", FORM);
            }
            numbers.add(json.getText());
        }
        return numbers;
    }
}
