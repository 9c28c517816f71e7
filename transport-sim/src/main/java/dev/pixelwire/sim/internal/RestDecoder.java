package dev.pixelwire.sim.internal;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.sim.Violation;
import java.util.Map;

/** A chain that takes all the bits before a rest as one frame. */
public abstract class RestDecoder extends Decoder {
    final int wholeFrameBits;
    private final int length;
    private final FrameSizes sizes;
    private final boolean clocked;
    private final FieldReader header;
    private final FieldReader trailer;
    private boolean opened;

    /** A whole frame has {@code length} pixels. A recording may hold longer ones, and then there are more chips. */
    RestDecoder(ChipProfile chip, Chips chips, int length, Events events) {
        super(chip, chips, events);
        clocked = chip.signal() instanceof TwoWire;
        this.length = length;
        sizes = new FrameSizes(chip);
        wholeFrameBits = sizes.bits(length);
        header = new FieldReader(format.header(), this);
        trailer = new FieldReader(format.trailer(), this);
    }

    /** Hands the received bits down the chain and forgets them. Returns false if they only opened it. */
    public final boolean latchFrame() {
        try {
            return handDown();
        } finally {
            dropFrame();
        }
    }

    /** Forgets the received bits. */
    public void dropFrame() {
        bits.clear();
    }

    private boolean handDown() {
        int size = bits.size();
        boolean isOpening = (!opened || size != wholeFrameBits) && isAllOpening();
        opened = true;
        if (isOpening) {
            return false;
        }
        int pixels = size == wholeFrameBits ? length : sizes.mostPixelsIn(size);
        boolean whole = sizes.bits(pixels) == size;
        if (!whole) {
            violation(Violation.Rule.FRAME, () -> "latched after " + size + " bits, in the middle of a pixel");
        } else if (pixels < length) {
            violation(Violation.Rule.FRAME, () -> "latched after " + pixels + " of " + length + " pixels");
        }
        if (pixels == 0 || (!whole && (format.trailerBits() > 0 || format.isFarthestFirst()))) {
            return true;
        }
        int fill = clocked && format.isFarthestFirst() ? (int) (-format.dataBits(pixels) & 7) : 0;
        int first = fill + format.headerBits();
        int received = chipsFor(pixels);
        header.read(fill);
        trailer.read(first + received * groupBits);
        Map<Field, Integer> settings = trailer.addSettings(header.addSettings(Map.of()));
        if (chips.accept(settings)) {
            Taker latch = chips::latch;
            for (int chip = 0; chip < Math.min(received, chipsFor(chips.length())); chip++) {
                int place = format.isFarthestFirst() ? received - 1 - chip : chip;
                readChip(chip, first + place * groupBits, settings, latch);
            }
            events.latched();
        }
        return true;
    }

    private boolean isAllOpening() {
        int needed = format.openingBytes(length);
        boolean all = needed > 0 && bits.size() >= 8 * needed && bits.size() % 8 == 0;
        for (int position = 0; all && position < bits.size(); position += 8) {
            all = bits.read(position, 8) == format.openingByte();
        }
        return all;
    }
}
