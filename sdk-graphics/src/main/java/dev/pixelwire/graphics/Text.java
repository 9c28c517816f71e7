package dev.pixelwire.graphics;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.internal.font.Block;
import dev.pixelwire.graphics.internal.font.ClockText;
import dev.pixelwire.internal.Ranges;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Text as an effect. It draws over what is there, so put a background {@link Effect#under} it. By default it is white
 * and centred, has a dark outline, and scrolls only if it is too wide. A line feed starts a new line. To place it
 * elsewhere than half-way down, draw it on a {@link Matrix#window}.
 */
public final class Text implements Effect {
    /** Where text that does not scroll stands, and how its lines stand to each other. */
    public enum Alignment {
        /** Against the left edge. */
        LEFT,
        /** In the middle. */
        CENTRE,
        /** Against the right edge. */
        RIGHT
    }

    /** One pixel in every four frames at 50 a second, so that the steps are even. */
    private static final double USUAL_SPEED = 12.5;

    /** Keeps a step that is due exactly on a frame from slipping to the next through rounding. */
    private static final double NUDGE = 1e-6;

    private record Fixed(String get) implements Supplier<String> {}

    private final Supplier<String> source;
    private final @Nullable Font font;
    private final Pixel colour;
    private final Alignment alignment;
    private final OptionalDouble scroll;
    private final double outline;

    /** For a low matrix and for a tall one, since one text may be shown on both. */
    private final @Nullable Block[] blocks = new Block[2];

    private boolean stoodStill;

    private Text(
            Supplier<String> source,
            @Nullable Font font,
            Pixel colour,
            Alignment alignment,
            OptionalDouble scroll,
            double outline) {
        this.source = requireNonNull(source, "text");
        this.font = font;
        this.colour = requireNonNull(colour, "colour");
        this.alignment = requireNonNull(alignment, "alignment");
        this.scroll = scroll;
        this.outline = outline;
        stoodStill = scroll.orElse(USUAL_SPEED) == 0;
    }

    /** Returns a fixed text. */
    public static Text of(String text) {
        return of(new Fixed(requireNonNull(text, "text")));
    }

    /** Returns a text that is asked for on every frame, on the drawing thread. */
    public static Text of(Supplier<String> text) {
        return new Text(text, null, Pixel.WHITE, Alignment.CENTRE, OptionalDouble.empty(), 0.85);
    }

    /**
     * Returns the local time, in a pattern of {@link java.time.format.DateTimeFormatter} such as {@code HH:mm}.
     *
     * @throws IllegalArgumentException if the pattern is malformed
     */
    public static Text clock(String pattern) {
        return clock(pattern, Clock.system(ZoneId.systemDefault()));
    }

    /** Like {@link #clock(String)}, with the time and zone of the given clock. */
    public static Text clock(String pattern, Clock clock) {
        return of(new ClockText(pattern, clock));
    }

    /** Returns the text, if it is a fixed one. */
    public Optional<String> fixed() {
        return source instanceof Fixed fixed ? Optional.of(fixed.get()) : Optional.empty();
    }

    /** Returns the pattern, if this is a clock. */
    public Optional<String> clockPattern() {
        return source instanceof ClockText clock ? Optional.of(clock.pattern()) : Optional.empty();
    }

    /** Returns this text in a font. The default is {@link Font#STANDARD}, or {@link Font#SMALL} on under seven rows. */
    public Text withFont(Font font) {
        return new Text(source, requireNonNull(font, "font"), colour, alignment, scroll, outline);
    }

    /** Returns this text in a colour. */
    public Text withColour(Pixel colour) {
        return new Text(source, font, colour, alignment, scroll, outline);
    }

    /** Returns this text with another alignment. */
    public Text withAlignment(Alignment alignment) {
        return new Text(source, font, colour, alignment, scroll, outline);
    }

    /**
     * Returns this text scrolling round and round from the left edge, whether it fits or not, at up to 10,000 pixels a
     * second: leftwards, or rightwards if the speed is negative. At 0 it stands still, and is clipped if too wide.
     */
    public Text withScroll(double pixelsPerSecond) {
        Ranges.check("pixelsPerSecond", pixelsPerSecond, -10_000, 10_000);
        return new Text(source, font, colour, alignment, OptionalDouble.of(pixelsPerSecond), outline);
    }

    /**
     * Returns this text with the pixels round its letters darkened by an amount from 0, not at all, to 1, black. That
     * keeps it legible over a bright background. The default is 0.85.
     */
    public Text withOutline(double darkness) {
        return new Text(source, font, colour, alignment, scroll, Ranges.check("darkness", darkness, 0, 1));
    }

    @Override
    public void draw(Matrix matrix, double seconds) {
        boolean isLow = font == null && matrix.height() < Font.STANDARD.height();
        Font chosen = font != null ? font : isLow ? Font.SMALL : Font.STANDARD;
        String text = requireNonNull(source.get(), "The text's supplier returned null.");
        Block block = blocks[isLow ? 0 : 1];
        if (block == null || !block.isOf(text, chosen.face())) {
            block = new Block(text, chosen.face());
            blocks[isLow ? 0 : 1] = block;
        }
        double indent = switch (alignment) {
            case LEFT -> 0;
            case CENTRE -> 0.5;
            case RIGHT -> 1;
        };
        float shade = (float) (1 - (1 - outline) * (1 - outline));
        double speed = scroll.orElse(block.width() > matrix.width() ? USUAL_SPEED : 0);
        stoodStill = speed == 0;
        if (stoodStill) {
            block.draw(matrix, (long) ((matrix.width() - block.width()) * indent), indent, colour, shade);
        } else {
            long lap = Math.max(matrix.width(), block.width() + 2L * chosen.height());
            long steps = (long) Math.floor(seconds * Math.abs(speed) + NUDGE);
            long left = -Math.floorMod(speed > 0 ? steps : -steps, lap);
            block.draw(matrix, left, indent, colour, shade);
            block.draw(matrix, left + lap, indent, colour, shade);
        }
    }

    /** Two are equal if they have the same settings, and the same fixed text or the same supplier. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text text
                && text.source.equals(source)
                && Objects.equals(text.font, font)
                && text.colour.equals(colour)
                && text.alignment == alignment
                && text.scroll.equals(scroll)
                && Double.compare(text.outline, outline) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, font, colour, alignment, scroll, outline);
    }

    /** A fixed text is a still if it may not scroll, or had no need to when it was last drawn. */
    @Override
    public double nextChange(double seconds) {
        return stoodStill && source instanceof Fixed ? Double.POSITIVE_INFINITY : seconds;
    }
}
