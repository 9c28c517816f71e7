package dev.pixelwire.graphics.internal.light;

import dev.pixelwire.Channel;
import dev.pixelwire.Gamma;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import java.util.OptionalInt;

/** How a screen colour becomes the light of one output's LEDs, at 16 bits: by its gamma, and on its whites. */
final class Tone {
    private static final int FULL = 0xffff;

    /** A gamma as tables, which outputs share. */
    static final class Curves {
        private final char[] red;
        private final char[] green;
        private final char[] blue;

        /** With {@code neverBlack}, every value above 0 keeps some light. */
        Curves(Gamma gamma, boolean neverBlack) {
            int least = neverBlack ? 1 : 0;
            green = table(gamma, Channel.GREEN, least);
            red = isLikeGreen(gamma, Channel.RED) ? green : table(gamma, Channel.RED, least);
            blue = isLikeGreen(gamma, Channel.BLUE) ? green : table(gamma, Channel.BLUE, least);
        }

        private static boolean isLikeGreen(Gamma gamma, Channel channel) {
            return gamma.light(channel, 0.5) == gamma.light(Channel.GREEN, 0.5);
        }

        private static char[] table(Gamma gamma, Channel channel, int least) {
            char[] table = new char[FULL + 1];
            for (int value = 1; value <= FULL; value++) {
                table[value] = (char) Math.max(least, Math.round(FULL * gamma.light(channel, value / (double) FULL)));
            }
            return table;
        }

        long light(long colour) {
            return (long) green[(int) (colour >>> 48)] << 48
                    | (long) red[(int) (colour >>> 32) & FULL] << 32
                    | (long) green[(int) (colour >>> 16) & FULL] << 16
                    | blue[(int) colour & FULL];
        }

        int whiteLight(int value) {
            return green[value];
        }
    }

    /** A white LED's light as shares of red, green and blue. None is 0, so that each can be divided by. */
    private record Tint(int kelvin, double red, double green, double blue) {
        static Tint of(int kelvin) {
            Pixel seen = Pixel.kelvin(kelvin);
            return new Tint(kelvin, light(seen.red16()), light(seen.green16()), light(seen.blue16()));
        }

        private static double light(int value) {
            return Math.max(1e-9, Gamma.SRGB.light(Channel.GREEN, value / (double) FULL));
        }
    }

    private final Curves curves;
    private final boolean hasWhite;
    private final boolean hasWarm;
    private final Tint cool;
    private final Tint warm;

    Tone(Plan plan, Curves curves) {
        this.curves = curves;
        hasWhite = plan.channelOrder().contains(Channel.WHITE);
        hasWarm = hasWhite && plan.channelOrder().contains(Channel.WARM_WHITE);
        cool = Tint.of(plan.chip().whiteKelvin().orElse(6500));
        warm = hasWarm ? Tint.of(plan.chip().warmWhiteKelvin().orElseThrow()) : cool;
    }

    Curves curves() {
        return curves;
    }

    boolean hasWhite() {
        return hasWhite;
    }

    /** Returns a temperature as packed light, on the same terms as the whites' tints whatever the output's gamma. */
    static long lightOf(int kelvin) {
        Tint tint = Tint.of(kelvin);
        return Math.round(FULL * tint.red) << 32 | Math.round(FULL * tint.green) << 16 | Math.round(FULL * tint.blue);
    }

    /**
     * Moves as much of a pixel's red, green and blue as their tints allow to the whites. A pixel that names a white
     * itself is left as it is, and a temperature between those of two whites is made of them alone.
     */
    void moveToWhites(Frame frame, int index, OptionalInt kelvin) {
        long light = frame.packed[index];
        if (light >>> 48 != 0 || frame.warm[index] != 0) {
            return;
        }
        int red = (int) (light >>> 32) & FULL;
        int green = (int) (light >>> 16) & FULL;
        int blue = (int) light & FULL;
        double warmth = warmthOf(red, blue);
        double ofRed = cool.red + (warm.red - cool.red) * warmth;
        double ofGreen = cool.green + (warm.green - cool.green) * warmth;
        double ofBlue = cool.blue + (warm.blue - cool.blue) * warmth;
        double white = Math.min(FULL, Math.min(red / ofRed, Math.min(green / ofGreen, blue / ofBlue)));
        boolean isPure = kelvin.isPresent() && kelvin.getAsInt() >= warm.kelvin && kelvin.getAsInt() <= cool.kelvin;
        long rest = Math.round(red - white * ofRed) << 32
                | Math.round(green - white * ofGreen) << 16
                | Math.round(blue - white * ofBlue);
        frame.packed[index] = Math.round(white * (1 - warmth)) << 48 | (isPure ? 0 : rest);
        frame.setWarm(index, (int) Math.round(white * warmth));
    }

    /** The warm white's share of the mix that has this colour's ratio of blue to red, or comes nearest to it. */
    private double warmthOf(int red, int blue) {
        double tooBlue = cool.blue * red - cool.red * blue;
        double tooRed = warm.red * blue - warm.blue * red;
        return !hasWarm || tooBlue <= 0 ? 0 : tooRed <= 0 ? 1 : tooBlue / (tooBlue + tooRed);
    }
}
