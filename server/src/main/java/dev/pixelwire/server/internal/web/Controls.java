package dev.pixelwire.server.internal.web;

import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.graphics.Palette;
import dev.pixelwire.graphics.StockEffect;
import dev.pixelwire.graphics.TestPattern;
import dev.pixelwire.graphics.internal.tune.Tuning;
import dev.pixelwire.internal.Ranges;
import dev.pixelwire.server.internal.json.Body;
import dev.pixelwire.server.internal.json.Json;
import dev.pixelwire.server.internal.json.LookJson;
import dev.pixelwire.server.internal.stage.Desk;
import dev.pixelwire.server.internal.stage.Lighting;
import dev.pixelwire.server.internal.stage.Outputs;
import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What the page can change. All of it goes through the desk and the strip's colour stage, and so its power limit. */
public final class Controls {
    private final Desk desk;
    private final Outputs outputs;
    private final Lighting lighting;
    private final TestPattern testPattern;

    public Controls(Desk desk, Outputs outputs, Lighting lighting) {
        this.desk = desk;
        this.outputs = outputs;
        testPattern = TestPattern.on(outputs.strip());
        this.lighting = lighting;
    }

    byte[] choices() {
        return Json.object(json -> {
            Json.objects(json, "effects", Effects.names(), name -> {
                json.writeStringField("name", name);
                json.writeStringField("description", Effects.named(name).description());
            });
            Json.strings(json, "palettes", Palette.names());
            Json.strings(json, "testLegend", testPattern.legend());
        });
    }

    void brightness(Body body) {
        body.allow("brightness");
        double brightness = body.number("brightness")
                .orElseThrow(() -> new IllegalArgumentException("Give a brightness, as in {\"brightness\": 0.5}."));
        outputs.setBrightness(Ranges.check("brightness", brightness, 0, 1));
        desk.redraw();
    }

    void light(Body body) {
        body.allow(Stream.concat(LookJson.KEYS.stream(), Stream.of("zone", "fade", "givesWay"))
                .toArray(String[]::new));
        UnaryOperator<Look> change = LookJson.read(body);
        boolean wakes = !body.has("on") && LookJson.choosesPicture(body);
        double fade = Ranges.check("fade", body.number("fade").orElse(0.0), 0, 86_400);
        lighting.change(
                body.text("zone").orElse(null),
                // A zone that is dark only because it is idle is switched on by the first thing chosen for it.
                look -> change.apply(wakes && look.equals(lighting.idle().look()) ? look.withOn(true) : look),
                Duration.ofNanos(Math.round(fade * 1e9)),
                body.flag("givesWay").orElse(null));
    }

    void show(Body body) {
        boolean givesWay = body.flag("givesWay").orElse(false);
        Optional<Pixel> colour = body.text("colour").map(LookJson::colour);
        if (body.text("effect").isPresent()) {
            body.allow("effect", "palette", "colour", "speed", "givesWay");
            StockEffect effect = Effects.named(body.text("effect").get());
            Tuning tuning = new Tuning(
                    colour.orElse(null),
                    body.text("palette").map(Palette::parse).orElse(null));
            double speed = Ranges.check("speed", body.number("speed").orElse(1.0), 0.01, 100);
            lighting.show(look -> tuning.applyTo(look.withEffect(effect).withSpeed(speed)), "", givesWay);
        } else if (colour.isPresent()) {
            body.allow("colour", "givesWay");
            lighting.show(
                    look -> look.withColour(colour.get()),
                    body.text("colour").orElseThrow().strip(),
                    givesWay);
        } else {
            body.allow("test", "effect", "colour", "givesWay");
            if (!body.flag("test").orElse(false)) {
                throw new IllegalArgumentException(
                        "Say what to show: {\"colour\": \"red\"}, {\"effect\": \"fire\"} or {\"test\": true}.");
            }
            lighting.showTest(givesWay);
        }
    }

    void release(Body body) {
        body.allow();
        lighting.release();
    }
}
