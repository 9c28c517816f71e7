package dev.pixelwire.mqtt.internal;

import java.util.Optional;

/** The topics of the server with this id. */
record Topics(String id) {
    static final String BIRTH = "homeassistant/status";

    /**
     * Returns a zone's name in the characters that topics and discovery allow. It depends on that name alone, and can be
     * read back, so no two names share one.
     */
    static String slug(String name) {
        StringBuilder slug = new StringBuilder();
        name.codePoints().forEach(c -> {
            if (c < 128 && Character.isLetterOrDigit(c)) {
                slug.append((char) c);
            } else {
                slug.append(c == ' ' ? "-" : "_" + Integer.toHexString(c) + "_");
            }
        });
        return slug.toString();
    }

    String device() {
        return "pixelwire_" + id;
    }

    String discovery() {
        return "homeassistant/device/" + device() + "/config";
    }

    String root() {
        return "pixelwire/" + id;
    }

    String availability() {
        return root() + "/availability";
    }

    String current() {
        return root() + "/current";
    }

    String faults() {
        return root() + "/faults";
    }

    String command(String slug) {
        return root() + "/light/" + slug + "/set";
    }

    String state(String slug) {
        return root() + "/light/" + slug + "/state";
    }

    /** Returns the slug in what may be a zone's command topic or state topic. */
    Optional<String> slugIn(String topic) {
        String[] levels = topic.split("/", -1);
        return levels.length == 5 ? Optional.of(levels[3]) : Optional.empty();
    }
}
