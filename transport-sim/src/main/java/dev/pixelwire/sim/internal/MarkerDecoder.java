package dev.pixelwire.sim.internal;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.sim.Violation;
import dev.pixelwire.transport.SampleRate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * A clocked chain that finds a frame by a run of zeros and each pixel by a leading 1, like the APA102. Time here is
 * counted in clocks: a pixel that gets too few after its data keeps its old colour until more come. Without a header,
 * the run is a zero byte.
 */
public final class MarkerDecoder extends Decoder {
    /** A pixel on its way to a chip. It shows from a clock that is not known until its frame's zeros have come. */
    private static final class Pending {
        final int index;
        final int[] values;
        final Map<Field, Integer> settings;
        final int zerosNeeded;
        long fromClock = Long.MAX_VALUE;

        Pending(int index, int[] values, Map<Field, Integer> settings, int zerosNeeded) {
            this.index = index;
            this.values = values;
            this.settings = settings;
            this.zerosNeeded = zerosNeeded;
        }
    }

    private final TwoWire signal;
    private final int syncBits;
    private final FieldReader header;
    private final int headerRestBits;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private Map<Field, Integer> settings = Map.of();
    private long clock;
    private int zeros;
    private long zerosAfterData;
    private boolean synced;
    private boolean inHeader;
    private boolean accepted;
    private int nextChip;

    public MarkerDecoder(ChipProfile chip, TwoWire signal, Chips chips, Events events) {
        super(chip, chips, events);
        this.signal = signal;
        List<Field> fields = format.header().isEmpty() ? List.of(Field.zeros(8)) : format.header();
        syncBits = fields.get(0).bits();
        header = new FieldReader(fields.subList(1, fields.size()), this);
        headerRestBits = Math.max(0, format.headerBits() - syncBits);
    }

    @Override
    public void receive(byte[] samples, SampleRate rate) {
        if (!checkClock(signal, rate)) {
            return;
        }
        double clockNanos = rate.nanos(1);
        for (int i = 0; i < 8 * samples.length; i++) {
            nowNanos += clockNanos;
            clock(Bits.at(samples, i));
        }
    }

    /** Takes the data line's level at one rising edge of the clock. */
    public void clock(boolean bit) {
        clock++;
        clockIn(bit);
        while (!pending.isEmpty() && isDue(pending.getFirst())) {
            Pending pixel = pending.removeFirst();
            chips.latch(pixel.index, pixel.values, pixel.settings);
            if (pixel.index == chips.length() - 1) {
                events.latched();
            }
        }
    }

    @Override
    public void idle(long nanos) {
        nowNanos += nanos;
    }

    private boolean isDue(Pending pixel) {
        return pixel.fromClock <= clock && zerosAfterData >= pixel.zerosNeeded;
    }

    private void clockIn(boolean bit) {
        zeros = bit ? 0 : Math.min(zeros + 1, syncBits + 1);
        if (synced && (bit || bits.size() > 0)) {
            zerosAfterData = 0;
            bits.add(bit);
            if (bits.size() == (inHeader ? headerRestBits : groupBits)) {
                takeWord();
                bits.clear();
            }
        } else {
            if (bit) {
                events.strayBit();
            } else {
                zerosAfterData++;
            }
            // No marker where a pixel should start: nothing more is read until the next run of zeros.
            synced &= nextChip == 0;
        }
        if (zeros == syncBits) {
            startFrame();
        }
    }

    private void takeWord() {
        if (inHeader) {
            header.read(0);
            settings = header.addSettings(Map.of());
            accepted = chips.accept(settings);
            inHeader = false;
            return;
        }
        if (nextChip == 0 && !pending.isEmpty() && pending.getFirst().zerosNeeded > 0) {
            int reached = pending.getFirst().index;
            violation(
                    Violation.Rule.RESET,
                    () -> "the zeros after the frame reached " + reached + " of " + chips.length() + " pixels");
            pending.clear();
        }
        if (nextChip < chipsFor(chips.length())) {
            readChip(nextChip++, 0, settings, this::send);
        }
        events.word(bits.isAllOnes());
    }

    private void send(int index, int[] values, Map<Field, Integer> chipSettings) {
        if (accepted) {
            events.sent(index, values, chipSettings);
            Pending pixel = new Pending(index, values.clone(), chipSettings, signal.trailingZeros(index + 1));
            pending.addLast(pixel);
            if (!signal.latchesOnZeros()) {
                schedule(pixel);
            }
        }
    }

    private void startFrame() {
        int received = nextChip * format.pixelsPerChip();
        if (received > 0 && received < chips.length()) {
            violation(Violation.Rule.FRAME, () -> "ended after " + received + " of " + chips.length() + " pixels");
        }
        pending.stream().filter(pixel -> pixel.fromClock == Long.MAX_VALUE).forEach(this::schedule);
        events.synced();
        bits.clear();
        nextChip = 0;
        synced = true;
        accepted = true;
        inHeader = headerRestBits > 0;
    }

    private void schedule(Pending pixel) {
        pixel.fromClock = clock + (signal.hasHalfClockDelay() ? (pixel.index + 1) / 2 : 0);
    }
}
