package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.bell;
import static dev.pixelwire.graphics.internal.effect.Curves.ease;
import static dev.pixelwire.graphics.internal.effect.Curves.square;

import dev.pixelwire.graphics.internal.mix.Srgb;
import java.util.Arrays;

/**
 * A scene of small lights on black. Their light adds up, and one that lies between pixels is shared among them, so it
 * glides without flicker. A level is a brightness to the eye, 0 to 1, whose square is the light.
 */
abstract class Sparks extends Scene {
    private final float[] light;
    private final boolean[] lit;
    private final float[] pen = new float[Srgb.CHANNELS];

    Sparks(Setting setting) {
        super(setting);
        light = new float[width * height * Srgb.CHANNELS];
        lit = new boolean[width * height];
    }

    /** Draws the lights. */
    abstract void shine(double seconds);

    @Override
    final void paint(long[] frame, double seconds) {
        Arrays.fill(light, 0);
        Arrays.fill(lit, false);
        shine(seconds);
        for (int i = 0; i < frame.length; i++) {
            frame[i] = lit[i] ? Srgb.pack(light, i * Srgb.CHANNELS) : 0;
        }
    }

    /** Chooses the packed colour of what is drawn next. */
    final void pen(long colour) {
        for (int channel = 0; channel < Srgb.CHANNELS; channel++) {
            pen[channel] = Srgb.of(colour, channel);
        }
    }

    final void pixel(int x, int y, double level) {
        add(x, y, level * level);
    }

    final void dot(double x, double y, double level) {
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        // Eased shares keep a dot sharp for longer than straight ones.
        double right = ease(x - column);
        double lower = level * level * ease(y - row);
        double upper = level * level - lower;
        add(column, row, upper * (1 - right));
        add(column + 1, row, upper * right);
        add(column, row + 1, lower * (1 - right));
        add(column + 1, row + 1, lower * right);
    }

    /** Draws a glow that has faded to nothing at the radius. */
    final void halo(double x, double y, double radius, double level) {
        double scale = 1 / square(radius);
        int right = (int) Math.min(width - 1, x + radius);
        int bottom = (int) Math.min(height - 1, y + radius);
        for (int row = (int) Math.max(0, y - radius + 1); row <= bottom; row++) {
            for (int column = (int) Math.max(0, x - radius + 1); column <= right; column++) {
                pixel(column, row, level * bell((square(column - x) + square(row - y)) * scale));
            }
        }
    }

    private void add(int x, int y, double amount) {
        if (amount > 0 && x >= 0 && x < width && y >= 0 && y < height) {
            int index = y * width + x;
            lit[index] = true;
            for (int channel = 0; channel < Srgb.CHANNELS; channel++) {
                light[index * Srgb.CHANNELS + channel] += pen[channel] * (float) amount;
            }
        }
    }
}
