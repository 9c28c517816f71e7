package dev.pixelwire.internal.encode;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipSettings;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.internal.colour.ColourPipeline;
import dev.pixelwire.internal.colour.PixelStore;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Fills the words of every pixel, from the colour stages' codes or straight from the stored bytes. */
final class PixelFramer {
    private final ColourPipeline colour;
    private final int[][] codes;
    private final int[] bitsOfSlot;
    private final int[] slotOfRgbw;
    private final WordPacker fromCodes;
    private final WordPacker fromStore;
    private final List<Field.Checksum> checksums = new ArrayList<>();
    private final List<int[]> checksumPlanes = new ArrayList<>();
    private boolean canCopyStoredBytes = true;
    private boolean canRoundStoredBytes;

    PixelFramer(int[][] words, ColourPipeline colour, ChipSettings settings) {
        FrameFormat format = settings.chip().format();
        this.colour = colour;
        codes = colour.codes();
        bitsOfSlot = new int[codes.length];
        canRoundStoredBytes = !colour.order().contains(Channel.WARM_WHITE);
        slotOfRgbw =
                Stream.of(Channel.values()).mapToInt(format.channels()::indexOf).toArray();
        Field ownGain = colour.gains()
                .flatMap(gains -> settings.chip().currents().gain(Channel.RED))
                .orElse(null);
        byte[] fixedBytes = FieldBytes.of(format.pixel(), settings, ownGain);
        fromCodes = new WordPacker(words, fixedBytes);
        fromStore = new WordPacker(words, fixedBytes);
        int position = 0;
        int slot = 0;
        for (Field field : format.pixel()) {
            if (field.kind() == Field.Kind.CHANNEL) {
                fromCodes.add(codes[slot], 0, field.bits(), position);
                // A stored byte is an 8-bit code, and twice over a 16-bit one.
                canCopyStoredBytes &= field.bits() % 8 == 0;
                canRoundStoredBytes &= field.bits() <= 8;
                bitsOfSlot[slot] = field.bits();
                Channel shown = colour.order().get(slot);
                // A frame that is sent as stored has no warm white.
                for (int copy = 0; shown != Channel.WARM_WHITE && copy < field.bits() / 8; copy++) {
                    fromStore.add(colour.storedBytes(), PixelStore.shiftOf(shown), 8, position + 8 * copy);
                }
                slot++;
            } else if (field.kind() == Field.Kind.CHECKSUM) {
                int[] plane = new int[words[0].length];
                checksums.add(field.checksum());
                checksumPlanes.add(plane);
                fromCodes.add(plane, 0, field.bits(), position);
                canCopyStoredBytes = false;
            } else if (field.equals(ownGain)) {
                fromCodes.add(colour.gains().orElseThrow(), 0, field.bits(), position);
            }
            position += field.bits();
        }
    }

    /** Fills the words with the frame that the colour stages have begun, running them only if it needs them. */
    void pack(int scale) {
        if (canCopyStoredBytes && colour.isAsStored(scale)) {
            fromStore.pack();
            return;
        }
        if (canRoundStoredBytes && colour.isAsStored(scale)) {
            for (int slot = 0; slot < codes.length; slot++) {
                int shift = PixelStore.shiftOf(colour.order().get(slot));
                round(colour.storedBytes(), shift, (1 << bitsOfSlot[slot]) - 1, codes[slot]);
            }
        } else {
            colour.quantise(scale);
        }
        for (int i = 0; i < checksums.size(); i++) {
            computeChecksums(checksums.get(i), checksumPlanes.get(i));
        }
        fromCodes.pack();
    }

    /** Gives each byte the nearest code. The shifts divide by 255, which the JIT would not vectorise. */
    private static void round(int[] stored, int shift, int maxCode, int[] plane) {
        for (int i = 0; i < stored.length; i++) {
            int scaled = ((stored[i] >>> shift) & 0xff) * maxCode + 128;
            plane[i] = (scaled + (scaled >>> 8)) >>> 8;
        }
    }

    private void computeChecksums(Field.Checksum checksum, int[] plane) {
        int[] red = codes[slotOfRgbw[0]];
        int[] green = codes[slotOfRgbw[1]];
        int[] blue = codes[slotOfRgbw[2]];
        int[] white = codes[Math.max(0, slotOfRgbw[3])];
        int whiteMask = slotOfRgbw[3] < 0 ? 0 : -1;
        for (int i = 0; i < plane.length; i++) {
            plane[i] = checksum.of(red[i], green[i], blue[i], white[i] & whiteMask);
        }
    }
}
