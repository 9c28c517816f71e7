package dev.pixelwire.internal.encode;

import dev.pixelwire.ChipSettings;
import dev.pixelwire.internal.colour.ColourPipeline;
import dev.pixelwire.internal.colour.PixelStore;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Writes plain colours for a colour port: a value for each slot, high byte first. */
public final class ColourEncoder implements Encoder {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    private final ColourPipeline colour;
    private final int[] shifts;
    private final int bytesPerSlot;
    private final int stride;

    public ColourEncoder(ColourPipeline colour, int bitsPerSlot) {
        this.colour = colour;
        shifts = colour.order().stream().mapToInt(PixelStore::shiftOf).toArray();
        bytesPerSlot = bitsPerSlot / 8;
        stride = shifts.length * bytesPerSlot;
    }

    @Override
    public void configure(ChipSettings settings) {}

    @Override
    public byte[] newBuffer() {
        return new byte[colour.storedBytes().length * stride];
    }

    @Override
    public void encode(int scale, byte[] buffer) {
        boolean asStored = colour.isAsStored(scale);
        if (asStored && stride == 3) {
            writeThrees(colour.storedBytes(), shifts[0], shifts[1], shifts[2], buffer);
            return;
        }
        if (!asStored) {
            colour.quantise(scale);
        }
        for (int position = 0; position < stride; position++) {
            int slot = position / bytesPerSlot;
            if (asStored) {
                write(colour.storedBytes(), shifts[slot], buffer, position);
            } else {
                write(colour.codes()[slot], 8 * (bytesPerSlot - 1 - position % bytesPerSlot), buffer, position);
            }
        }
    }

    private static void writeThrees(int[] pixels, int first, int second, int third, byte[] out) {
        int i = 0;
        if (first == 16 && second == 8 && third == 0) {
            // One store for each pixel; the next overwrites its spare byte.
            for (; i < pixels.length - 1; i++) {
                INTS.set(out, 3 * i, pixels[i] << 8);
            }
        }
        for (; i < pixels.length; i++) {
            int pixel = pixels[i];
            out[3 * i] = (byte) (pixel >>> first);
            out[3 * i + 1] = (byte) (pixel >>> second);
            out[3 * i + 2] = (byte) (pixel >>> third);
        }
    }

    private void write(int[] values, int shift, byte[] out, int position) {
        int step = stride;
        for (int i = 0; i < values.length; i++) {
            out[position + i * step] = (byte) (values[i] >>> shift);
        }
    }
}
