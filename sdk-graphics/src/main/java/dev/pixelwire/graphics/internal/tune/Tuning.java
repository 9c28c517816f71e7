package dev.pixelwire.graphics.internal.tune;

import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.graphics.Palette;
import dev.pixelwire.graphics.StockEffect;
import org.jspecify.annotations.Nullable;

/** The colours that a user asked of an effect: one colour, a palette, or neither for the effect's own. */
public record Tuning(@Nullable Pixel colour, @Nullable Palette palette) {
    public static final Tuning NONE = new Tuning(null, null);

    public Tuning {
        if (colour != null && palette != null) {
            throw new IllegalArgumentException("Give an effect a palette or a colour, not both.");
        }
    }

    public StockEffect applyTo(StockEffect effect) {
        if (colour != null) {
            return effect.withColour(colour);
        }
        return palette == null ? effect : effect.withPalette(palette);
    }

    public Look applyTo(Look look) {
        Palette colours = colour == null ? palette : Palette.of(colour);
        return colours == null ? look : look.withPalette(colours);
    }
}
