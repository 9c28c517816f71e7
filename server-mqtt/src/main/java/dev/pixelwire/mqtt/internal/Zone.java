package dev.pixelwire.mqtt.internal;

import java.util.List;

/** A zone of the light, and how many white LEDs its pixels have. */
record Zone(String name, String slug, int whites) {
    String colourMode() {
        return "rgb" + "w".repeat(whites);
    }

    /** Returns the keys of a colour, in the order red, green, blue, white and warm white. */
    List<String> channels() {
        return switch (whites) {
            case 0 -> List.of("r", "g", "b");
            case 1 -> List.of("r", "g", "b", "w");
            default -> List.of("r", "g", "b", "c", "w");
        };
    }
}
