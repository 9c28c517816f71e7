package dev.pixelwire.server.internal.state;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.server.internal.json.Body;
import dev.pixelwire.server.internal.json.Json;
import dev.pixelwire.server.internal.json.LookJson;
import dev.pixelwire.server.internal.stage.Chosen;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The state file's format, which docs/compatibility.md promises.
 *
 * @param zones for each zone, the fields of its look as they stand in the file
 */
record StateJson(String id, boolean givesWay, OptionalDouble brightness, Map<String, Map<?, ?>> zones) {
    private static final int VERSION = 1;

    static byte[] write(String id, Chosen chosen, OptionalDouble brightness) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = Json.FACTORY.createGenerator(bytes).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeStringField("id", id);
            json.writeBooleanField("givesWay", chosen.givesWay());
            if (brightness.isPresent()) {
                json.writeNumberField("brightness", brightness.getAsDouble());
            }
            json.writeObjectFieldStart("zones");
            for (Map.Entry<String, Look> zone : chosen.zones().entrySet()) {
                json.writeObjectFieldStart(zone.getKey());
                LookJson.write(json, zone.getValue());
                json.writeEndObject();
            }
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** A damaged or newer file is an IllegalArgumentException, whose message can follow the file's name. */
    static StateJson read(byte[] bytes) {
        if (bytes.length > StateFile.MOST_BYTES) {
            throw new IllegalArgumentException("is damaged: it is larger than any state");
        }
        Map<?, ?> top = parse(bytes);
        if (!(top.get("version") instanceof Double version) || version < VERSION) {
            throw damaged("version");
        }
        if (version > VERSION) {
            throw new IllegalArgumentException("is from a newer Pixelwire");
        }
        if (!(top.get("id") instanceof String id) || !Ids.isId(id)) {
            throw damaged("id");
        }
        if (!(top.get("givesWay") instanceof Boolean givesWay)) {
            throw damaged("givesWay");
        }
        return new StateJson(id, givesWay, brightness(top.get("brightness")), zones(top.get("zones")));
    }

    private static OptionalDouble brightness(@Nullable Object value) {
        if (value == null) {
            return OptionalDouble.empty();
        }
        if (value instanceof Double brightness && brightness >= 0 && brightness <= 1) {
            return OptionalDouble.of(brightness);
        }
        throw damaged("brightness");
    }

    private static Map<String, Map<?, ?>> zones(@Nullable Object value) {
        if (!(value instanceof Map<?, ?> given)) {
            throw damaged("zones");
        }
        Map<String, Map<?, ?>> zones = new LinkedHashMap<>();
        given.forEach((name, look) -> {
            if (!(look instanceof Map<?, ?> fields)) {
                throw damaged("zones");
            }
            zones.put(String.valueOf(name), fields);
        });
        return zones;
    }

    private static IllegalArgumentException damaged(String field) {
        return new IllegalArgumentException("is damaged: its field '" + field + "' is missing or wrong");
    }

    private static Map<?, ?> parse(byte[] bytes) {
        try (JsonParser json = Json.FACTORY.createParser(bytes)) {
            if (value(json) instanceof Map<?, ?> top && json.nextToken() == null) {
                return top;
            }
            throw new IllegalArgumentException("is damaged: it is not one JSON object");
        } catch (IOException notJson) {
            throw new IllegalArgumentException("is damaged: it is not whole JSON", notJson);
        }
    }

    /** No field is a list, so what is in one is passed over. */
    private static @Nullable Object value(JsonParser json) throws IOException {
        return switch (requireNonNullElse(json.nextToken(), JsonToken.VALUE_NULL)) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> fields = new LinkedHashMap<>();
                for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                    fields.put(key, value(json));
                }
                yield fields;
            }
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> null;
            default -> json.skipChildren().currentToken();
        };
    }

    /** Returns a zone's look. Its fields are taken one by one, so that one that has lost its meaning costs only itself. */
    Look look(String zone, Look idle, Consumer<String> log) {
        Map<?, ?> fields = zones.getOrDefault(zone, Map.of());
        Map<String, @Nullable Object> taken = new LinkedHashMap<>();
        LookJson.KEYS.forEach(key -> taken.put(key, null));
        Look look = idle;
        for (String key : LookJson.KEYS) {
            Map<String, @Nullable Object> tried = new LinkedHashMap<>(taken);
            tried.put(key, fields.get(key));
            if (key.equals("kelvin") && fields.get(key) != null) {
                // The colour is only how that white was drawn then, which a later version may do better.
                tried.put("colour", null);
            }
            try {
                look = LookJson.read(body(tried)).apply(idle);
                taken.putAll(tried);
            } catch (IllegalArgumentException wrong) {
                log.accept("The zone '" + zone + "' comes back without its field '" + key + "'. " + wrong.getMessage());
            }
        }
        return look;
    }

    private static Body body(Map<String, @Nullable Object> fields) {
        return Body.parse(Json.object(json -> {
            for (Map.Entry<String, @Nullable Object> field : fields.entrySet()) {
                json.writeFieldName(field.getKey());
                writePlain(json, field.getValue());
            }
        }));
    }

    private static void writePlain(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map || value instanceof JsonToken) {
            throw new IllegalArgumentException("It cannot be a list or an object.");
        }
        json.writeObject(value);
    }
}
