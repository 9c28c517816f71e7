package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.sim.internal.Resolution;
import dev.pixelwire.sim.internal.recording.Recording;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The first reading: how each channel behaves, and how finely the recording is timed. */
final class Overview implements Recording.Changes {
    /** Longer than any single-wire bit. */
    static final double REST_NANOS = 10_000;

    private static final int TAPE_BYTES = 16 << 20;

    /** What one channel does. */
    static final class Activity {
        final int index;
        final String name;
        long edges;
        private long unaccompanied;
        private long lastTick;

        /** Long highs count up and long lows down; those at the recording's ends only break a tie. */
        private double restsHigh;

        private Activity(int index, String name) {
            this.index = index;
            this.name = name;
        }

        /** Clocked data does not change twice without its clock changing. */
        boolean followsAnother() {
            return 20 * unaccompanied <= edges;
        }

        boolean restsHigh(boolean ifUnknown) {
            return restsHigh == 0 ? ifUnknown : restsHigh > 0;
        }
    }

    final List<Activity> channels;
    final Tape tape;
    private final Recording recording;
    private final Activity[] byIndex;
    private final CommonStep step;
    private final boolean needsStep;
    private final long restTicks;
    private boolean started;
    private long levels;
    private long lastChanged;
    private long lastTick;

    private Overview(Recording recording) {
        this.recording = recording;
        tape = new Tape(recording, TAPE_BYTES);
        byIndex = new Activity[recording.channels().size()];
        for (int i = 0; i < byIndex.length; i++) {
            byIndex[i] = new Activity(i, recording.channels().get(i));
        }
        channels = List.of(byIndex);
        step = new CommonStep(recording.tickNanos());
        needsStep = recording.stepNanos().isEmpty();
        restTicks = (long) (REST_NANOS / recording.tickNanos());
    }

    static Overview of(Recording recording, DoubleConsumer progress) {
        Overview overview = new Overview(recording);
        long end = recording.read(overview, progress);
        overview.tape.end(end);
        // Before its first frame a pin may be at any level, but after one it rests.
        overview.channels.forEach(channel -> overview.endRun(channel, end, 0.5));
        return overview;
    }

    @Override
    public void at(long tick, long next) {
        if (started) {
            long changed = levels ^ next;
            tape.add(tick - lastTick, changed);
            if (needsStep && lastChanged != 0) {
                step.add(tick - lastTick);
            }
            for (long left = changed; left != 0; left &= left - 1) {
                Activity channel = byIndex[Long.numberOfTrailingZeros(left)];
                endRun(channel, tick, channel.edges == 0 ? 0.25 : 1);
                channel.edges++;
                channel.unaccompanied += changed == lastChanged && changed == Long.lowestOneBit(changed) ? 1 : 0;
            }
            lastChanged = changed;
        } else {
            started = true;
            tape.begin(tick, next);
            channels.forEach(channel -> channel.lastTick = tick);
        }
        lastTick = tick;
        levels = next;
    }

    private void endRun(Activity channel, long tick, double weight) {
        if (tick - channel.lastTick > restTicks) {
            channel.restsHigh += (levels >>> channel.index & 1) != 0 ? weight : -weight;
        }
        channel.lastTick = tick;
    }

    double tickNanos() {
        return recording.tickNanos();
    }

    Resolution resolution() {
        if (needsStep) {
            return step.resolution();
        }
        double stated = recording.stepNanos().orElseThrow();
        double tick = recording.tickNanos();
        boolean isOnTicks = stated > 0 && Math.abs(Math.IEEEremainder(stated, tick)) < Resolution.DUST_NANOS;
        return new Resolution(stated, Resolution.DUST_NANOS + (isOnTicks ? 0 : tick));
    }
}
