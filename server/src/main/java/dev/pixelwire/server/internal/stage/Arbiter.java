package dev.pixelwire.server.internal.stage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * The one rule: each pixel is held by the claim of the highest priority that has it. Among equals the holder keeps it,
 * and after it comes the one that has waited longest. One thread at a time. Loops go by index, since an iterator would
 * be garbage for each frame.
 */
final class Arbiter {
    private final int length;
    private final Scene idle;
    private final LongSupplier clock;

    /** The best first. */
    private final List<Claim> claims = new ArrayList<>();

    private final BitSet open = new BitSet();
    private Claim holder;
    private Scene beneath;

    Arbiter(int length, Scene idle, LongSupplier clock) {
        this.length = length;
        this.idle = idle;
        this.clock = clock;
        holder = idle;
        beneath = idle;
        decide();
    }

    /** Returns the best claim that holds any pixel. */
    Claim holder() {
        return holder;
    }

    /** Returns the best scene, which has the pixels that are {@link #open}. */
    Scene beneath() {
        return beneath;
    }

    /** Returns the pixels that no sender holds. */
    BitSet open() {
        return open;
    }

    List<Claim> claims() {
        return claims;
    }

    /** Enters a claim, or takes note that its priority or its pixels may have changed. Returns as {@link #decide}. */
    boolean offer(Claim claim) {
        if (!claims.contains(claim)) {
            claims.add(claim);
        }
        return decide();
    }

    void withdraw(Claim claim) {
        claims.remove(claim);
        decide();
    }

    /** Applies the rule as things stand now, and returns whether a claim has overtaken another. */
    boolean decide() {
        long now = clock.getAsLong();
        boolean overtaken = false;
        for (int i = 1; i < claims.size(); i++) {
            for (int at = i;
                    at > 0 && claims.get(at).priority(now) > claims.get(at - 1).priority(now);
                    at--) {
                Collections.swap(claims, at, at - 1);
                overtaken = true;
            }
        }
        shareOut();
        return overtaken;
    }

    private void shareOut() {
        Feed best = null;
        open.set(0, length);
        beneath = idle;
        for (int i = 0; i < claims.size(); i++) {
            Claim claim = claims.get(i);
            if (claim instanceof Feed feed) {
                feed.claim(open, beneath.equals(idle));
                best = best == null && feed.isShowing() ? feed : best;
            } else if (beneath.equals(idle)) {
                beneath = (Scene) claim;
            }
        }
        holder = best == null ? beneath : best;
    }
}
