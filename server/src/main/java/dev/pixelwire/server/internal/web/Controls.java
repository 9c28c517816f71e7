package dev.pixelwire.server.internal.web;

import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Palette;
import dev.pixelwire.graphics.StockEffect;
import dev.pixelwire.graphics.TestPattern;
import dev.pixelwire.internal.Ranges;
import dev.pixelwire.server.internal.stage.Desk;
import dev.pixelwire.server.internal.stage.Outputs;
import dev.pixelwire.server.internal.stage.Scene;
import dev.pixelwire.server.internal.status.Json;
import java.util.Optional;

/** What the page can change. All of it goes through the desk and the strip's colour stage, and so its power limit. */
public final class Controls {
    private final Desk desk;
    private final Outputs outputs;
    private final TestPattern testPattern;

    public Controls(Strip strip, Desk desk, Outputs outputs) {
        this.desk = desk;
        this.outputs = outputs;
        testPattern = TestPattern.on(strip);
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

    void show(Body body) {
        boolean givesWay = body.flag("givesWay");
        Optional<String> effect = body.text("effect");
        Optional<Pixel> colour = body.text("colour").map(Controls::colour);
        if (effect.isPresent()) {
            body.allow("effect", "palette", "colour", "speed", "givesWay");
            StockEffect stock = Effects.named(effect.get());
            desk.choose(Scene.chosen(Scene.Kind.EFFECT, stock.name(), tuned(stock, colour, body), givesWay));
        } else if (colour.isPresent()) {
            body.allow("colour", "givesWay");
            String name = body.text("colour").orElseThrow().strip();
            desk.choose(Scene.chosen(Scene.Kind.COLOUR, name, Effect.of(colour.get()), givesWay));
        } else {
            body.allow("test", "effect", "colour", "givesWay");
            if (!body.flag("test")) {
                throw new IllegalArgumentException(
                        "Say what to show: {\"colour\": \"red\"}, {\"effect\": \"fire\"} or {\"test\": true}.");
            }
            desk.choose(Scene.chosen(Scene.Kind.TEST, "test pattern", testPattern, givesWay));
        }
    }

    /** A response has no place for a warning, so a spelling that may not mean what it seems is refused. */
    private static Pixel colour(String text) {
        Optional<String> doubt = Pixel.parseWarning(text);
        if (doubt.isPresent()) {
            throw new IllegalArgumentException(doubt.get());
        }
        return Pixel.parse(text);
    }

    private static Effect tuned(StockEffect stock, Optional<Pixel> colour, Body body) {
        Optional<Palette> palette = body.text("palette").map(Palette::parse);
        if (palette.isPresent() && colour.isPresent()) {
            throw new IllegalArgumentException("Give an effect a palette or a colour, not both.");
        }
        Effect coloured = palette.map(stock::withPalette)
                .or(() -> colour.map(stock::withColour))
                .orElse(stock);
        return coloured.withSpeed(Ranges.check("speed", body.number("speed").orElse(1.0), 0.01, 100));
    }

    void release(Body body) {
        body.allow();
        desk.choose(null);
    }
}
