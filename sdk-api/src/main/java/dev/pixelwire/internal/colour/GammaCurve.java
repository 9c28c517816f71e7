package dev.pixelwire.internal.colour;

import dev.pixelwire.Channel;
import dev.pixelwire.Gamma;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One channel's light, 0 to 1, by table. */
final class GammaCurve {
    /** The full table is 256 KiB, so channels and strips with the same curve share it. */
    private static final Deque<GammaCurve> RECENT = new ArrayDeque<>();

    private static final int MOST_RECENT = 4;

    private final Gamma gamma;
    private final Channel channel;
    private final boolean linear;
    private final float[] eightBit = new float[256];
    private volatile float @Nullable [] sixteenBit;

    private GammaCurve(Gamma gamma, Channel channel) {
        this.gamma = gamma;
        this.channel = channel;
        linear = gamma.light(channel, 0.5) == 0.5;
        fill(eightBit);
    }

    static GammaCurve of(Gamma gamma, Channel channel) {
        synchronized (RECENT) {
            for (GammaCurve curve : RECENT) {
                if (curve.gamma.equals(gamma) && gamma.light(curve.channel, 0.5) == gamma.light(channel, 0.5)) {
                    return curve;
                }
            }
            if (RECENT.size() == MOST_RECENT) {
                RECENT.removeLast();
            }
            RECENT.addFirst(new GammaCurve(gamma, channel));
            return RECENT.getFirst();
        }
    }

    boolean isLinear() {
        return linear;
    }

    double light(int value) {
        if (linear) {
            return value * (1.0 / 0xffff);
        }
        // Strips that only ever hold 8-bit colours never pay for the full table.
        return value % 257 == 0 ? eightBit[value / 257] : table()[value];
    }

    /** The light of every 16-bit value. */
    float[] table() {
        float[] table = sixteenBit;
        if (table == null) {
            table = new float[0x10000];
            fill(table);
            sixteenBit = table;
        }
        return table;
    }

    private void fill(float[] table) {
        for (int value = 0; value < table.length; value++) {
            table[value] = (float) gamma.light(channel, value / (table.length - 1.0));
        }
    }
}
