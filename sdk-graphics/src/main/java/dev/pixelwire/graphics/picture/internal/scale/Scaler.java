package dev.pixelwire.graphics.picture.internal.scale;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.graphics.internal.mix.Srgb;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/** Adds up the light that a picture's rows put on each LED. It keeps no row, so a photo needs next to no memory. */
public final class Scaler implements Rows {
    /** Exif's orientation for a picture that is stored as it is seen. */
    public static final int UPRIGHT = 1;

    private static final int FULL_LIGHT = 1 << 30;
    private static final int[] LIGHT_OF_BYTE = IntStream.range(0, 256)
            .map(value -> Math.round(Srgb.of(257 * value) * FULL_LIGHT))
            .toArray();

    private final Target target;
    private final boolean sideways;
    private final boolean mirrorsColumns;
    private final boolean mirrorsRows;
    private final Axis columns;
    private final Axis rows;

    /** Red, green and blue light times alpha, and alpha, for each LED as the picture is stored. */
    private final double[] sums;

    private final double[] narrowed;

    /** The size is as stored, and the orientation is Exif's. */
    public Scaler(int width, int height, int orientation, Target target) {
        this(width, height, 1, orientation, target);
    }

    /** For pixels that are {@code pixelAspect} times as wide as high. */
    public Scaler(int width, int height, double pixelAspect, int orientation, Target target) {
        this.target = target;
        sideways = orientation >= 5;
        mirrorsColumns = Set.of(2, 3, 7, 8).contains(orientation);
        mirrorsRows = Set.of(3, 4, 6, 7).contains(orientation);
        int across = sideways ? target.height() : target.width();
        int down = sideways ? target.width() : target.height();
        double zoomAcross = across / (width * pixelAspect);
        double zoomDown = down / (double) height;
        if (target.keepsShape()) {
            zoomAcross = target.fills() ? Math.max(zoomAcross, zoomDown) : Math.min(zoomAcross, zoomDown);
            zoomDown = zoomAcross;
        }
        columns = centred(width, width * pixelAspect * zoomAcross, across, mirrorsColumns);
        rows = centred(height, height * zoomDown, down, mirrorsRows);
        sums = new double[4 * target.pixels()];
        narrowed = new double[4 * across];
    }

    /** The picture covers whole LEDs, so that its edges are sharp. An odd margin leaves it left of or above centre. */
    private static Axis centred(int pixels, double size, int leds, boolean mirrored) {
        long span = Math.max(1, Math.round(size));
        long offset = (leds - span) / 2;
        return new Axis(pixels, span, mirrored ? leds - span - offset : offset, leds);
    }

    @Override
    public void put(int y, char[] rgba) {
        if (isSeen(y)) {
            narrow(rgba);
            add(y);
        }
    }

    /** Like {@link #put}, for {@code 0xAARRGGBB}, which is quicker. */
    public void putArgb(int y, int[] argb) {
        if (isSeen(y)) {
            narrow(argb);
            add(y);
        }
    }

    private boolean isSeen(int y) {
        int row = rows.firstLedOf(y);
        return row < rows.leds() && rows.first(row) <= y;
    }

    private void add(int y) {
        for (int row = rows.firstLedOf(y); row < rows.leds() && rows.first(row) <= y; row++) {
            double weight = rows.weight(row, y);
            for (int i = 0; i < narrowed.length; i++) {
                sums[row * narrowed.length + i] += weight * narrowed[i];
            }
        }
    }

    private void narrow(int[] argb) {
        Arrays.fill(narrowed, 0);
        for (int led = 0; led < columns.leds(); led++) {
            int first = columns.first(led);
            int end = columns.end(led);
            // All pixels but the first and the last weigh the same.
            addRun(argb, led, first, Math.min(first + 1, end));
            addRun(argb, led, first + 1, end - 1);
            addRun(argb, led, Math.max(first + 1, end - 1), end);
        }
    }

    private void addRun(int[] argb, int led, int from, int to) {
        long red = 0;
        long green = 0;
        long blue = 0;
        long alpha = 0;
        for (int x = from; x < to; x++) {
            int pixel = argb[x];
            long cover = (pixel >>> 24) & 0xffL;
            red += cover * LIGHT_OF_BYTE[pixel >> 16 & 0xff];
            green += cover * LIGHT_OF_BYTE[pixel >> 8 & 0xff];
            blue += cover * LIGHT_OF_BYTE[pixel & 0xff];
            alpha += cover;
        }
        double weight = columns.weight(led, from) * 257;
        narrowed[4 * led] += weight / FULL_LIGHT * (double) red;
        narrowed[4 * led + 1] += weight / FULL_LIGHT * (double) green;
        narrowed[4 * led + 2] += weight / FULL_LIGHT * (double) blue;
        narrowed[4 * led + 3] += weight * (double) alpha;
    }

    private void narrow(char[] rgba) {
        for (int led = 0; led < columns.leds(); led++) {
            double red = 0;
            double green = 0;
            double blue = 0;
            double alpha = 0;
            for (int x = columns.first(led), end = columns.end(led); x < end; x++) {
                double weight = columns.weight(led, x) * rgba[4 * x + 3];
                red += weight * Srgb.of(rgba[4 * x]);
                green += weight * Srgb.of(rgba[4 * x + 1]);
                blue += weight * Srgb.of(rgba[4 * x + 2]);
                alpha += weight;
            }
            narrowed[4 * led] = red;
            narrowed[4 * led + 1] = green;
            narrowed[4 * led + 2] = blue;
            narrowed[4 * led + 3] = alpha;
        }
    }

    /** Forgets the rows so far. */
    public void clear() {
        Arrays.fill(sums, 0);
    }

    /** Returns the picture, and is ready for the next. */
    public Frame take() {
        char[] rgb = new char[3 * target.pixels()];
        char[] alpha = new char[target.pixels()];
        take(rgb, alpha);
        return new Frame(target, rgb, alpha);
    }

    /** Like {@link #take()}, into a frame that began {@linkplain Frame#transparent transparent}. */
    public void takeInto(Frame frame) {
        take(frame.rgb, requireNonNull(frame.alpha));
    }

    private void take(char[] rgb, char[] alpha) {
        for (int led = 0; led < alpha.length; led++) {
            int from = sumsOf(led);
            alpha[led] = (char) Math.min(FULL, Math.round(sums[from + 3]));
            for (int channel = 0; channel < 3 && alpha[led] > 0; channel++) {
                rgb[3 * led + channel] = value(from + channel, sums[from + 3]);
            }
        }
        clear();
    }

    /** Like {@link #take()}, as packed pixels over black. */
    public void takePacked(long[] frame) {
        for (int led = 0; led < frame.length; led++) {
            int from = sumsOf(led);
            frame[led] = Frame.pack(value(from, FULL), value(from + 1, FULL), value(from + 2, FULL));
        }
        clear();
    }

    private char value(int sum, double alpha) {
        return (char) Srgb.value((float) (sums[sum] / alpha));
    }

    private int sumsOf(int led) {
        int column = sideways ? led / target.width() : led % target.width();
        int row = sideways ? led % target.width() : led / target.width();
        return 4
                * ((mirrorsRows ? rows.leds() - 1 - row : row) * columns.leds()
                        + (mirrorsColumns ? columns.leds() - 1 - column : column));
    }
}
