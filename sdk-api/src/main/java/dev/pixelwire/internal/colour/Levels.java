package dev.pixelwire.internal.colour;

import dev.pixelwire.Channel;
import dev.pixelwire.Gamma;
import java.util.Arrays;
import java.util.List;

/**
 * Gamma, white balance and brightness. The result is a <i>level</i> for each slot of each pixel: the chip's code in the
 * top bits of 24, and a fraction of a step below it.
 */
final class Levels {
    static final int BITS = 24;

    private static final int CEILING_FRACTION_BITS = 8;

    private final Slots slots;
    private final ColourSettings settings;
    private final List<Channel> order;
    private final boolean hasWhite;
    private final boolean hasWarm;
    private final GammaCurve[] curves;

    /** By slot: the level of full light in fixed point, and the lowest level of a value above 0. */
    private final long[] ceilings;

    private final int[] floors;
    private final int[][] tables;
    private GammaCurve whiteCurve = GammaCurve.of(Gamma.NONE, Channel.WHITE);
    private Gamma gamma = Gamma.NONE;
    private double brightness = 1;
    private boolean tablesAreStale = true;

    Levels(Slots slots, ColourSettings settings) {
        this.slots = slots;
        this.settings = settings;
        order = settings.order();
        hasWhite = order.contains(Channel.WHITE);
        hasWarm = order.contains(Channel.WARM_WHITE);
        curves = new GammaCurve[slots.count()];
        Arrays.fill(curves, whiteCurve);
        ceilings = new long[slots.count()];
        floors = new int[slots.count()];
        tables = new int[slots.count()][256];
    }

    static int full(Slots slots, int slot) {
        return slots.maxCode(slot) << (BITS - slots.bits(slot));
    }

    double brightness() {
        return brightness;
    }

    void setBrightness(double brightness) {
        tablesAreStale |= brightness != this.brightness;
        this.brightness = brightness;
    }

    void setGamma(Gamma gamma) {
        if (!gamma.equals(this.gamma)) {
            this.gamma = gamma;
            whiteCurve = GammaCurve.of(gamma, Channel.WHITE);
            Arrays.setAll(curves, slot -> GammaCurve.of(gamma, order.get(slot)));
            tablesAreStale = true;
        }
    }

    /** Returns whether each slot's level would be just its stored top byte. */
    boolean leavesAlone(PixelStore pixels) {
        return brightness == 1 && gamma.equals(Gamma.NONE) && !pixels.isDeep() && !isMixed(pixels);
    }

    private boolean isMixed(PixelStore pixels) {
        return pixels.mayHaveWarm() || (pixels.mayHaveWhite() && !hasWhite);
    }

    void fill(PixelStore pixels, int[][] planes) {
        if (tablesAreStale) {
            makeTables();
        }
        for (int slot = 0; slot < planes.length; slot++) {
            Channel channel = order.get(slot);
            if (isMixed(pixels)) {
                mix(pixels, slot, planes[slot]);
            } else if (channel == Channel.WARM_WHITE) {
                Arrays.fill(planes[slot], 0);
            } else if (!pixels.isDeep()) {
                lookUp(pixels.top(), PixelStore.shiftOf(channel), tables[slot], planes[slot]);
            } else {
                lookUpDeep(pixels.wide(), 2 * PixelStore.shiftOf(channel), slot, planes[slot]);
            }
        }
    }

    private void makeTables() {
        for (int slot = 0; slot < tables.length; slot++) {
            double ceiling = settings.balance().of(order.get(slot)) * brightness * full(slots, slot);
            ceilings[slot] = Math.round(ceiling * (1 << CEILING_FRACTION_BITS));
            floors[slot] = settings.neverBlack() && ceiling > 0 ? 1 << (BITS - slots.bits(slot)) : 0;
            for (int value = 0; value < 256; value++) {
                tables[slot][value] = level(curves[slot].light(value * 257), value, ceilings[slot], floors[slot]);
            }
        }
        tablesAreStale = false;
    }

    private static int level(int light, int value, long ceiling, int floor) {
        return value == 0 ? 0 : Math.max(level(light, ceiling), floor);
    }

    private static int level(int light, long ceiling) {
        int fractionBits = GammaCurve.BITS + CEILING_FRACTION_BITS;
        return (int) ((light * ceiling + (1L << (fractionBits - 1))) >>> fractionBits);
    }

    private static void lookUp(int[] packed, int shift, int[] table, int[] plane) {
        for (int i = 0; i < packed.length; i++) {
            plane[i] = table[(packed[i] >>> shift) & 0xff];
        }
    }

    private void lookUpDeep(long[] pixels, int shift, int slot, int[] plane) {
        int[] light = curves[slot].table();
        long ceiling = ceilings[slot];
        for (int i = 0; i < plane.length; i++) {
            // A mask made from the length spares the JIT a bounds check.
            plane[i] = level(light[(int) (pixels[i] >>> shift) & (light.length - 1)], ceiling);
        }
        int floor = floors[slot];
        for (int i = 0; floor > 0 && i < plane.length; i++) {
            plane[i] = ((pixels[i] >>> shift) & 0xffff) == 0 ? 0 : Math.max(plane[i], floor);
        }
    }

    /** The general case, in which a white that the part lacks is added to the LEDs that it has. */
    private void mix(PixelStore pixels, int slot, int[] plane) {
        Channel channel = order.get(slot);
        boolean isWarm = channel == Channel.WARM_WHITE;
        boolean takesWarm = isWarm || !hasWhite || (channel == Channel.WHITE && !hasWarm);
        int shift = isWarm ? 0 : 2 * PixelStore.shiftOf(channel);
        for (int i = 0; i < plane.length; i++) {
            long pixel = pixels.get(i);
            int own = isWarm ? 0 : (int) (pixel >>> shift) & 0xffff;
            int white = hasWhite ? 0 : (int) (pixel >>> 48);
            int warm = takesWarm ? pixels.warm(i) : 0;
            long light = (long) curves[slot].light(own) + whiteCurve.light(white) + whiteCurve.light(warm);
            plane[i] = level((int) Math.min(GammaCurve.FULL, light), own | white | warm, ceilings[slot], floors[slot]);
        }
    }
}
