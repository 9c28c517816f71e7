package dev.pixelwire.graphics.internal.effect;

/** Every third pixel is lit, and they step along. The palette lies once along the way. */
public final class Theatre extends Slanted {
    private static final Beat BEAT = new Beat(0.125);
    private static final int SPACING = 3;

    public static final Recipe RECIPE =
            new Recipe("theatre", "A theatre chase: every third light, marching", "#ffc060", Theatre::new, BEAT::next);

    private Theatre(Setting setting) {
        super(setting);
    }

    @Override
    void paintDiagonal(long[] diagonal, double seconds) {
        int lit = Math.floorMod(BEAT.step(seconds), SPACING);
        for (int i = 0; i < diagonal.length; i++) {
            diagonal[i] = i % SPACING == lit ? colours.at(i / Math.max(1.0, diagonal.length - 1), 1) : 0;
        }
    }
}
