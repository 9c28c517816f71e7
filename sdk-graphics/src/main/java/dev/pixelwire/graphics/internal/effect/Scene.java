package dev.pixelwire.graphics.internal.effect;

import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.internal.mix.Gradient;
import java.util.List;

/**
 * An effect at one size. It works out each picture from the time alone, never from the picture before, and keeps times
 * in doubles, which stay smooth for years. It takes all its colours from the palette and treats their channels alike,
 * which lets {@link Easel} paint warm white with it too.
 */
public abstract class Scene {
    /** All that a picture depends on, but for the time. */
    public record Setting(int width, int height, List<Pixel> colours, long seed) {}

    final int width;
    final int height;
    final boolean strip;

    /** The size that things are scaled to: the shorter side, or half of a strip. */
    final double size;

    /** A pleasing length for one wave or blob. It grows slower than the size, so that more pixels show more. */
    final double unit;

    /** The palette as it was given. */
    final Gradient colours;

    /** The palette, or a single colour from dark to full, for a picture that would be flat in one colour. */
    final Gradient shades;

    final Chance chance;

    Scene(Setting setting) {
        width = setting.width;
        height = setting.height;
        strip = height == 1;
        size = strip ? width / 2.0 : Math.min(width, height);
        unit = 2.8 * Math.sqrt(Math.max(size, 4));
        colours = new Gradient(setting.colours);
        Pixel first = setting.colours.get(0);
        shades = setting.colours.size() > 1 ? colours : new Gradient(List.of(first.dim(0.2), first.dim(0.65), first));
        chance = new Chance(setting.seed);
    }

    /** Sets every pixel of the frame, row by row, to a packed colour. */
    abstract void paint(long[] frame, double seconds);

    /** Returns the palette's own colours, to be shown in turn. A single colour takes turns with black. */
    static long[] turns(Setting setting) {
        long[] turns = setting.colours.stream().mapToLong(Pixel::packed).toArray();
        return turns.length > 1 ? turns : new long[] {turns[0], 0};
    }

    final void repeatFirstRow(long[] frame) {
        for (int y = 1; y < height; y++) {
            System.arraycopy(frame, 0, frame, y * width, width);
        }
    }

    /** Returns how many things to show if each is to have about this many pixels to itself. */
    final int share(double pixelsEach, int atLeast) {
        return Math.max(atLeast, (int) Math.round(width * height / pixelsEach));
    }
}
