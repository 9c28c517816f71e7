package dev.pixelwire.internal.encode;

import dev.pixelwire.ChipSettings;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.internal.colour.ColourPipeline;
import dev.pixelwire.internal.plan.Waveform;
import java.util.Arrays;

/** Takes a frame's codes through framing and line coding into samples. */
public final class FrameEncoder implements Encoder {
    private final ColourPipeline colour;
    private final Waveform waveform;
    private final FrameFormat format;
    private final int pixelBytes;
    private final int[][] words;
    private final LineCoder line;
    private PixelFramer framer;
    private byte[] header;
    private byte[] trailer;

    /** The scratch array, an int a pixel, is shared with the colour stages, which are done with it by framing. */
    public FrameEncoder(ColourPipeline colour, ChipSettings settings, Waveform waveform, int[] scratch) {
        this.colour = colour;
        this.waveform = waveform;
        format = settings.chip().format();
        pixelBytes = format.pixelBits() / 8;
        words = new int[(pixelBytes + 3) / 4][];
        Arrays.setAll(words, word -> word == 0 ? scratch : new int[scratch.length]);
        line = new LineCoder(waveform);
        configure(settings);
    }

    @Override
    public void configure(ChipSettings settings) {
        framer = new PixelFramer(words, colour, settings);
        header = FieldBytes.of(format.header(), settings, null);
        trailer = FieldBytes.of(format.trailer(), settings, null);
    }

    @Override
    public byte[] newBuffer() {
        byte[] buffer = new byte[waveform.frameBytes()];
        Arrays.fill(buffer, (byte) (waveform.inverted() ? 0xff : 0));
        int length = words[0].length;
        byte[] padding = new byte[format.paddingBytes(length)];
        Arrays.fill(padding, (byte) format.paddingByte());
        int bytesBefore = format.frameBytes(length) - padding.length;
        line.write(padding, buffer, waveform.leadBytes() + bytesBefore * waveform.samplesPerBit());
        return buffer;
    }

    @Override
    public void encode(int scale, byte[] buffer) {
        if (framer.canCopyStoredBytes() && colour.isAsStored(scale)) {
            framer.packStoredBytes();
        } else {
            colour.quantise(scale);
            framer.packCodes();
        }
        int position = line.write(header, buffer, waveform.leadBytes());
        position = line.writePixels(words, pixelBytes, buffer, position);
        line.write(trailer, buffer, position);
    }
}
