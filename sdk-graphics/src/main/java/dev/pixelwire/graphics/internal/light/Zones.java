package dev.pixelwire.graphics.internal.light;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.Strip;
import dev.pixelwire.internal.Names;
import dev.pixelwire.internal.drive.Access;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a strip is divided into zones. */
public final class Zones {
    public static final String USUAL_NAME = "Light";

    /** A zone's grid, and for each of its places, row by row, the index on the strip or a gap. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Area(String name, int width, int height, int[] places) {}

    private final Strip strip;
    private final List<Area> areas = new ArrayList<>();
    private final @Nullable String[] owners;

    public Zones(Strip strip) {
        this.strip = strip;
        owners = new String[strip.length()];
    }

    public static IllegalArgumentException unknown(String name, Collection<String> names) {
        return new IllegalArgumentException("There is no zone '" + name + "'. " + Names.suggestion(name, names)
                + "The zones are: " + String.join(", ", names) + ".");
    }

    public void add(String name, Matrix matrix) {
        if (name.isBlank() || areas.stream().anyMatch(area -> area.name.equals(name))) {
            throw new IllegalArgumentException("A zone cannot be named '" + name + "'. Give each a name of its own.");
        }
        int[] places = Access.placesOn(strip, matrix.pixels());
        boolean lightsAny = false;
        for (int place : places) {
            if (place == Access.ELSEWHERE) {
                throw notOfTheStrip(name);
            }
            if (place != Pixels.GAP && owners[place] != null) {
                throw new IllegalArgumentException("Pixel " + place + " is in both the zones '" + owners[place]
                        + "' and '" + name + "'. Give each pixel to one zone; a change can still go to all.");
            }
            lightsAny |= place != Pixels.GAP;
        }
        if (!lightsAny) {
            throw notOfTheStrip(name);
        }
        for (int place : places) {
            if (place != Pixels.GAP) {
                owners[place] = name;
            }
        }
        areas.add(new Area(name, matrix.width(), matrix.height(), places));
    }

    private IllegalArgumentException notOfTheStrip(String name) {
        return new IllegalArgumentException("The zone '" + name + "' does not lie on the LEDs of " + strip
                + ". Make it from a view of that strip.");
    }

    public boolean isEmpty() {
        return areas.isEmpty();
    }

    public List<Area> areas() {
        if (areas.isEmpty()) {
            add(USUAL_NAME, Matrix.of(strip));
        }
        return List.copyOf(areas);
    }
}
