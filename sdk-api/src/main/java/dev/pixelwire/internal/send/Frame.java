package dev.pixelwire.internal.send;

import org.jspecify.annotations.Nullable;

/** A wire buffer, and what sending it does to the chain. Its maker has it until it is posted, and then its writer. */
final class Frame {
    /** Why it is sent. */
    enum Kind {
        /** The app waits for it to leave, and so cannot have the next one ready before then. */
        AWAITED,
        QUEUED,
        /** Sent again in the background, where no caller hears of a failure. */
        REPEAT,
        /** A repeat that only asks whether the device is back, and may be dimmer than the frame that it stands for. */
        PROBE,
        /** Sent on closing. */
        LAST;

        boolean isRepeat() {
            return this == REPEAT || this == PROBE;
        }
    }

    final byte[] bytes;
    Kind kind = Kind.QUEUED;
    boolean standby;

    /** Beyond the idle draw; infinite if it was not worked out. */
    double milliamps;

    /** What it waits for before the far end is told to show it, if it changes together with others. */
    @Nullable
    Cue cue;

    long cueCount;

    Frame(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Tells the frames that change with this one, if any, not to wait for it any longer. */
    void arrive(boolean andWait) {
        Cue met = cue;
        if (met != null) {
            cue = null;
            met.arrive(andWait ? cueCount : 0);
        }
    }
}
