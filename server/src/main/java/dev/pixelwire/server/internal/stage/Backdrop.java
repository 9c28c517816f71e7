package dev.pixelwire.server.internal.stage;

import dev.pixelwire.Channel;
import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import java.util.BitSet;
import java.util.List;

/**
 * Puts a scene into the pixels that senders leave open. An output has one gamma at a time, which is then the received
 * data's, so the scene's values are changed to those that give the same light under it.
 */
final class Backdrop {
    /** From the low end of a packed pixel. */
    private static final Channel[] CHANNELS = {Channel.BLUE, Channel.GREEN, Channel.RED, Channel.WHITE};

    private Backdrop() {}

    /** The scene has been drawn on the matrix. */
    static void fill(long[] frame, BitSet open, Scene scene, Matrix matrix, List<Outputs.Output> outputs) {
        Pixels rows = matrix.pixels();
        boolean shared = open.cardinality() < frame.length;
        for (int at = open.nextSetBit(0); at >= 0; at = open.nextSetBit(at + 1)) {
            frame[at] = rows.getPacked(at);
            if (shared && frame[at] != 0) {
                Outputs.Output output = outputOf(matrix.indexOf(at % matrix.width(), at / matrix.width()), outputs);
                frame[at] = converted(frame[at], output.gammaFor(scene), output.gamma());
            }
        }
    }

    private static Outputs.Output outputOf(int index, List<Outputs.Output> outputs) {
        int output = 0;
        int end = outputs.get(0).strip().length();
        while (index >= end) {
            end += outputs.get(++output).strip().length();
        }
        return outputs.get(output);
    }

    private static long converted(long packed, Gamma meant, Gamma used) {
        if (meant.equals(used)) {
            return packed;
        }
        long result = 0;
        for (int i = 0; i < CHANNELS.length; i++) {
            double light = meant.light(CHANNELS[i], (packed >>> (16 * i) & 0xffff) / 65_535.0);
            result |= Math.round(used.value(CHANNELS[i], light) * 65_535) << (16 * i);
        }
        return result;
    }
}
