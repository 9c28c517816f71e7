package dev.pixelwire.internal.colour;

import dev.pixelwire.Channel;
import dev.pixelwire.Gamma;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One channel's light by table, from 0 to {@link #FULL}. */
final class GammaCurve {
    static final int BITS = 30;
    static final int FULL = 1 << BITS;

    /** The full table is 256 KiB, so channels and strips with the same curve share it. */
    private static final Deque<GammaCurve> RECENT = new ArrayDeque<>();

    private static final int MOST_RECENT = 4;

    private final Gamma gamma;
    private final Channel channel;
    private final int[] eightBit = new int[256];
    private volatile int @Nullable [] sixteenBit;

    private GammaCurve(Gamma gamma, Channel channel) {
        this.gamma = gamma;
        this.channel = channel;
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

    int light(int value) {
        // Strips that only ever hold 8-bit colours never pay for the full table.
        return value % 257 == 0 ? eightBit[value / 257] : table()[value];
    }

    /** The light of every 16-bit value. */
    int[] table() {
        int[] table = sixteenBit;
        if (table == null) {
            table = new int[0x10000];
            fill(table);
            sixteenBit = table;
        }
        return table;
    }

    private void fill(int[] table) {
        for (int value = 0; value < table.length; value++) {
            table[value] = (int) Math.round(FULL * gamma.light(channel, value / (table.length - 1.0)));
        }
    }
}
