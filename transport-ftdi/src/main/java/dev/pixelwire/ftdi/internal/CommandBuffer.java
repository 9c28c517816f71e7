package dev.pixelwire.ftdi.internal;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;

/** A frame as MPSSE commands in native memory, for one write: the gap between two would latch a chain. */
final class CommandBuffer implements AutoCloseable {
    private static final int MOST_PER_COMMAND = 65_536;

    /** A bit is at most 64 samples, so in this many bytes the line is at rest at some byte's end. */
    private static final int CUT_SEARCH = 64;

    private final Memory memory;
    private final int restingBit;

    CommandBuffer(int frameBytes, boolean idlesHigh) {
        int commands = frameBytes / (MOST_PER_COMMAND - CUT_SEARCH) + 1;
        memory = new Memory(frameBytes + 3L * commands + 2);
        restingBit = idlesHigh ? 1 : 0;
    }

    Pointer memory() {
        return memory;
    }

    /** Wraps the frame, asks for one byte in reply after it, and returns the size of it all. */
    int fill(byte[] frame) {
        int size = 0;
        for (int start = 0; start < frame.length; ) {
            int count = countFrom(frame, start);
            memory.setByte(size++, Mpsse.CLOCK_BYTES_OUT);
            memory.setByte(size++, (byte) (count - 1));
            memory.setByte(size++, (byte) ((count - 1) >>> 8));
            memory.write(size, frame, start, count);
            size += count;
            start += count;
        }
        memory.setByte(size++, Mpsse.READ_LOW_PINS);
        memory.setByte(size++, Mpsse.SEND_IMMEDIATE);
        return size;
    }

    /** The pin holds its level while the next command is read, so a cut must not fall in a high pulse. */
    private int countFrom(byte[] frame, int start) {
        if (frame.length - start <= MOST_PER_COMMAND) {
            return frame.length - start;
        }
        int count = MOST_PER_COMMAND;
        while (count > MOST_PER_COMMAND - CUT_SEARCH && (frame[start + count - 1] & 1) != restingBit) {
            count--;
        }
        return count;
    }

    @Override
    public void close() {
        memory.close();
    }
}
