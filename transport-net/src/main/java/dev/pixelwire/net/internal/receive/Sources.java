package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.Protocol;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The live sources of all protocols. A place is freed only when its source ends, so newcomers push out no one. */
public final class Sources {
    public static final int MOST = 16;
    static final int MOST_FROM_ONE_ADDRESS = 8;

    private final List<LiveSource> live = new ArrayList<>();
    private final IgnoredLog ignored;

    Sources(IgnoredLog ignored) {
        this.ignored = ignored;
    }

    /** Takes the parts of an {@link Origin}, so that a packet need not make one. */
    public @Nullable LiveSource find(Protocol protocol, InetAddress address, long high, long low) {
        for (int i = 0; i < live.size(); i++) {
            Origin origin = live.get(i).origin;
            if (origin.protocol() == protocol
                    && origin.high() == high
                    && origin.low() == low
                    && origin.address().equals(address)) {
                return live.get(i);
            }
        }
        return null;
    }

    /** Returns whether a source may be added, and counts the packet as ignored if not. */
    public boolean hasRoomFor(Protocol protocol, InetAddress address) {
        int fromThere = 0;
        for (int i = 0; i < live.size(); i++) {
            fromThere += live.get(i).address().equals(address) ? 1 : 0;
        }
        if (live.size() < MOST && fromThere < MOST_FROM_ONE_ADDRESS) {
            return true;
        }
        ignored.note(Refusal.TOO_MANY_SOURCES, protocol, address, "");
        return false;
    }

    public <S extends LiveSource> S add(S source) {
        live.add(source);
        return source;
    }

    public void end(LiveSource source, long now) {
        if (live.remove(source)) {
            source.end(now);
        }
    }

    public boolean has(Protocol protocol) {
        return live.stream().anyMatch(source -> source.protocol() == protocol);
    }

    boolean isMidBurst(long since) {
        for (int i = 0; i < live.size(); i++) {
            if (live.get(i).isMidBurst(since)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the time until {@link #tick} has something to do. */
    long dueIn(long now) {
        long soonest = LiveSource.NEVER;
        for (int i = 0; i < live.size(); i++) {
            soonest = Math.min(soonest, live.get(i).dueIn(now));
        }
        return soonest;
    }

    /** Shows the frames and ends the sources that have waited long enough. */
    void tick(long now) {
        for (int i = live.size() - 1; i >= 0; i--) {
            if (!live.get(i).isAliveAfter(now)) {
                live.remove(i).end(now);
            }
        }
    }
}
