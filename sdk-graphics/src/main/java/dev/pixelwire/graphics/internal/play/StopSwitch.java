package dev.pixelwire.graphics.internal.play;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stops a player, and the players that have been derived from it so far. */
public final class StopSwitch {
    /** All that stem from one player, and the lock on their state. */
    private static final class Family {
        final List<StopSwitch> playing = new ArrayList<>();
        long stops;
    }

    private final Family family;
    private final @Nullable StopSwitch parent;

    // Both count the family's stops.
    private final long madeAt;
    private long stoppedAt;

    private @Nullable Playback playback;

    public StopSwitch() {
        this(new Family(), null);
    }

    private StopSwitch(Family family, @Nullable StopSwitch parent) {
        this.family = family;
        this.parent = parent;
        madeAt = family.stops;
    }

    public StopSwitch derive() {
        synchronized (family) {
            return new StopSwitch(family, this);
        }
    }

    /** Plays on this thread until it ends or is stopped, and returns how many frames were shown. */
    public long play(Playback next) {
        synchronized (family) {
            if (playback != null) {
                throw new IllegalStateException("This player is playing already. Make another with Player.on().");
            }
            playback = next;
            family.playing.add(this);
            obey();
        }
        try {
            return next.run();
        } finally {
            synchronized (family) {
                playback = null;
                family.playing.remove(this);
            }
        }
    }

    public void stop() {
        synchronized (family) {
            stoppedAt = ++family.stops;
            family.playing.forEach(StopSwitch::obey);
        }
    }

    private void obey() {
        for (StopSwitch above = this; above != null && playback != null; above = above.parent) {
            if (above.stoppedAt > madeAt) {
                playback.loop.stop();
                return;
            }
        }
    }
}
