package dev.pixelwire.server.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.graphics.Palette;
import dev.pixelwire.graphics.StockEffect;
import dev.pixelwire.graphics.Text;
import dev.pixelwire.internal.Ranges;
import dev.pixelwire.internal.Temperatures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A zone's look as JSON. What is written can be read back as a change. */
public final class LookJson {
    public static final List<String> KEYS =
            List.of("on", "brightness", "colour", "kelvin", "effect", "palette", "speed", "text", "clock");

    /** An app's own effect, which no name can bring back. As a change it leaves the effect alone. */
    private static final String OWN_EFFECT = "an effect";

    private LookJson() {}

    public static void write(JsonGenerator json, Look look) throws IOException {
        json.writeBooleanField("on", look.isOn());
        json.writeNumberField("brightness", look.brightness());
        json.writeStringField(
                "colour",
                look.kelvin().isPresent()
                        ? Pixel.rgb(look.colour().toRgb()).toString()
                        : look.colour().toString());
        if (look.kelvin().isPresent()) {
            json.writeNumberField("kelvin", look.kelvin().getAsInt());
        } else {
            json.writeNullField("kelvin");
        }
        json.writeStringField(
                "effect",
                look.effect()
                        .map(effect -> effect instanceof StockEffect stock ? stock.name() : OWN_EFFECT)
                        .orElse(null));
        json.writeStringField("palette", look.palette().map(LookJson::nameOf).orElse(null));
        json.writeNumberField("speed", look.speed());
        json.writeStringField("text", look.text().flatMap(Text::fixed).orElse(null));
        json.writeStringField("clock", look.text().flatMap(Text::clockPattern).orElse(null));
    }

    private static String nameOf(Palette palette) {
        return Palette.names().stream()
                .filter(name -> Palette.named(name).equals(palette))
                .findFirst()
                .orElseGet(palette::toString);
    }

    /**
     * Reads those of the {@link #KEYS} that are there, as a change that leaves the rest alone.
     *
     * @throws IllegalArgumentException now or from the change, if a value is wrong
     */
    public static UnaryOperator<Look> read(Body body) {
        List<UnaryOperator<Look>> steps = new ArrayList<>();
        body.flag("on").ifPresent(on -> steps.add(look -> look.withOn(on)));
        body.number("brightness").ifPresent(brightness -> steps.add(look -> look.withBrightness(brightness)));
        body.number("speed").ifPresent(speed -> steps.add(look -> look.withSpeed(speed)));
        steps.add(picture(body));
        if (body.has("text") || body.has("clock")) {
            Optional<Text> text = text(body);
            steps.add(look -> text.map(look::withText).orElseGet(look::withoutText));
        }
        return look -> steps.stream().reduce(look, (changed, step) -> step.apply(changed), (first, second) -> second);
    }

    /** Returns whether it names something to show, and does not merely take something away. */
    public static boolean choosesPicture(Body body) {
        return body.text("colour").isPresent()
                || body.number("kelvin").isPresent()
                || body.text("effect").filter(name -> !isNone(name)).isPresent()
                || text(body).isPresent();
    }

    /** A colour alone ends the effect. Beside an effect it is that effect's colour, unless there is a palette's key. */
    private static UnaryOperator<Look> picture(Body body) {
        Optional<Pixel> colour = body.text("colour").map(LookJson::colour);
        Optional<Integer> kelvin = body.number("kelvin")
                .map(LookJson::kelvin)
                .or(() -> body.text("colour").flatMap(Temperatures::parse));
        if (colour.isPresent()
                && kelvin.isPresent()
                && colour.get().toRgb() != Pixel.kelvin(kelvin.get()).toRgb()) {
            throw new IllegalArgumentException("Give a colour or a kelvin, not both.");
        }
        Optional<String> name = body.text("effect").filter(text -> !isNone(text));
        Optional<StockEffect> effect =
                name.filter(text -> !text.equals(OWN_EFFECT)).map(Effects::named);
        Optional<Palette> palette = body.has("palette")
                ? body.text("palette").filter(text -> !text.isBlank()).map(Palette::parse)
                : effect.flatMap(any -> kelvin.map(Pixel::kelvin).or(() -> colour))
                        .map(Palette::of);
        return before -> {
            Look look = kelvin.map(before::withKelvin)
                    .or(() -> colour.map(before::withColour))
                    .orElse(before);
            if (name.isPresent()) {
                look = effect.isPresent()
                        ? look.withEffect(effect.get())
                        : before.effect().map(look::withEffect).orElse(look);
            } else if (body.has("effect")) {
                look = look.withoutEffect();
            } else if (body.has("palette")) {
                look = look.effect().map(look::withEffect).orElse(look.withoutEffect());
            }
            return palette.map(look::withPalette).orElse(look);
        };
    }

    private static boolean isNone(String effect) {
        return List.of("", "off", "none").contains(effect.strip().toLowerCase(Locale.ROOT));
    }

    /** An answer has no place for a warning, so a spelling that may not mean what it seems is refused. */
    public static Pixel colour(String text) {
        Optional<String> doubt = Pixel.parseWarning(text);
        if (doubt.isPresent()) {
            throw new IllegalArgumentException(doubt.get());
        }
        return Pixel.parse(text);
    }

    private static int kelvin(double kelvin) {
        return (int) Math.round(Ranges.check("kelvin", kelvin, 1000, 15_000));
    }

    private static Optional<Text> text(Body body) {
        Optional<String> text = body.text("text").filter(given -> !given.isEmpty());
        Optional<String> clock = body.text("clock").filter(given -> !given.isEmpty());
        if (text.isPresent() && clock.isPresent()) {
            throw new IllegalArgumentException("Give a text or a clock, not both.");
        }
        return text.map(Text::of).or(() -> clock.map(Text::clock));
    }
}
