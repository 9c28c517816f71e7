package dev.pixelwire.graphics.picture.internal.scale;

/**
 * Says, along one direction, which of a picture's pixels fall on each LED and with what weight. Shrinking averages by
 * area. Enlarging takes the nearest pixel, so that pixel art stays crisp.
 */
final class Axis {
    private final int[] first;
    private final int[] end;
    private final double[] firstWeight;
    private final double[] lastWeight;
    private final double innerWeight;

    /** The picture's {@code pixels} are spread over {@code span} LEDs from {@code offset} on, which may overhang. */
    Axis(int pixels, long span, long offset, int leds) {
        first = new int[leds];
        end = new int[leds];
        firstWeight = new double[leds];
        lastWeight = new double[leds];
        innerWeight = span / (double) pixels;
        for (int led = 0; led < leds; led++) {
            long cell = led - offset;
            if (cell < 0 || cell >= span) {
                first[led] = cell < 0 ? 0 : pixels;
                end[led] = first[led];
            } else if (span >= pixels) {
                first[led] = (int) ((2 * cell + 1) * pixels / (2 * span));
                end[led] = first[led] + 1;
                firstWeight[led] = 1;
            } else {
                // In these units a pixel is span long, and an LED pixels long.
                long from = cell * pixels;
                long to = from + pixels;
                first[led] = (int) (from / span);
                end[led] = (int) ((to + span - 1) / span);
                firstWeight[led] = ((first[led] + 1L) * span - from) / (double) pixels;
                lastWeight[led] = (to - (end[led] - 1L) * span) / (double) pixels;
            }
        }
    }

    int leds() {
        return first.length;
    }

    int first(int led) {
        return first[led];
    }

    int end(int led) {
        return end[led];
    }

    double weight(int led, int pixel) {
        return pixel == first[led] ? firstWeight[led] : pixel == end[led] - 1 ? lastWeight[led] : innerWeight;
    }

    /** Returns the first LED that ends after this pixel. */
    int firstLedOf(int pixel) {
        int low = 0;
        int high = leds();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end[middle] > pixel) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
