package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.sim.internal.Resolution;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Times a line without knowing its part, and writes the result as the signal of a plugin. */
final class MeasuredTiming implements Line {
    /** No part has a pulse this short. */
    private static final double GLITCH_NANOS = 80;

    private static final long LONGEST_RESET_NANOS = 500_000_000;

    /** The bits whose highs have one length. */
    private record Bits(Span high, Span low) {
        Bits() {
            this(new Span(), new Span());
        }
    }

    private final Resolution resolution;
    private final boolean clocked;
    private final boolean restsHigh;
    private final Bits[] byHighNanos = new Bits[(int) Overview.REST_NANOS + 1];
    private final Span periods = new Span();
    private final Span rests = new Span();
    private double highNanos;
    private double lastRestNanos;

    MeasuredTiming(Wires wires, Resolution resolution) {
        this.resolution = resolution;
        clocked = wires.clock() != null;
        restsHigh = !clocked && wires.data().restsHigh(false);
    }

    @Override
    public void begin(boolean high, double startNanos, double nanos) {}

    @Override
    public void run(boolean high, boolean data, double startNanos, double nanos) {
        if (high != restsHigh) {
            highNanos = nanos;
            return;
        }
        boolean isRest = nanos > Math.max(Overview.REST_NANOS, clocked ? 32 * highNanos : 0);
        if (isRest) {
            rests.add(nanos);
        } else if (clocked && highNanos > 0) {
            periods.add(highNanos + nanos);
        }
        if (!clocked && Math.min(highNanos, nanos) >= GLITCH_NANOS && highNanos <= Overview.REST_NANOS) {
            int place = (int) highNanos;
            if (byHighNanos[place] == null) {
                byHighNanos[place] = new Bits();
            }
            byHighNanos[place].high().add(highNanos);
            if (!isRest) {
                byHighNanos[place].low().add(nanos);
            }
        }
    }

    @Override
    public void end(boolean high, boolean data, double startNanos, double nanos) {
        lastRestNanos = high == restsHigh && nanos > Overview.REST_NANOS ? nanos : 0;
    }

    Optional<String> text() {
        return clocked ? twoWire() : singleWire();
    }

    private long shortestRest() {
        return Math.min(LONGEST_RESET_NANOS, (long) ((rests.count > 0 ? rests.shortest : lastRestNanos) * 0.9));
    }

    private Optional<String> twoWire() {
        if (periods.count == 0) {
            return Optional.empty();
        }
        long fastest = hertz(Math.max(periods.shortest - resolution.doubtNanos(), periods.shortest / 2));
        String clock = "TwoWire.of(" + number(fastest) + ", " + number(Math.min(fastest, hertz(periods.mean())))
                + ") // the fastest that the clock may have been, and its mean\n";
        return Optional.of(
                shortestRest() == 0
                        ? clock
                        : clock + "        // If a rest latches the part: .withLatchPause(Duration.ofNanos("
                                + number(shortestRest()) + "))\n");
    }

    private static long hertz(double periodNanos) {
        return Math.max(1, Math.min(1_000_000_000, Math.round(1e9 / periodNanos)));
    }

    private Optional<String> singleWire() {
        NavigableMap<Integer, Bits> seen = new TreeMap<>();
        for (int nanos = 0; nanos < byHighNanos.length; nanos++) {
            if (byHighNanos[nanos] != null) {
                seen.put(nanos, byHighNanos[nanos]);
            }
        }
        if (seen.isEmpty()
                || seen.lastKey() - seen.firstKey() < Math.max(1.5 * resolution.stepNanos(), 0.3 * seen.firstKey())) {
            return Optional.empty();
        }
        int middle = (seen.firstKey() + seen.lastKey()) / 2;
        Bits zero = sum(seen.headMap(middle, true));
        Bits one = sum(seen.tailMap(middle, false));
        // The highs of noise have every length, and those of bits two.
        if (zero.low().count == 0 || one.low().count == 0 || one.high().shortest < 1.1 * zero.high().longest) {
            return Optional.empty();
        }
        long border = Math.round((zero.high().longest + one.high().shortest) / 2);
        long reset = shortestRest();
        return Optional.of("SingleWire.builder()\n"
                + "        .zero(" + window(zero.high(), 1, border) + ", " + window(zero.low(), 1, Long.MAX_VALUE)
                + ")" + means(zero)
                + "        .one(" + window(one.high(), border, Long.MAX_VALUE) + ", "
                + window(one.low(), 1, Long.MAX_VALUE) + ")" + means(one)
                + (reset > Math.max(zero.low().longest, one.low().longest)
                        ? "        .reset(Duration.ofNanos(" + number(reset)
                                + ")) // just under the shortest rest; less may do\n"
                        : "        .reset(Duration.ofNanos(300_000)) // a guess: the recording shows no rest\n")
                + (restsHigh ? "        .inverted()\n" : "")
                + "        .build()\n");
    }

    /** Many coarse readings average to a finer one. */
    private static String means(Bits bits) {
        return " // means: " + Math.round(bits.high().mean()) + ", "
                + Math.round(bits.low().mean()) + "\n";
    }

    private static Bits sum(Map<Integer, Bits> some) {
        Bits sum = new Bits();
        for (Bits bits : some.values()) {
            sum.high().add(bits.high());
            sum.low().add(bits.low());
        }
        return sum;
    }

    /** Holds all that the pulses may have been. */
    private String window(Span span, long least, long most) {
        return "Window.nanos(" + Math.max(least, (long) Math.floor(span.shortest - resolution.stepNanos())) + ", "
                + Math.min(most, (long) Math.ceil(span.longest + resolution.stepNanos())) + ")";
    }

    private static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value).replace(',', '_');
    }
}
