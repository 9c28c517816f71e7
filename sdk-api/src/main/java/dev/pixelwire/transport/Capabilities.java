package dev.pixelwire.transport;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.internal.Ranges;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** What a port can produce: the planner's input from the transport's side. */
public final class Capabilities {
    private final List<SampleRate> rates;
    private final int minFrameBytes;
    private final int maxFrameBytes;
    private final int bufferBytes;
    private final IntFunction<String> bufferCure;
    private final boolean needsLeadingReset;
    private final boolean canIdleHigh;
    private final boolean pausesBetweenBytes;
    private final double byteStretchNanos;
    private final Optional<Capabilities> fallback;
    private final String noPlanAdvice;
    private final List<String> warnings;

    private Capabilities(Builder builder) {
        rates = builder.rates;
        minFrameBytes = builder.minFrameBytes;
        maxFrameBytes = builder.maxFrameBytes;
        bufferBytes = builder.bufferBytes;
        bufferCure = builder.bufferCure;
        needsLeadingReset = builder.needsLeadingReset;
        canIdleHigh = builder.canIdleHigh;
        pausesBetweenBytes = builder.pausesBetweenBytes;
        byteStretchNanos = builder.byteStretchNanos;
        fallback = builder.fallback;
        noPlanAdvice = builder.noPlanAdvice;
        warnings = List.copyOf(builder.warnings);
    }

    /** Starts from the rates that the port really produces. Of two equal rates the planner takes the earlier. */
    public static Builder builder(List<SampleRate> rates) {
        return new Builder(rates);
    }

    /** Returns the rates. */
    public List<SampleRate> rates() {
        return rates;
    }

    /** Returns the size that single-wire frames are padded up to. */
    public int minFrameBytes() {
        return minFrameBytes;
    }

    /** Returns the largest frame that the hardware can ever send. */
    public int maxFrameBytes() {
        return maxFrameBytes;
    }

    /** Returns the largest frame that the driver takes as it is set up now. */
    public int bufferBytes() {
        return bufferBytes;
    }

    /** Returns how the user makes the driver take a frame of this size. */
    public String bufferCure(int frameBytes) {
        return bufferCure.apply(frameBytes);
    }

    /** Returns whether single-wire frames must begin with a whole reset. */
    public boolean needsLeadingReset() {
        return needsLeadingReset;
    }

    /** Returns whether the data line can rest high between frames. */
    public boolean canIdleHigh() {
        return canIdleHigh;
    }

    /** Returns whether the port pauses after bytes, so that only a {@linkplain Plan#isGapSafe gap-safe} plan will do. */
    public boolean pausesBetweenBytes() {
        return pausesBetweenBytes;
    }

    /** Returns how much longer than the others the last sample of every byte may last. */
    public double byteStretchNanos() {
        return byteStretchNanos;
    }

    /** Returns what to plan with if these capabilities allow no plan. */
    public Optional<Capabilities> fallback() {
        return fallback;
    }

    /** Returns what the user can change when no rate suits a chip. */
    public String noPlanAdvice() {
        return noPlanAdvice;
    }

    /** Returns the port's part of {@link Plan#warnings}. */
    public List<String> warnings() {
        return warnings;
    }

    /** Collects capabilities. By default frames have no limits and the data line rests low. */
    public static final class Builder {
        private final List<SampleRate> rates;
        private final List<String> warnings = new ArrayList<>();
        private int minFrameBytes;
        private int maxFrameBytes = Integer.MAX_VALUE;
        private int bufferBytes = Integer.MAX_VALUE;
        private IntFunction<String> bufferCure = bytes -> "";
        private boolean needsLeadingReset;
        private boolean canIdleHigh;
        private boolean pausesBetweenBytes;
        private double byteStretchNanos;
        private Optional<Capabilities> fallback = Optional.empty();
        private String noPlanAdvice = "Use a transport with other clock rates.";

        private Builder(List<SampleRate> rates) {
            if (rates.isEmpty()) {
                throw new IllegalArgumentException("A port needs at least one sample rate.");
            }
            this.rates = List.copyOf(rates);
        }

        /** Has shorter single-wire frames padded with samples at rest. */
        public Builder minFrameBytes(int bytes) {
            minFrameBytes = Ranges.check("the smallest frame", bytes, 0, 1 << 20);
            return this;
        }

        /** Sets the hardware's limit on a frame. Leave it out for a signal that the link sends in pieces. */
        public Builder maxFrameBytes(int bytes) {
            maxFrameBytes = Ranges.check("the largest frame", bytes, 1, Integer.MAX_VALUE);
            return this;
        }

        /** Sets a limit on a frame that the user can raise, with the sentence that says how for a given size. */
        public Builder bufferBytes(int bytes, IntFunction<String> cure) {
            bufferBytes = Ranges.check("the buffer", bytes, 0, Integer.MAX_VALUE);
            bufferCure = requireNonNull(cure, "cure");
            return this;
        }

        /** Says that the line may be active before a frame, so that each single-wire frame must begin with a reset. */
        public Builder needsLeadingReset(boolean needed) {
            needsLeadingReset = needed;
            return this;
        }

        /**
         * Says that the link holds the data line high between frames for a {@linkplain Signal#idlesHigh signal that
         * asks}.
         */
        public Builder canIdleHigh(boolean able) {
            canIdleHigh = able;
            return this;
        }

        /** Says that the port pauses after bytes, so that only a gap-safe plan will do. */
        public Builder pausesBetweenBytes(boolean pauses) {
            pausesBetweenBytes = pauses;
            return this;
        }

        /**
         * Says that the port may hold the last sample of every byte up to this much longer, from 0, the default, to a
         * millisecond. A plan then holds with anything from none to all of it, or {@linkplain Plan#warnings warns} of
         * the pulses that run over.
         */
        public Builder byteStretchNanos(double nanos) {
            byteStretchNanos = Ranges.check("the byte stretch in ns", nanos, 0, 1e6);
            return this;
        }

        /**
         * Gives what to plan with, warnings and all, if these capabilities allow no plan. A port that is unsure of
         * itself can thus offer what is certain first, and then what is likely.
         */
        public Builder fallback(Capabilities capabilities) {
            fallback = Optional.of(capabilities);
            return this;
        }

        /** Sets the sentence that says what to change when no rate suits a chip. */
        public Builder noPlanAdvice(String advice) {
            noPlanAdvice = requireNonNull(advice, "advice");
            return this;
        }

        /** Adds a risk that does not stop the strip from opening, with its cure. */
        public Builder warning(String warning) {
            warnings.add(warning);
            return this;
        }

        /** Returns the capabilities. */
        public Capabilities build() {
            return new Capabilities(this);
        }
    }
}
