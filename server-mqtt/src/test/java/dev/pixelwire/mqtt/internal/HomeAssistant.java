package dev.pixelwire.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads discovery and states by the rules of Home Assistant's MQTT integration, and fails where that would object. */
final class HomeAssistant {
    private static final Map<String, String> CHANNELS = Map.of("rgb", "r g b", "rgbw", "r g b w", "rgbww", "r g b c w");

    private HomeAssistant() {}

    /** Returns the entities that these messages leave, by their names. One that is merely left out stays. */
    static Map<String, Map<String, Object>> entities(List<FakeBroker.Message> messages) {
        Map<String, Map<String, Object>> byKey = new LinkedHashMap<>();
        for (FakeBroker.Message message : messages) {
            assertThat(message.topic()).doesNotContain("+", "#", "\0");
            if (!message.topic().startsWith("homeassistant/")) {
                continue;
            }
            assertThat(message.topic()).matches("homeassistant/device/[a-zA-Z0-9_-]+/config");
            if (message.text().isEmpty()) {
                byKey.clear();
                continue;
            }
            Map<String, Object> config = parse(message.text());
            assertThat(config.keySet())
                    .isSubsetOf("device", "origin", "components", "availability_topic", "qos", "encoding");
            assertThat(object(config.get("device"))).containsKey("identifiers");
            assertThat(object(config.get("origin"))).containsKey("name");
            object(config.get("components")).forEach((key, value) -> {
                Map<String, Object> entity = object(value);
                assertThat(entity).containsKey("platform");
                if (entity.size() == 1) {
                    byKey.remove(key);
                } else {
                    check(entity);
                    entity.put("availability_topic", config.get("availability_topic"));
                    byKey.put(key, entity);
                }
            });
        }
        assertThat(byKey.values()).extracting(entity -> entity.get("unique_id")).doesNotHaveDuplicates();
        Map<String, Map<String, Object>> byName = new LinkedHashMap<>();
        byKey.values().forEach(entity -> byName.put((String) entity.get("name"), entity));
        return byName;
    }

    private static void check(Map<String, Object> entity) {
        assertThat(entity).containsKeys("unique_id", "state_topic").doesNotContainKeys("object_id", "availability");
        if (entity.get("platform").equals("light")) {
            assertThat(entity)
                    .containsKey("command_topic")
                    .containsAllEntriesOf(Map.of(
                            "schema",
                            "json",
                            "brightness",
                            true,
                            "color_temp_kelvin",
                            true,
                            "effect",
                            true,
                            "flash",
                            false))
                    .doesNotContainKeys("color_mode", "color_temp", "rgb", "hs", "xy", "white_value", "retain");
            assertThat(list(entity.get("supported_color_modes"))).isSubsetOf("rgb", "rgbw", "rgbww", "color_temp");
            assertThat(list(entity.get("effect_list"))).contains("off");
        }
    }

    static Map<String, Object> state(Map<String, Object> light, String text) {
        Map<String, Object> state = parse(text);
        assertThat(state.get("state")).isIn("ON", "OFF");
        assertThat(state).containsKey("effect");
        assertThat((Integer) state.getOrDefault("brightness", 1)).isBetween(1, 255);
        assertThat(state.get("color_mode")).isIn(list(light.get("supported_color_modes")));
        if (state.get("color_mode").equals("color_temp")) {
            assertThat(state.get("color_temp")).isInstanceOf(Integer.class);
        } else {
            assertThat(object(state.get("color")))
                    .containsOnlyKeys(CHANNELS.get(state.get("color_mode")).split(" ", -1));
        }
        return state;
    }

    static Map<String, Object> parse(String text) {
        try (JsonParser json = new JsonFactory().createParser(text)) {
            json.nextToken();
            return object(read(json));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object read(JsonParser json) throws IOException {
        if (json.isExpectedStartObjectToken()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                assertThat(fields.put(key, read(json))).isNull();
            }
            return fields;
        }
        if (json.isExpectedStartArrayToken()) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(json));
            }
            return items;
        }
        JsonToken token = json.currentToken();
        return token.isNumeric()
                ? json.getNumberValue()
                : token.isBoolean() ? json.getBooleanValue() : json.getValueAsString();
    }

    static Map<String, Object> object(Object value) {
        Map<String, Object> fields = new LinkedHashMap<>();
        ((Map<?, ?>) value).forEach((key, field) -> fields.put((String) key, field));
        return fields;
    }

    static List<Object> list(Object value) {
        return new ArrayList<>((List<?>) value);
    }
}
