package dev.pixelwire.sim.internal.window;

import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import java.util.List;
import java.util.Locale;

/** What a window shows. It reads the chains when asked, so that the sender never calls, or waits for, a painter. */
public final class Scene {
    private static final long RATE_NANOS = 1_000_000_000;

    private final List<ChainSpan> spans;
    private final Layout layout;
    private final double wireRate;
    private long countedAt;
    private long counted = -1;
    private double rate;

    /** The wire's rate is the most frames a second that the slowest output can carry. */
    public Scene(List<ChainSpan> spans, Layout layout, double wireRate) {
        this.spans = spans;
        this.layout = layout;
        this.wireRate = wireRate;
    }

    Layout layout() {
        return layout;
    }

    String title() {
        List<String> parts = spans.stream()
                .map(span -> span.chain().chip().partNumber())
                .distinct()
                .toList();
        return "Pixelwire: " + length() + " × " + String.join(", ", parts);
    }

    private int length() {
        return spans.stream().mapToInt(ChainSpan::length).sum();
    }

    /** Returns a number that changes whenever any chain latches. */
    long latches() {
        return spans.stream().mapToLong(span -> span.chain().frames()).sum();
    }

    /** Returns the colour of each place, or {@link Glow#NO_LED}. */
    int[] colours() {
        Pixel[] strip = new Pixel[length()];
        for (ChainSpan span : spans) {
            span.copyTo(strip);
        }
        int[] colours = new int[layout.places()];
        for (int place = 0; place < colours.length; place++) {
            int index = layout.indexAt().applyAsInt(place);
            colours[place] = index == Pixels.GAP
                    ? Glow.NO_LED
                    : strip[index].red() << 16 | strip[index].green() << 8 | strip[index].blue();
        }
        return colours;
    }

    /** Returns the frame rate over the last second or so, and the current. For one thread. */
    String status(long now) {
        if (counted < 0 || now - countedAt >= RATE_NANOS) {
            long frames = spans.stream()
                    .mapToLong(span -> span.chain().frames())
                    .max()
                    .orElseThrow();
            rate = counted < 0 ? 0 : (frames - counted) * 1e9 / (now - countedAt);
            counted = frames;
            countedAt = now;
        }
        double milliamps =
                spans.stream().mapToDouble(span -> span.chain().milliamps()).sum();
        return String.format(
                Locale.ROOT, "%.0f frames a second (the wire can carry %,.0f)    %,.0f mA", rate, wireRate, milliamps);
    }
}
