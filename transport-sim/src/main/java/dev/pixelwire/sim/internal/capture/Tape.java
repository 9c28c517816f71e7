package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.sim.internal.recording.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Keeps a recording's changes, a byte or two each, so that its file is parsed only once unless they are too many. */
final class Tape {
    private static final int BLOCK_BYTES = 1 << 14;

    /** Two numbers of 64 bits, at seven to a byte. */
    private static final int LONGEST_CHANGE = 20;

    private final Recording recording;
    private final int mostBlocks;
    private final List<byte[]> blocks = new ArrayList<>();
    private final byte[] block = new byte[BLOCK_BYTES];
    private int size;
    private boolean isFull;
    private long firstTick;
    private long firstLevels;
    private long lastChanged;
    private long endTick;

    Tape(Recording recording, int mostBytes) {
        this.recording = recording;
        mostBlocks = mostBytes / BLOCK_BYTES;
    }

    void begin(long tick, long levels) {
        firstTick = tick;
        firstLevels = levels;
    }

    /** Takes the ticks since the last change, and the channels that change, which are noted only if they are others. */
    void add(long ticks, long changed) {
        if (changed == lastChanged) {
            put(ticks << 1);
        } else {
            put(ticks << 1 | 1);
            put(changed);
            lastChanged = changed;
        }
        if (size > BLOCK_BYTES - LONGEST_CHANGE) {
            endBlock();
        }
    }

    void end(long tick) {
        endTick = tick;
        endBlock();
    }

    private void put(long number) {
        long left = number;
        for (; left >>> 7 != 0; left >>>= 7) {
            block[size++] = (byte) (left | 0x80);
        }
        block[size++] = (byte) left;
    }

    private void endBlock() {
        isFull |= blocks.size() == mostBlocks;
        if (isFull) {
            blocks.clear();
        } else {
            blocks.add(Arrays.copyOf(block, size));
        }
        size = 0;
    }

    /** Does what {@link Recording#read} does. */
    long read(Recording.Changes changes, DoubleConsumer progress) {
        if (isFull) {
            return recording.read(changes, progress);
        }
        changes.at(firstTick, firstLevels);
        Player player = new Player(changes);
        for (int i = 0; i < blocks.size(); i++) {
            player.play(blocks.get(i));
            progress.accept((i + 1.0) / blocks.size());
        }
        return endTick;
    }

    private final class Player {
        private final Recording.Changes changes;
        private long tick = firstTick;
        private long levels = firstLevels;
        private long changed;
        private int position;

        Player(Recording.Changes changes) {
            this.changes = changes;
        }

        void play(byte[] bytes) {
            position = 0;
            while (position < bytes.length) {
                long number = next(bytes);
                if ((number & 1) != 0) {
                    changed = next(bytes);
                }
                tick += number >>> 1;
                levels ^= changed;
                changes.at(tick, levels);
            }
        }

        private long next(byte[] bytes) {
            byte part = bytes[position++];
            long number = part & 0x7f;
            for (int shift = 7; part < 0; shift += 7) {
                part = bytes[position++];
                number |= (part & 0x7fL) << shift;
            }
            return number;
        }
    }
}
