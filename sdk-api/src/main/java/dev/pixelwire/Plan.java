package dev.pixelwire;

import dev.pixelwire.chip.Window;
import dev.pixelwire.internal.colour.Slots;
import dev.pixelwire.internal.plan.TimedPulse;
import dev.pixelwire.internal.plan.Waveform;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.SampleRate;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The waveform that satisfies both a chip and a port, chosen before anything is sent. A plan for a {@link
 * dev.pixelwire.transport.ColourPort} has no waveform.
 */
public final class Plan {
    final @Nullable Waveform waveform;
    final Slots slots;
    final int stillCopies;
    private final Planning request;
    private final ChipSettings settings;
    private final List<Channel> channelOrder;
    private final Optional<Duration> refreshWithin;
    private final List<Pulse> pulses;
    private final List<String> warnings;

    Plan(Planning request, Planning.Outcome outcome, List<Channel> channelOrder) {
        this.request = request;
        this.channelOrder = channelOrder;
        waveform = outcome.waveform();
        slots = outcome.slots();
        settings = outcome.settings();
        stillCopies = outcome.stillCopies();
        refreshWithin = outcome.refreshWithin();
        pulses = waveform == null
                ? List.of()
                : waveform.pulses().stream().map(Pulse::new).toList();
        warnings = List.copyOf(outcome.warnings());
    }

    private Waveform waveform() {
        if (waveform == null) {
            throw new IllegalStateException(port() + " takes colours, and has no waveform. Check isColour() first.");
        }
        return waveform;
    }

    /** Returns the chip; after the address options {@code reset-us} and {@code invert}, with the port's signal. */
    public ChipProfile chip() {
        return settings.chip();
    }

    /** Returns the chip options as they were when the plan was made. */
    public ChipSettings settings() {
        return settings;
    }

    /** Returns the number of pixels that are sent, with the skipped ones. */
    public int length() {
        return request.length();
    }

    /** Returns how many dark pixels come before the strip's first. */
    public int skipped() {
        return request.skipped();
    }

    /** Returns the colour that is sent in each of a pixel's channels, in their order on the wire. */
    public List<Channel> channelOrder() {
        return channelOrder;
    }

    /** Returns whether the address says that an inverter sits between the port and the chip. */
    public boolean hasInverter() {
        return request.wishes().inverter();
    }

    /** Returns whether the port takes colours, so that there is no rate, and no frame time is known. */
    public boolean isColour() {
        return waveform == null;
    }

    /** Returns how long the chip or the far end keeps a frame, if not for good. An open strip repeats it in time. */
    public Optional<Duration> refreshWithin() {
        return refreshWithin;
    }

    /** Returns the port that the plan was made for. */
    public Port port() {
        return request.port();
    }

    /**
     * Returns the real rate at which samples leave the port; for a two-wire part, its clock.
     *
     * @throws IllegalStateException for a colour port
     */
    public SampleRate rate() {
        return waveform().rate();
    }

    /** Returns how much longer the port may hold the last sample of every byte; 0 for a colour port. */
    public double byteStretchNanos() {
        return waveform == null ? 0 : waveform.byteStretchNanos();
    }

    /**
     * Returns how many samples make one bit; 1 for a two-wire part.
     *
     * @throws IllegalStateException for a colour port
     */
    public int samplesPerBit() {
        return waveform().samplesPerBit();
    }

    /**
     * Returns one part of a single-wire waveform.
     *
     * @throws IllegalStateException for a two-wire part or a colour port, which have none
     */
    public Pulse pulse(Pulse.Kind kind) {
        return pulses.stream()
                .filter(pulse -> pulse.kind() == kind)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(chip() + " on " + port() + " has no timed pulses."));
    }

    /** Returns every timed part of a single-wire waveform; nothing for a two-wire part. */
    public List<Pulse> pulses() {
        return pulses;
    }

    /** Returns whether a pause between two bytes can only lengthen a low, and never a high pulse. */
    public boolean isGapSafe() {
        return waveform == null || waveform.gapSafe();
    }

    /**
     * Returns whether every pulse is inside its window. Only {@link Timing#GAP_SAFE} gives that up, and a port whose
     * {@linkplain #byteStretchNanos stretch} leaves no such plan.
     */
    public boolean isWithinWindows() {
        return pulses.stream().allMatch(pulse -> pulse.marginNanos() >= 0);
    }

    /** Returns the bytes of samples in one frame, with lead-in and reset; for a colour port, of colours. */
    public int frameBytes() {
        return waveform == null ? length() * slots.count() * slots.bits(0) / 8 : waveform.frameBytes();
    }

    /** Returns how long a frame keeps the wire at most, with its reset or latch pause; zero for a colour port. */
    public Duration frameTime() {
        return waveform == null
                ? Duration.ZERO
                : Duration.ofNanos(
                        Math.round(rate().slowest().nanos(8L * frameBytes()) + frameBytes() * byteStretchNanos())
                                + waveform.pauseNanos());
    }

    /** Returns the frames a second that the wire can carry; infinite for a colour port. */
    public double maxFrameRate() {
        return 1e9 / frameTime().toNanos();
    }

    /** Returns the mA drawn with every LED at full, under {@link #settings} and with no power limit. */
    public double worstCaseMilliamps() {
        return worstCaseMilliamps(settings);
    }

    double worstCaseMilliamps(ChipSettings under) {
        return idleMilliamps() + (length() - skipped()) * slots.mostMilliamps(under);
    }

    /** Returns the mA that the dark chain draws. */
    public double idleMilliamps() {
        return length() * chip().currents().idleMilliamps();
    }

    /** Returns what may spoil the picture although the plan stands, each with its cure. Opening a strip logs these. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return length() + " x " + chip() + (isColour() ? " as colours" : " at " + rate()) + ", " + frameBytes()
                + " bytes a frame " + pulses;
    }

    /** One timed part of a single-wire waveform. On an inverted line "high" means the active level. */
    public static final class Pulse {
        /** Which part of the waveform. */
        public enum Kind {
            /** The high of a 0. */
            T0H,
            /** The low of a 0. */
            T0L,
            /** The high of a 1. */
            T1H,
            /** The low of a 1. */
            T1L,
            /** A whole bit. */
            PERIOD,
            /** The low that ends the frame. */
            RESET
        }

        private final TimedPulse pulse;

        private Pulse(TimedPulse pulse) {
            this.pulse = pulse;
        }

        /** Returns which part this is. */
        public Kind kind() {
            return pulse.kind();
        }

        /** Returns its length in samples. */
        public int samples() {
            return pulse.samples();
        }

        /** Returns its length in ns; the shortest, if that can vary. */
        public double nanos() {
            return pulse.nanos();
        }

        /** Returns the longest that it gets: at the port's slowest rate, and over the most stretched bytes. */
        public double longestNanos() {
            return pulse.longestNanos();
        }

        /** Returns what the datasheet allows. */
        public Window window() {
            return pulse.window();
        }

        /** Returns the distance to the nearer end of the window, from its shortest or longest; negative if outside. */
        public double marginNanos() {
            return pulse.marginNanos();
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%s %.1f ns", kind(), nanos());
        }
    }
}
