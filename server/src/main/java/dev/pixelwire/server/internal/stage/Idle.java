package dev.pixelwire.server.internal.stage;

import dev.pixelwire.Matrix;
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
        Effect endless = lap > 0 && Double.isFinite(lap) ? new Laps(effect, lap) : effect;
        return new Idle(nameOf(effect), DARK.look.withOn(true).withEffect(endless), false);
    }

    /** An effect that starts again when it ends. */
    private record Laps(Effect effect, double lap) implements Effect {
        @Override
        public void draw(Matrix matrix, double seconds) {
            effect.draw(matrix, seconds % lap);
        }

        @Override
        public double nextChange(double seconds) {
            double within = seconds % lap;
            return seconds + (Math.min(effect.nextChange(within), lap) - within);
        }
    }

    public static String nameOf(Effect effect) {
        return effect instanceof StockEffect stock ? stock.name() : "an effect";
    }
}
