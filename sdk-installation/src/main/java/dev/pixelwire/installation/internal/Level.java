package dev.pixelwire.installation.internal;

import dev.pixelwire.internal.Names;
import java.util.List;
import java.util.Map;

/** A part of the file, and the keys that may stand in it. */
enum Level {
    TOP("The top level"),
    OUTPUT("[[output]]"),
    SERVE("[serve]");

    private static final int LONGEST_KEY = 40;

    /** What other programs call our keys. Spelling alone would not find these. */
    private static final Map<String, Key> SYNONYMS = Map.of(
            "address", Key.TO,
            "device", Key.TO,
            "type", Key.CHIP,
            "count", Key.LENGTH,
            "pixels", Key.LENGTH,
            "leds", Key.LENGTH,
            "width", Key.MATRIX,
            "height", Key.MATRIX,
            "color-order", Key.CHANNEL_ORDER,
            "colour-order", Key.CHANNEL_ORDER);

    private final String title;

    Level(String title) {
        this.title = title;
    }

    private boolean takes(Key key) {
        return switch (this) {
            case TOP -> key.scope() != Key.Scope.SERVE;
            case OUTPUT -> key.scope() == Key.Scope.OUTPUT || key.scope() == Key.Scope.TOTAL;
            case SERVE -> key.scope() == Key.Scope.SERVE;
        };
    }

    /** Returns the key of this name, or says what is wrong with it here. */
    Key key(String name, Place place) {
        Key key = Key.named(name).orElseThrow(() -> place.mistake(Place.quote(name) + " is not a key.", advice(name)));
        if (takes(key)) {
            return key;
        }
        if (key.scope() == Key.Scope.SERVE) {
            throw place.mistake(key + " is a setting of the server.", "Move it below a line [serve].");
        }
        throw place.mistake(
                key + " cannot stand in " + title + ", which lasts until the next line in brackets.",
                "Move it to the top of the file" + (OUTPUT.takes(key) ? ", or into an [[output]]." : "."));
    }

    private String advice(String name) {
        String plain = Values.plain(name.substring(0, Math.min(name.length(), LONGEST_KEY)));
        if (plain.equals("password")) {
            return "A password does not belong in this file. Name a file that holds it with password-file in [serve].";
        }
        List<String> known = Key.names(this::takes);
        String nearest = SYNONYMS.containsKey(plain)
                ? "Did you mean " + SYNONYMS.get(plain) + "? "
                : Names.suggestion(plain, known);
        return (nearest.isEmpty() ? Names.suggestion(plain, Key.names(key -> true)) : nearest) + title + " takes: "
                + String.join(", ", known) + ".";
    }
}
