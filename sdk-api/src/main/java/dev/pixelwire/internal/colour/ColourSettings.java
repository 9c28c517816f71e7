package dev.pixelwire.internal.colour;

import dev.pixelwire.Channel;
import java.util.List;

/**
 * The colour settings that are fixed while a strip is open.
 *
 * @param ditherIsChosen whether the app has asked for dither or for none
 * @param order the colour to send in each slot
 */
public record ColourSettings(
        Balance balance,
        boolean extractWhite,
        boolean dither,
        boolean ditherIsChosen,
        boolean neverBlack,
        List<Channel> order) {
    /** Factors for the light of red, green and blue. */
    public record Balance(double red, double green, double blue) {
        public static final Balance NEUTRAL = new Balance(1, 1, 1);

        double of(Channel channel) {
            return switch (channel) {
                case RED -> red;
                case GREEN -> green;
                case BLUE -> blue;
                case WHITE, WARM_WHITE -> 1;
            };
        }

        private boolean isNeutral() {
            return red == 1 && green == 1 && blue == 1;
        }
    }

    boolean leavesValuesAlone() {
        return balance.isNeutral() && !neverBlack && !extractsWhite();
    }

    boolean extractsWhite() {
        return extractWhite && order.contains(Channel.WHITE);
    }
}
