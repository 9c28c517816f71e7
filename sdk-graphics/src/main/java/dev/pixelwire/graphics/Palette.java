package dev.pixelwire.graphics;

import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.internal.mix.Gradient;
import dev.pixelwire.graphics.internal.mix.Palettes;
import dev.pixelwire.internal.Ranges;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Evenly spaced sRGB colours with smooth steps between them, for effects and gradients. It is immutable. */
public final class Palette {
    private final List<Pixel> colours;
    private final Gradient gradient;
    private final Gradient warmWhites;

    private Palette(List<Pixel> colours) {
        if (colours.isEmpty()) {
            throw new IllegalArgumentException("A palette needs at least one colour.");
        }
        this.colours = colours;
        gradient = new Gradient(colours);
        warmWhites = new Gradient(Gradient.warmWhites(colours));
    }

    /** Returns a palette of one or more colours. Effects that show heat or depth take them from dark to bright. */
    public static Palette of(Pixel... colours) {
        return new Palette(List.of(colours));
    }

    /** Returns the names of the stock palettes. */
    public static List<String> names() {
        return Palettes.names();
    }

    /**
     * Returns a stock palette. Letter case is free.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    public static Palette named(String name) {
        return new Palette(Palettes.named(name));
    }

    /**
     * Reads a stock palette's name, or colours as {@link Pixel#parse} takes them with commas, spaces or semicolons
     * between: {@code navy,#f80,white}. Colours written as numbers need spaces or semicolons: {@code 255,0,0 0,0,255}.
     *
     * @throws IllegalArgumentException if the text is neither
     */
    public static Palette parse(String text) {
        return new Palette(Palettes.parse(text));
    }

    /** Returns the colour at a position from 0, the first colour, to 1, the last. */
    public Pixel at(double position) {
        double place = Ranges.check("position", position, 0, 1) * (colours.size() - 1);
        int stop = (int) place;
        return colours.get(stop).blend(colours.get(Math.min(stop + 1, colours.size() - 1)), place - stop);
    }

    List<Pixel> colours() {
        return colours;
    }

    Gradient warmWhites() {
        return warmWhites;
    }

    Gradient gradient() {
        return gradient;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Palette palette && palette.colours.equals(colours);
    }

    @Override
    public int hashCode() {
        return colours.hashCode();
    }

    /** Returns the colours, as {@link #parse} reads them. */
    @Override
    public String toString() {
        return colours.stream().map(Pixel::toString).collect(Collectors.joining(" "));
    }
}
