package dev.pixelwire.mqtt.internal;

import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.graphics.StockEffect;
import dev.pixelwire.internal.Ranges;
import dev.pixelwire.server.internal.json.Body;
import dev.pixelwire.server.internal.json.Json;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A zone's state and commands, in the JSON schema of Home Assistant's MQTT light. */
final class LightJson {
    static final String NO_EFFECT = "off";

    /** An effect that no name can bring back. A scene sends it back to us, and then it leaves the effect alone. */
    private static final String OWN_EFFECT = "custom";

    private static final int FULL = 255;

    record Command(UnaryOperator<Look> change, Duration fade) {}

    private LightJson() {}

    static byte[] state(Zone zone, Look look) {
        return Json.object(json -> {
            boolean hasBrightness = look.brightness() > 0;
            json.writeStringField("state", look.isOn() && hasBrightness ? "ON" : "OFF");
            if (hasBrightness) {
                json.writeNumberField("brightness", Math.max(1, Math.round(look.brightness() * FULL)));
            }
            if (look.kelvin().isPresent()) {
                json.writeStringField("color_mode", "color_temp");
                json.writeNumberField("color_temp", look.kelvin().getAsInt());
            } else {
                Pixel colour = look.colour();
                int[] values = {colour.red(), colour.green(), colour.blue(), colour.white(), colour.warmWhite()};
                json.writeStringField("color_mode", zone.colourMode());
                json.writeObjectFieldStart("color");
                for (int i = 0; i < zone.channels().size(); i++) {
                    json.writeNumberField(zone.channels().get(i), values[i]);
                }
                json.writeEndObject();
            }
            json.writeStringField(
                    "effect",
                    look.effect()
                            .map(effect -> effect instanceof StockEffect stock ? stock.name() : OWN_EFFECT)
                            .orElse(NO_EFFECT));
        });
    }

    /**
     * Reads a command as a change that leaves the rest alone.
     *
     * @throws IllegalArgumentException if any of it is wrong
     */
    static Command command(Zone zone, byte[] payload) {
        Body body = Body.parse(payload, "color");
        body.allow("state", "brightness", "color", "color_temp", "color_mode", "effect", "transition");
        // Only so that a state can be sent back as a command.
        body.text("color_mode");
        Optional<Boolean> on = body.text("state").map(LightJson::isOn);
        Optional<Integer> brightness = whole(body, "brightness", 0, FULL);
        Optional<Pixel> colour = body.object("color").map(values -> colour(zone, values));
        Optional<Integer> kelvin = whole(body, "color_temp", 1000, 15_000);
        Optional<String> effectName = body.text("effect");
        Optional<StockEffect> effect = effectName
                .filter(name -> !name.equals(NO_EFFECT) && !name.equals(OWN_EFFECT))
                .map(Effects::named);
        double seconds = Ranges.check("transition", body.number("transition").orElse(0.0), 0, 86_400);
        if (colour.isPresent() && kelvin.isPresent()) {
            throw new IllegalArgumentException("Give a color or a color_temp, not both.");
        }
        if (List.of(on, brightness, colour, kelvin, effectName).stream().allMatch(Optional::isEmpty)) {
            throw new IllegalArgumentException("It asks for nothing. Send, say, {\"state\": \"ON\"}.");
        }
        UnaryOperator<Look> change = before -> {
            Look look = colour.map(before::withColour)
                    .or(() -> kelvin.map(before::withKelvin))
                    .orElse(before);
            if (effectName.isPresent()) {
                look = switch (effectName.get()) {
                    case NO_EFFECT -> look.withoutEffect();
                    case OWN_EFFECT -> before.effect().map(look::withEffect).orElse(look);
                    default -> look.withEffect(effect.orElseThrow());
                };
            }
            return switched(look, on, brightness);
        };
        return new Command(change, Duration.ofNanos(Math.round(seconds * 1e9)));
    }

    /** To Home Assistant a brightness of 0 is off, so none is kept, and switching on from one must give light. */
    private static Look switched(Look look, Optional<Boolean> on, Optional<Integer> brightness) {
        if (brightness.equals(Optional.of(0))) {
            return look.withOn(false);
        }
        double kept = on.orElse(false) && look.brightness() == 0 ? 1 : look.brightness();
        return look.withOn(on.orElse(look.isOn()))
                .withBrightness(brightness.map(steps -> (double) steps / FULL).orElse(kept));
    }

    private static boolean isOn(String state) {
        if (!state.equalsIgnoreCase("ON") && !state.equalsIgnoreCase("OFF")) {
            throw new IllegalArgumentException("state must be ON or OFF.");
        }
        return state.equalsIgnoreCase("ON");
    }

    private static Pixel colour(Zone zone, Body values) {
        List<String> keys = zone.channels();
        values.allow(keys.toArray(String[]::new));
        int[] levels = new int[5];
        for (int i = 0; i < keys.size(); i++) {
            Optional<Integer> level = whole(values, keys.get(i), 0, FULL);
            if (level.isEmpty() && i < 3) {
                throw new IllegalArgumentException("color needs r, g and b.");
            }
            levels[i] = level.orElse(0);
        }
        return Pixel.rgbw(levels[0], levels[1], levels[2], levels[3]).withWarmWhite(levels[4]);
    }

    private static Optional<Integer> whole(Body body, String key, int min, int max) {
        return body.number(key).map(value -> (int) Math.round(Ranges.check(key, value, min, max)));
    }
}
