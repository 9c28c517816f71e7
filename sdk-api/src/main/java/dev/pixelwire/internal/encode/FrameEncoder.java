package dev.pixelwire.internal.encode;

import dev.pixelwire.ChipSettings;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.internal.colour.ColourPipeline;
import dev.pixelwire.internal.plan.Waveform;
import java.util.Arrays;
import java.util.Optional;

/** Takes a frame's codes through framing and line coding into samples. */
public final class FrameEncoder implements Encoder {
    private final ColourPipeline colour;
    private final Waveform waveform;
    private final FrameFormat format;
    private final int[][] words;
    private final LineCoder line;
    private final Framing framing;
    private PixelFramer framer;

    /** The scratch array, an int a pixel, is shared with the colour stages, which are done with it by framing. */
    public FrameEncoder(ColourPipeline colour, ChipSettings settings, Waveform waveform, int[] scratch) {
        this.colour = colour;
        this.waveform = waveform;
        format = settings.chip().format();
        words = new int[(format.pixelBits() + 31) / 32][];
        Arrays.setAll(words, word -> word == 0 ? scratch : new int[scratch.length]);
        line = new LineCoder(waveform);
        framing =
                ByteFraming.suits(format) ? new ByteFraming(format, words, line) : new BitFraming(format, words, line);
        configure(settings);
    }

    @Override
    public void configure(ChipSettings settings) {
        framer = new PixelFramer(words, framing.wordOrder(), colour, settings);
        framing.configure(settings);
    }

    @Override
    public byte[] newBuffer() {
        byte[] buffer = atRest();
        framing.prepare(buffer, waveform.leadBytes());
        return buffer;
    }

    @Override
    public void encode(int scale, byte[] buffer) {
        framer.pack(scale);
        framing.write(buffer, waveform.leadBytes());
    }

    @Override
    public Optional<byte[]> openingFrame() {
        int needed = format.openingBytes(words[0].length);
        if (needed == 0) {
            return Optional.empty();
        }
        byte[] buffer = atRest();
        // A clocked line cannot rest within a buffer.
        byte[] opening = new byte[line.symbolBytes() == 1 ? buffer.length : needed];
        Arrays.fill(opening, (byte) format.openingByte());
        line.write(opening, buffer, waveform.leadBytes());
        return Optional.of(buffer);
    }

    private byte[] atRest() {
        byte[] buffer = new byte[waveform.frameBytes()];
        Arrays.fill(buffer, (byte) (waveform.inverted() ? 0xff : 0));
        return buffer;
    }
}
