package dev.pixelwire.sim.internal;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.sim.Violation;
import dev.pixelwire.transport.SampleRate;
import java.util.Map;
import java.util.function.Supplier;

/** Reads one kind of signal into a chain's chips. */
public abstract class Decoder {
    /** What a decoder tells its chain, or the reader of a recording. */
    public interface Events {
        void violation(Violation.Rule rule, double atNanos, Supplier<String> detail);

        default void latched() {}

        /** Gets each single-wire pulse that arrives as a timed run. */
        default void timed(Violation.Rule rule, double nanos) {}

        /** Decides a high that is timed so coarsely that it could be either bit. */
        default boolean isOne(double highNanos, boolean isNearerOne) {
            return isNearerOne;
        }

        /** Gets each chip's word on a line with markers, also beyond the chain's end. */
        default void word(boolean isAllOnes) {}

        /** Gets each intact pixel on a line with markers, before the clocks that show it. */
        default void sent(int index, int[] values, Map<Field, Integer> settings) {}

        /** Tells of a 1 that no chip reads, on a line with markers. */
        default void strayBit() {}

        /** Tells of the run of zeros between two frames, on a line with markers. */
        default void synced() {}
    }

    /** Takes a pixel's field values, which are good only during the call. */
    interface Taker {
        void take(int index, int[] values, Map<Field, Integer> settings);
    }

    final FrameFormat format;
    final Chips chips;
    final Events events;
    final Bits bits = new Bits();
    final int groupBits;
    private final int pixelBits;
    private final FieldReader groupHeader;
    private final FieldReader pixel;
    double nowNanos;
    int fieldBit;

    Decoder(ChipProfile chip, Chips chips, Events events) {
        this.format = chip.format();
        this.chips = chips;
        this.events = events;
        groupBits = format.groupBits();
        pixelBits = format.pixelBits();
        groupHeader = new FieldReader(format.groupHeader(), this);
        pixel = new FieldReader(format.pixel(), this);
    }

    public static Decoder of(ChipProfile chip, Chips chips, Events events) {
        if (chip.signal() instanceof SingleWire signal) {
            return new PulseDecoder(chip, signal, chips, chips.length(), Resolution.EXACT, events);
        }
        TwoWire signal = (TwoWire) chip.signal();
        return signal.survivesPauses()
                ? new MarkerDecoder(chip, signal, chips, events)
                : new PauseDecoder(chip, signal, chips, chips.length(), events);
    }

    public abstract void receive(byte[] samples, SampleRate rate);

    public abstract void idle(long nanos);

    /** Returns how many bits of the frame or word in hand have arrived. */
    public final int bitCount() {
        return bits.size();
    }

    /** Returns where the fields that were last found wrong begin among those bits. */
    public final int fieldBit() {
        return fieldBit;
    }

    final void violation(Violation.Rule rule, Supplier<String> detail) {
        events.violation(rule, nowNanos, detail);
    }

    /** Reports a clock that is too fast, and returns whether the chips can follow it. */
    final boolean checkClock(TwoWire signal, SampleRate rate) {
        if (rate.hz() > signal.maxHz()) {
            violation(Violation.Rule.CLOCK, () -> rate + " is over the chip's " + signal.maxHz() + " Hz");
        }
        return rate.hz() <= signal.maxHz();
    }

    /** Reads one chip's header and pixels, and hands on those that are intact and on the chain. */
    final void readChip(int chipIndex, int start, Map<Field, Integer> frameSettings, Taker taker) {
        if (!groupHeader.read(start)) {
            return;
        }
        Map<Field, Integer> settings = groupHeader.addSettings(frameSettings);
        int perChip = format.pixelsPerChip();
        for (int sent = 0; sent < perChip; sent++) {
            int index = chipIndex * perChip + (format.isFarthestFirst() ? perChip - 1 - sent : sent);
            if (index < chips.length() && pixel.read(start + groupBits - (perChip - sent) * pixelBits)) {
                taker.take(index, pixel.values(), settings);
            }
        }
    }

    /** Returns how many chips hold this many pixels. */
    final int chipsFor(int pixels) {
        return (pixels + format.pixelsPerChip() - 1) / format.pixelsPerChip();
    }
}
