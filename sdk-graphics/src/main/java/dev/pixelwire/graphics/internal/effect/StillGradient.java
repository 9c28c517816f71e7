package dev.pixelwire.graphics.internal.effect;

/** The palette from the first pixel to the last, or from left to right. */
public final class StillGradient extends Scene {
    public static final Recipe RECIPE = new Recipe(
            "gradient",
            "The palette from end to end, standing still",
            "sunset",
            StillGradient::new,
            seconds -> Double.POSITIVE_INFINITY);

    private StillGradient(Setting setting) {
        super(setting);
    }

    @Override
    void paint(long[] frame, double seconds) {
        for (int x = 0; x < width; x++) {
            frame[x] = shades.at(width == 1 ? 1 : x / (width - 1.0), 1);
        }
        repeatFirstRow(frame);
    }
}
