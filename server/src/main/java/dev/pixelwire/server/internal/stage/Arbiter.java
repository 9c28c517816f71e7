package dev.pixelwire.server.internal.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * The one rule: the highest priority holds the LEDs. Among equals the holder keeps them, and after it the one that has
 * waited longest. One thread at a time.
 */
final class Arbiter {
    private final Claim idle;
    private final LongSupplier clock;
    private final List<Claim> claims = new ArrayList<>();
    private Claim holder;

    Arbiter(Claim idle, LongSupplier clock) {
        this.idle = idle;
        this.clock = clock;
        holder = idle;
    }

    Claim holder() {
        return holder;
    }

    /** Enters a claim, or takes note that its priority may have changed. */
    void offer(Claim claim) {
        if (!claims.contains(claim)) {
            claims.add(claim);
        }
        decide();
    }

    void withdraw(Claim claim) {
        claims.remove(claim);
        if (claim.equals(holder)) {
            holder = idle;
        }
        decide();
    }

    /** Applies the rule as things stand now. */
    void decide() {
        long now = clock.getAsLong();
        // By index, since an iterator would be garbage for each frame.
        for (int i = 0; i < claims.size(); i++) {
            if (claims.get(i).priority(now) > holder.priority(now)) {
                holder = claims.get(i);
            }
        }
    }
}
