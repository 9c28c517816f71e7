package dev.pixelwire.ftdi.internal;

import dev.pixelwire.Plan;
import dev.pixelwire.Plan.Pulse.Kind;
import java.util.Arrays;

/** Turns the samples of one single-wire plan into those of another for the same chain. */
final class Recoder {
    private final Plan from;
    private final Plan to;
    private final byte resting;
    private final byte[] recoded;

    Recoder(Plan from, Plan to) {
        this.from = from;
        this.to = to;
        resting = (byte) (from.chip().signal().idlesHigh() ? 0xff : 0);
        recoded = new byte[to.frameBytes()];
    }

    /** Returns a buffer that the next call overwrites. */
    byte[] recode(byte[] frame) {
        // On a cable every plan leads with the same whole bytes at rest.
        int lead = 0;
        while (frame[lead] == resting) {
            lead++;
        }
        int bits = 8 * from.chip().format().frameBytes(from.length());
        int zeroHigh = to.pulse(Kind.T0H).samples();
        int oneHigh = to.pulse(Kind.T1H).samples();
        // The sample after a zero's high is active only in a one.
        long read = 8L * lead + from.pulse(Kind.T0H).samples();
        long write = 8L * lead;
        Arrays.fill(recoded, resting);
        for (int bit = 0; bit < bits; bit++, read += from.samplesPerBit(), write += to.samplesPerBit()) {
            boolean isOne = ((frame[(int) (read >> 3)] ^ resting) & mask(read)) != 0;
            long end = write + (isOne ? oneHigh : zeroHigh);
            for (long sample = write; sample < end; sample++) {
                recoded[(int) (sample >> 3)] ^= (byte) mask(sample);
            }
        }
        return recoded;
    }

    private static int mask(long sample) {
        return 0x80 >> (int) (sample & 7);
    }
}
