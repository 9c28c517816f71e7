package dev.pixelwire.mqtt.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.server.internal.json.Json;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Describes the server to Home Assistant, as one device. */
record Discovery(Topics topics, String name, Collection<Zone> zones) {
    /** The slider's ends. A command may go further. */
    private static final int WARMEST_KELVIN = 2000;

    private static final int COOLEST_KELVIN = 6500;

    /** A light that is merely left out would stay, so one that has gone is named once, with its platform alone. */
    byte[] json(Collection<String> goneSlugs) {
        return Json.object(json -> {
            json.writeObjectFieldStart("device");
            Json.strings(json, "identifiers", List.of(topics.device()));
            json.writeStringField("name", name);
            json.writeStringField("manufacturer", "Pixelwire");
            json.writeStringField("model", "Pixel controller");
            json.writeEndObject();
            json.writeObjectFieldStart("origin");
            json.writeStringField("name", "Pixelwire");
            json.writeEndObject();
            json.writeStringField("availability_topic", topics.availability());
            json.writeObjectFieldStart("components");
            for (Zone zone : zones) {
                writeLight(json, zone);
            }
            for (String slug : goneSlugs) {
                json.writeObjectFieldStart(lightKey(slug));
                json.writeStringField("platform", "light");
                json.writeEndObject();
            }
            writeSensors(json);
            json.writeEndObject();
        });
    }

    private static String lightKey(String slug) {
        return "light_" + slug;
    }

    private void writeLight(JsonGenerator json, Zone zone) throws IOException {
        startEntity(json, "light", lightKey(zone.slug()), zone.name(), topics.state(zone.slug()));
        json.writeStringField("schema", "json");
        json.writeStringField("command_topic", topics.command(zone.slug()));
        Json.strings(json, "supported_color_modes", List.of(zone.colourMode(), "color_temp"));
        json.writeBooleanField("brightness", true);
        json.writeBooleanField("color_temp_kelvin", true);
        json.writeNumberField("min_kelvin", WARMEST_KELVIN);
        json.writeNumberField("max_kelvin", COOLEST_KELVIN);
        json.writeBooleanField("effect", true);
        Json.strings(
                json,
                "effect_list",
                Stream.concat(Stream.of(LightJson.NO_EFFECT), Effects.names().stream())
                        .toList());
        json.writeBooleanField("transition", true);
        json.writeBooleanField("flash", false);
        json.writeEndObject();
    }

    private void writeSensors(JsonGenerator json) throws IOException {
        startEntity(json, "sensor", "current", "Estimated current", topics.current());
        json.writeStringField("device_class", "current");
        json.writeStringField("state_class", "measurement");
        json.writeStringField("unit_of_measurement", "mA");
        json.writeEndObject();

        // A sensor's state holds only 255 characters, so the sentences are an attribute.
        startEntity(json, "sensor", "faults", "Faults", topics.faults());
        json.writeStringField("entity_category", "diagnostic");
        json.writeStringField("value_template", "{{ value_json.count }}");
        json.writeStringField("json_attributes_topic", topics.faults());
        json.writeEndObject();
    }

    private void startEntity(JsonGenerator json, String platform, String key, String label, String stateTopic)
            throws IOException {
        json.writeObjectFieldStart(key);
        json.writeStringField("platform", platform);
        json.writeStringField("unique_id", topics.device() + "_" + key);
        json.writeStringField("name", label);
        json.writeStringField("state_topic", stateTopic);
    }
}
