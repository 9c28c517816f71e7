package dev.pixelwire.graphics;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.internal.effect.Easel;
import dev.pixelwire.graphics.internal.effect.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of the {@link Effects}. It covers the whole matrix, and its picture depends only on the size, the time, the
 * palette and the seed. Its settings are immutable, but it keeps working memory for the last 16 sizes that it drew,
 * and so makes no garbage.
 */
public final class StockEffect implements Effect {
    private static final int MOST_SIZES = 16;

    private final Recipe recipe;
    private final Palette palette;
    private final long seed;
    private final List<Easel> easels = new ArrayList<>();

    StockEffect(Recipe recipe) {
        this(recipe, Palette.parse(recipe.palette()), 0);
    }

    private StockEffect(Recipe recipe, Palette palette, long seed) {
        this.recipe = recipe;
        this.palette = palette;
        this.seed = seed;
    }

    /** Returns the name that {@link Effects#named} knows it by. */
    public String name() {
        return recipe.name();
    }

    /** Returns what it looks like, in a few words. */
    public String description() {
        return recipe.description();
    }

    /** Returns the colours that it is drawn in. */
    public Palette palette() {
        return palette;
    }

    /** Returns this effect in the colours of a palette. */
    public StockEffect withPalette(Palette palette) {
        return new StockEffect(recipe, requireNonNull(palette, "palette"), seed);
    }

    /** Returns this effect in one colour and its darker shades, in place of a palette. */
    public StockEffect withColour(Pixel colour) {
        return withPalette(Palette.of(colour));
    }

    /** Returns this effect with other random choices, if it makes any. The default seed is 0. */
    public StockEffect withSeed(long seed) {
        return new StockEffect(recipe, palette, seed);
    }

    @Override
    public void draw(Matrix matrix, double seconds) {
        if (!Double.isFinite(seconds)) {
            throw new IllegalArgumentException("seconds must be finite, but is " + seconds + ".");
        }
        easelFor(matrix).draw(matrix, seconds);
    }

    private Easel easelFor(Matrix matrix) {
        for (int i = 0; i < easels.size(); i++) {
            if (easels.get(i).fits(matrix)) {
                return easels.get(i);
            }
        }
        if (easels.size() == MOST_SIZES) {
            easels.remove(0);
        }
        Easel easel = new Easel(recipe, matrix, palette.colours(), seed);
        easels.add(easel);
        return easel;
    }

    @Override
    public double nextChange(double seconds) {
        return recipe.nextChange().applyAsDouble(seconds);
    }

    /** Two are equal if they draw the same. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StockEffect effect
                && effect.name().equals(name())
                && effect.palette.equals(palette)
                && effect.seed == seed;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name(), palette, seed);
    }

    @Override
    public String toString() {
        return name();
    }
}
