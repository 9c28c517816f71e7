package dev.pixelwire.graphics;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Pixel;
import dev.pixelwire.internal.Ranges;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a zone of a {@link Light} shows: a colour, a white or an effect, perhaps with text over it. It is immutable.
 * Switching off and dimming keep all the rest.
 */
public final class Look {
    /** On and at full brightness, but black: how a light starts. */
    public static final Look DARK = new Look(true, 1, Pixel.BLACK, OptionalInt.empty(), null, null, 1, null);

    private final boolean on;
    private final double brightness;
    private final Pixel colour;
    private final OptionalInt kelvin;
    private final @Nullable Effect effect;
    private final @Nullable Palette palette;
    private final double speed;
    private final @Nullable Text text;

    private Look(
            boolean on,
            double brightness,
            Pixel colour,
            OptionalInt kelvin,
            @Nullable Effect effect,
            @Nullable Palette palette,
            double speed,
            @Nullable Text text) {
        this.on = on;
        this.brightness = brightness;
        this.colour = colour;
        this.kelvin = kelvin;
        this.effect = effect;
        this.palette = palette;
        this.speed = speed;
        this.text = text;
    }

    /** Returns this look switched on or off. */
    public Look withOn(boolean on) {
        return new Look(on, brightness, colour, kelvin, effect, palette, speed, text);
    }

    /** Returns this look at a brightness of 0 to 1, in steps that are even to the eye: 0.5 is about a fifth of the light. */
    public Look withBrightness(double brightness) {
        return new Look(on, Ranges.check("brightness", brightness, 0, 1), colour, kelvin, effect, palette, speed, text);
    }

    /** Returns this look in one screen (sRGB) colour, which ends any effect. */
    public Look withColour(Pixel colour) {
        return new Look(on, brightness, requireNonNull(colour, "colour"), OptionalInt.empty(), null, null, speed, text);
    }

    /** Returns this look in a white of 1,000 to 15,000 K, which ends any effect. */
    public Look withKelvin(int kelvin) {
        return new Look(on, brightness, Pixel.kelvin(kelvin), OptionalInt.of(kelvin), null, null, speed, text);
    }

    /**
     * Returns this look with an effect or a picture, in its own colours. The effect that is showing already goes on, and
     * any other starts from its beginning. One that ends keeps its last picture; a {@link StockEffect} that has come to
     * stand, such as a sunrise, starts anew when its zone is switched on.
     */
    public Look withEffect(Effect effect) {
        return new Look(on, brightness, colour, kelvin, requireNonNull(effect, "effect"), null, speed, text);
    }

    /** Returns this look back in its colour or white. */
    public Look withoutEffect() {
        return new Look(on, brightness, colour, kelvin, null, null, speed, text);
    }

    /**
     * Returns this look with its effect in the colours of a palette; for one colour, pass {@link Palette#of}. Only a
     * {@link StockEffect} heeds it, and the next effect, colour or white ends it.
     */
    public Look withPalette(Palette palette) {
        return new Look(on, brightness, colour, kelvin, effect, requireNonNull(palette, "palette"), speed, text);
    }

    /** Returns this look with its effects at a multiple of their speed, 0.001 to 1,000. */
    public Look withSpeed(double speed) {
        return new Look(
                on, brightness, colour, kelvin, effect, palette, Ranges.check("speed", speed, 0.001, 1000), text);
    }

    /** Returns this look with text over its colour or effect. */
    public Look withText(Text text) {
        return new Look(on, brightness, colour, kelvin, effect, palette, speed, requireNonNull(text, "text"));
    }

    /** Returns this look with no text. */
    public Look withoutText() {
        return new Look(on, brightness, colour, kelvin, effect, palette, speed, null);
    }

    /** Returns whether it is switched on. */
    public boolean isOn() {
        return on;
    }

    /** Returns the brightness, 0 to 1. */
    public double brightness() {
        return brightness;
    }

    /** Returns the colour that shows while there is no effect; for a white, as on a screen. */
    public Pixel colour() {
        return colour;
    }

    /** Returns the white's temperature, if the colour was given as one. */
    public OptionalInt kelvin() {
        return kelvin;
    }

    /** Returns the effect or picture, as it was given. */
    public Optional<Effect> effect() {
        return Optional.ofNullable(effect);
    }

    /** Returns the palette that replaces the effect's own. */
    public Optional<Palette> palette() {
        return Optional.ofNullable(palette);
    }

    /** Returns the effect's speed; 1 is its own. */
    public double speed() {
        return speed;
    }

    /** Returns the text. */
    public Optional<Text> text() {
        return Optional.ofNullable(text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Look look
                && look.on == on
                && look.brightness == brightness
                && look.colour.equals(colour)
                && look.kelvin.equals(kelvin)
                && Objects.equals(look.effect, effect)
                && Objects.equals(look.palette, palette)
                && look.speed == speed
                && Objects.equals(look.text, text);
    }

    @Override
    public int hashCode() {
        return Objects.hash(on, brightness + 0.0, colour, kelvin, effect, palette, speed, text);
    }

    @Override
    public String toString() {
        String picture = kelvin.isPresent() ? kelvin.getAsInt() + "K" : colour.toString();
        return (effect == null ? picture : effect + (palette == null ? "" : " in " + palette))
                + (speed == 1 ? "" : ", speed " + Ranges.plain(speed))
                + (text == null ? "" : ", with text")
                + ", brightness " + Ranges.plain(brightness) + (on ? "" : ", off");
    }
}
