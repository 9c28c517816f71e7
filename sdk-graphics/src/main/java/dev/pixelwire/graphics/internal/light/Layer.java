package dev.pixelwire.graphics.internal.light;

import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.graphics.StockEffect;
import dev.pixelwire.graphics.Text;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A look's picture, ready to draw.
 *
 * @param kelvin present if the whole picture is one white
 * @param whiteLight that white, as packed light
 * @param effectStart on the zone's own clock, which runs at the look's speed
 * @param textStart in ns
 */
record Layer(
        Look look,
        Effect effect,
        @Nullable Text text,
        OptionalInt kelvin,
        long whiteLight,
        double effectStart,
        long textStart) {
    private Layer(Look look, Effect effect, double effectStart, long textStart) {
        this(
                look,
                effect,
                look.text().orElse(null),
                plainWhite(look),
                Tone.lightOf(look.kelvin().orElse(6500)),
                effectStart,
                textStart);
    }

    private static OptionalInt plainWhite(Look look) {
        return look.effect().isEmpty() && look.text().isEmpty() ? look.kelvin() : OptionalInt.empty();
    }

    static Layer first(Look look, long now) {
        return new Layer(look, effectOf(look), 0, now);
    }

    boolean shows(Look other) {
        return hasBackgroundOf(other) && look.text().equals(other.text());
    }

    private boolean hasBackgroundOf(Look other) {
        return look.effect().equals(other.effect())
                && (look.effect().isPresent()
                        ? look.palette().equals(other.palette())
                        : look.colour().equals(other.colour()) && look.kelvin().equals(other.kelvin()));
    }

    /** Only a stock effect is asked, since an app's own must run on the drawing thread alone. */
    boolean hasComeToStand(double zoneSeconds) {
        return effect instanceof StockEffect stock
                && stock.nextChange(zoneSeconds - effectStart) == Double.POSITIVE_INFINITY;
    }

    /** What has not changed keeps its time, unless the effect is to start anew. */
    Layer then(Look next, boolean startsAnew, double zoneSeconds, long now) {
        return new Layer(
                next,
                hasBackgroundOf(next) ? effect : effectOf(next),
                !startsAnew && look.effect().equals(next.effect()) ? effectStart : zoneSeconds,
                look.text().equals(next.text()) ? textStart : now);
    }

    /** A stock effect keeps working memory, and the app may be drawing it too, so each zone gets a copy. */
    private static Effect effectOf(Look look) {
        Effect effect = look.effect().orElseGet(() -> Effect.of(look.colour()));
        return effect instanceof StockEffect stock
                ? stock.withPalette(look.palette().orElseGet(stock::palette))
                : effect;
    }
}
