package dev.pixelwire.server.internal.stage;

import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.graphics.StockEffect;

/**
 * How the light starts, and what it goes back to when it is released.
 *
 * @param holds whether senders' last frames stay in its place
 */
public record Idle(String name, Look look, boolean holds) {
    /** Off, so that switching it on gives light. */
    public static final Idle DARK =
            new Idle("dark", Look.DARK.withColour(Pixel.WHITE).withOn(false), false);

    /** On, so that switching it off ends what is held. */
    public static final Idle HOLD = new Idle("hold", Look.DARK, true);

    public static Idle of(Pixel colour) {
        return new Idle(colour.toString(), Look.DARK.withColour(colour), false);
    }

    public static Idle of(Effect effect) {
        double lap = effect.duration();
        Effect endless =
                !(lap > 0 && Double.isFinite(lap)) ? effect : (matrix, seconds) -> effect.draw(matrix, seconds % lap);
        return new Idle(nameOf(effect), DARK.look.withOn(true).withEffect(endless), false);
    }

    public static String nameOf(Effect effect) {
        return effect instanceof StockEffect stock ? stock.name() : "an effect";
    }
}
