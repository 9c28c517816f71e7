package dev.pixelwire.installation.internal.map;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.pixelwire.installation.internal.text.Place;
import dev.pixelwire.internal.Printable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** A map in JSON: an object is WLED's, and a list holds points. */
final class JsonMap {
    private static final String FORMS = LedMap.FORM + " " + JsonPoints.FORM;

    /** WLED does not read the list as JSON, so files that people wrote for it are often loose. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                    JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Grid.MOST_NESTING)
                    .build())
            .build();

    private JsonMap() {}

    static Grid read(Path file, Reader text) {
        try (JsonParser json = JSON.createParser(text)) {
            return read(file, json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static Grid read(Path file, JsonParser json) throws IOException {
        try {
            JsonToken first = json.nextToken();
            if (first == null) {
                throw new Place(file, 0).mistake("The file is empty.", FORMS);
            }
            return first == JsonToken.START_ARRAY ? JsonPoints.read(file, json) : LedMap.read(file, json);
        } catch (StreamConstraintsException tooMuch) {
            throw here(file, json)
                    .mistake(
                            "The file is nested deeper than the limit of " + Grid.MOST_NESTING
                                    + ", or has an endless value.",
                            FORMS);
        } catch (JsonProcessingException broken) {
            String cause =
                    broken.getOriginalMessage().replaceFirst("(?s)\\s*(: was expecting|\\(start marker|\\(for ).*", "");
            throw here(file, json)
                    .mistake("This is neither JSON nor an xLights model: " + Printable.escaped(cause) + ".", FORMS);
        }
    }

    static Place here(Path file, JsonParser json) {
        return new Place(file, json.currentLocation().getLineNr());
    }
}
