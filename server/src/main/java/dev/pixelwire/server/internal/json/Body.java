package dev.pixelwire.server.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.pixelwire.internal.Names;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request's JSON: one object of strings, numbers and booleans. A wrong one is an IllegalArgumentException. */
public final class Body {
    public static final int MAX_BYTES = 4096;

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    private Body() {}

    /** The keys that are named may each hold one more such object. */
    public static Body parse(byte[] bytes, String... nested) {
        Body body = new Body();
        try (JsonParser json = Json.FACTORY.createParser(bytes)) {
            JsonToken first = json.nextToken();
            if (first == JsonToken.START_OBJECT) {
                body.readFields(json, List.of(nested));
            }
            if ((first != null && first != JsonToken.START_OBJECT) || json.nextToken() != null) {
                throw new IllegalArgumentException("Send one JSON object.");
            }
        } catch (IOException e) {
            String cause = e instanceof JsonProcessingException syntax ? syntax.getOriginalMessage() : e.getMessage();
            // The parser's note of where a bracket opened speaks of its own settings.
            String plain = String.valueOf(cause).replaceFirst("(?s) \\([^(]*\\[Source: .*", "");
            throw new IllegalArgumentException("This is not JSON: " + plain + ".", e);
        }
        return body;
    }

    private Body readFields(JsonParser json, List<String> nested) throws IOException {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            boolean opens = json.nextToken() == JsonToken.START_OBJECT;
            if (nested.contains(key) && !opens) {
                throw new IllegalArgumentException(key + " must be an object.");
            }
            fields.put(key, nested.contains(key) ? new Body().readFields(json, List.of()) : value(json, key));
        }
        return this;
    }

    private static @Nullable Object value(JsonParser json, String key) throws IOException {
        return switch (json.currentToken()) {
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> null;
            default -> throw new IllegalArgumentException(key + " must be a string, a number, true or false.");
        };
    }

    /** Refuses any other key, so that a slip is not taken for success. */
    public void allow(String... keys) {
        List<String> known = List.of(keys);
        for (String key : fields.keySet()) {
            if (!known.contains(key)) {
                throw new IllegalArgumentException("The key '" + key + "' has no meaning here. "
                        + Names.suggestion(key, known) + "This takes "
                        + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
            }
        }
    }

    public Optional<String> text(String key) {
        return get(key, String.class, "a string");
    }

    public Optional<Body> object(String key) {
        return get(key, Body.class, "an object");
    }

    public Optional<Double> number(String key) {
        return get(key, Double.class, "a number");
    }

    /** Returns whether the key is there, even as null, which otherwise reads as a key that is left out. */
    public boolean has(String key) {
        return fields.containsKey(key);
    }

    public Optional<Boolean> flag(String key) {
        return get(key, Boolean.class, "true or false");
    }

    private <T> Optional<T> get(String key, Class<T> type, String wanted) {
        Object value = fields.get(key);
        if (value != null && !type.isInstance(value)) {
            throw new IllegalArgumentException(key + " must be " + wanted + ".");
        }
        return Optional.ofNullable(value).map(type::cast);
    }
}
