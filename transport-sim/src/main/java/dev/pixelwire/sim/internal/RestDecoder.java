package dev.pixelwire.sim.internal;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.sim.Violation;
import java.util.Map;

/** A chain that takes all the bits before a rest as one frame. */
abstract class RestDecoder extends Decoder {
    final int wholeFrameBits;
    private final boolean clocked;
    private final FieldReader header;
    private final FieldReader trailer;
    private boolean opened;

    RestDecoder(ChipProfile chip, Chips chips, Events events) {
        super(chip, chips, events);
        clocked = chip.signal() instanceof TwoWire;
        wholeFrameBits = frameBits(chips.length());
        header = new FieldReader(format.header(), this);
        trailer = new FieldReader(format.trailer(), this);
    }

    private int frameBits(int pixels) {
        return clocked
                ? 8 * format.frameBytes(pixels)
                : Math.toIntExact(format.dataBits(pixels)) + 8 * format.paddingBytes(pixels);
    }

    /** Hands the received bits down the chain. */
    final void latchFrame() {
        int size = bits.size();
        boolean isOpening = (!opened || size != wholeFrameBits) && isAllOpening();
        opened = true;
        if (isOpening) {
            return;
        }
        int pixels = mostPixelsIn(size);
        boolean whole = frameBits(pixels) == size;
        if (!whole) {
            violation(Violation.Rule.FRAME, () -> "latched after " + size + " bits, in the middle of a pixel");
        } else if (pixels < chips.length()) {
            violation(Violation.Rule.FRAME, () -> "latched after " + pixels + " of " + chips.length() + " pixels");
        }
        if (pixels == 0 || (!whole && (format.trailerBits() > 0 || format.isFarthestFirst()))) {
            return;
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
    }

    private int mostPixelsIn(int size) {
        if (size == wholeFrameBits) {
            return chips.length();
        }
        int pixels =
                Math.max(0, size - format.headerBits() - format.trailerBits()) / groupBits * format.pixelsPerChip();
        while (pixels > 0 && frameBits(pixels) > size) {
            pixels--;
        }
        return pixels;
    }

    private boolean isAllOpening() {
        int needed = format.openingBytes(chips.length());
        boolean all = needed > 0 && bits.size() >= 8 * needed && bits.size() % 8 == 0;
        for (int position = 0; all && position < bits.size(); position += 8) {
            all = bits.read(position, 8) == format.openingByte();
        }
        return all;
    }
}
