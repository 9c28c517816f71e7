package dev.pixelwire.installation.internal;

import dev.pixelwire.installation.internal.text.Place;
import dev.pixelwire.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A part of the file, and the keys that may stand in it. */
enum Level {
    TOP("The top level"),
    OUTPUT("[[output]]"),
    ZONE("[[zone]]"),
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
            case TOP -> true;
            case OUTPUT -> key.scope() == Key.Scope.OUTPUT || key.scope() == Key.Scope.TOTAL;
            case ZONE, SERVE -> false;
        };
    }

    private boolean takes(ServeKey key) {
        return this == SERVE || (this == OUTPUT && key.fitsAnOutput());
    }

    /** Returns the key of this name, or says what is wrong with it here. */
    Keyword key(String name, Place place) {
        ZoneKey zoneKey = Keyword.find(ZoneKey.values(), name).orElse(null);
        if (this == ZONE && zoneKey != null) {
            return zoneKey;
        }
        Key key = Key.named(name).orElse(null);
        ServeKey serveKey = ServeKey.named(name).orElse(null);
        if (key != null && takes(key)) {
            return key;
        }
        if (serveKey != null) {
            if (takes(serveKey)) {
                return serveKey;
            }
            throw place.mistake(serveKey + " is a setting of the server.", "Move it below a line [serve].");
        }
        if (key == null && zoneKey != null) {
            throw place.mistake(zoneKey + " is a key of a zone.", "Move it below a line [[zone]].");
        }
        if (this == ZONE && key == Key.START) {
            throw place.mistake("A zone has no start.", "Did you mean first?");
        }
        if (key == null) {
            throw place.mistake(Place.quote(name) + " is not a key.", advice(name));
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
        List<String> known = new ArrayList<>(Key.names(this::takes));
        for (ServeKey key : ServeKey.values()) {
            if (takes(key)) {
                known.add(key.toString());
            }
        }
        if (this == ZONE) {
            Stream.of(ZoneKey.values()).forEach(key -> known.add(key.toString()));
        }
        List<String> all = new ArrayList<>(Key.names(key -> true));
        all.addAll(ServeKey.names());
        String nearest = SYNONYMS.containsKey(plain)
                ? "Did you mean " + SYNONYMS.get(plain) + "? "
                : Names.suggestion(plain, known);
        return (nearest.isEmpty() ? Names.suggestion(plain, all) : nearest) + title + " takes: "
                + String.join(", ", known) + ".";
    }
}
