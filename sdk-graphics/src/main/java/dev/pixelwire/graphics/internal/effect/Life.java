package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.ease;
import static dev.pixelwire.graphics.internal.effect.Curves.fraction;
import static dev.pixelwire.graphics.internal.effect.Curves.lerp;
import static dev.pixelwire.graphics.internal.effect.Curves.ramp;

/** The Game of Life, with cells that fade in and out, and cool in colour as they age. A new world is sown for each era,
 * so that any moment is at most one era's generations from a known start. A strip sees a world edge-on. */
public final class Life extends Scene {
    public static final Recipe RECIPE = new Recipe(
            "life", "Conway's Game of Life, sown afresh as it settles", "#6020d0 #2060ff #00c8e0 #80ffb0", Life::new);

    private static final double GENERATIONS_PER_SECOND = 4;
    private static final int ERA = 160;
    private static final int FADE = 4;

    /** The tables are indexed by a cell's last three generations, with the newest in the lowest bit. */
    private static final int MEMORY = 0b111;

    private static final double[] GLOW = {0, 1, 0.3, 0.95, 0.1, 1, 0.3, 0.85};
    private static final double[] YOUTH = {0, 1, 0.1, 0.65, 0, 0.85, 0.05, 0.35};

    private final LifeWorld world;

    private Life(Setting setting) {
        super(setting);
        world = new LifeWorld(width, height, chance);
    }

    @Override
    void paint(long[] frame, double seconds) {
        double generations = seconds * GENERATIONS_PER_SECOND + FADE;
        double inEra = ERA * fraction(generations / ERA);
        world.goTo((long) Math.floor(generations / ERA), (int) inEra + 1);
        double part = ease(fraction(inEra));
        double dusk = ramp(0, FADE / 2.0, inEra) * ramp(ERA, ERA - FADE, inEra);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                frame[y * width + x] = strip
                        ? column(x, part, dusk)
                        : colours.at(look(YOUTH, x, y, part), look(GLOW, x, y, part) * dusk);
            }
        }
    }

    /** One cell would only blink; a whole column's swell, spread and dwindle as a colony. */
    private long column(int x, double part, double dusk) {
        double crowd = 0;
        double births = 0;
        for (int y = 0; y < LifeWorld.MIN_SIDE; y++) {
            crowd += look(GLOW, x, y, part);
            births += look(YOUTH, x, y, part);
        }
        return colours.at((births - 0.6) / 3.4, ramp(-0.8, 4.5, crowd) * dusk);
    }

    private double look(double[] table, int x, int y, double part) {
        int history = world.history(x, y);
        return lerp(table[history >> 1 & MEMORY], table[history & MEMORY], part);
    }
}
