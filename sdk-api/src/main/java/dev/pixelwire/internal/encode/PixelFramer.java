package dev.pixelwire.internal.encode;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipSettings;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.internal.colour.ColourPipeline;
import dev.pixelwire.internal.colour.PixelStore;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Fills the words of every pixel, from the colour stages' codes or straight from the stored bytes. */
final class PixelFramer {
    private final ColourPipeline colour;
    private final int[][] codes;
    private final int[] slotOfRgbw;
    private final WordPacker fromCodes;
    private final WordPacker fromStore;
    private final List<Field.Checksum> checksums = new ArrayList<>();
    private final List<int[]> checksumPlanes = new ArrayList<>();
    private boolean canCopyStoredBytes = true;
    private boolean hasOnlyBytes = true;

    PixelFramer(int[][] words, ByteOrder order, ColourPipeline colour, ChipSettings settings) {
        FrameFormat format = settings.chip().format();
        this.colour = colour;
        codes = colour.codes();
        slotOfRgbw =
                Stream.of(Channel.values()).mapToInt(format.channels()::indexOf).toArray();
        Field ownGain = colour.gains()
                .flatMap(gains -> settings.chip().currents().gain(Channel.RED))
                .orElse(null);
        byte[] fixedBytes = FieldBytes.of(format.pixel(), settings, ownGain);
        fromCodes = new WordPacker(words, order, fixedBytes);
        fromStore = new WordPacker(words, order, fixedBytes);
        int position = 0;
        int slot = 0;
        for (Field field : format.pixel()) {
            if (field.kind() == Field.Kind.CHANNEL) {
                fromCodes.add(codes[slot], 0, field.bits(), position);
                addStoredByte(colour.order().get(slot), field.bits(), position);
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

    private void addStoredByte(Channel shown, int bits, int position) {
        hasOnlyBytes &= bits == 8 && shown != Channel.WARM_WHITE;
        canCopyStoredBytes &= bits <= 8 || bits == 16;
        // A frame that is sent as stored has no warm white.
        if (shown != Channel.WARM_WHITE) {
            fromStore.addRounded(colour.storedBytes(), PixelStore.shiftOf(shown), Math.min(8, bits), position);
            if (bits == 16) {
                // A byte twice over is its 16-bit code.
                fromStore.add(colour.storedBytes(), PixelStore.shiftOf(shown), 8, position + 8);
            }
        }
    }

    /** Fills the words with the frame that the colour stages have begun, running them only if it needs them. */
    void pack(int scale) {
        if (canCopyStoredBytes && colour.isAsStored(scale)) {
            fromStore.pack();
            return;
        }
        if (hasOnlyBytes && colour.isAsStored(scale)) {
            for (int slot = 0; slot < codes.length; slot++) {
                extract(colour.storedBytes(), PixelStore.shiftOf(colour.order().get(slot)), codes[slot]);
            }
        } else {
            colour.quantise(scale);
        }
        for (int i = 0; i < checksums.size(); i++) {
            computeChecksums(checksums.get(i), checksumPlanes.get(i));
        }
        fromCodes.pack();
    }

    private static void extract(int[] stored, int shift, int[] plane) {
        for (int i = 0; i < stored.length; i++) {
            plane[i] = (stored[i] >>> shift) & 0xff;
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
