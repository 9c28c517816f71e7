package dev.pixelwire.installation.internal;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.PixelwireException;
import dev.pixelwire.installation.internal.text.Place;
import dev.pixelwire.internal.files.FileNames;
import java.nio.file.Path;
import java.util.function.Function;

/** A value as its user wrote it. Flags and keys alike are text, so that one set of rules reads both. */
public record Setting(Keyword key, String text, Place place) {
    /** Returns the name by which its user knows it. */
    String label() {
        return (place.isFlag() ? "--" : "") + key;
    }

    /** Returns the setting as it would be typed, such as {@code --matrix 8x8}. */
    String phrase() {
        return label() + (place.isFlag() ? " " : " = ") + text;
    }

    Setting withText(String other) {
        return new Setting(key, other, place);
    }

    /** Returns the file that it names. */
    Path path() {
        return path(text);
    }

    /** Returns a file that is named in its text. */
    Path path(String name) {
        Path file = place.file();
        return read(whole -> file == null ? FileNames.path(name) : FileNames.beside(file, name));
    }

    ConfigurationException refusal(String cure) {
        return place.mistake(label() + " cannot be " + Place.quote(text) + ".", cure);
    }

    /** Reads the text by another's rules, and puts that one's refusal in this place. */
    public <T> T read(Function<String, T> reader) {
        try {
            return reader.apply(text);
        } catch (PixelwireException refused) {
            throw place.locate(refused);
        } catch (IllegalArgumentException refused) {
            throw refusal(String.valueOf(refused.getMessage()));
        }
    }
}
