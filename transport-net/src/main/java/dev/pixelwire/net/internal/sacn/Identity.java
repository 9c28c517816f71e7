package dev.pixelwire.net.internal.sacn;

import dev.pixelwire.net.internal.Universes;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * The CID that outputs send under. Those of one process share it while their universes are apart and their priority is
 * the same, so that a receiver takes the parts of a joined strip for one source and not for rivals.
 */
final class Identity {
    private static final List<Identity> IN_USE = new ArrayList<>();

    final UUID cid = UUID.randomUUID();
    private final int priority;
    private final List<Universes> claims = new ArrayList<>();
    private final AtomicInteger syncs = new AtomicInteger();
    private volatile int[] universes = {};

    private Identity(int priority) {
        this.priority = priority;
    }

    static Identity claim(Universes wanted, int priority) {
        synchronized (IN_USE) {
            Identity identity = IN_USE.stream()
                    .filter(other -> other.priority == priority && other.isFree(wanted))
                    .findFirst()
                    .orElseGet(() -> new Identity(priority));
            if (identity.claims.isEmpty()) {
                IN_USE.add(identity);
            }
            identity.claims.add(wanted);
            identity.list();
            return identity;
        }
    }

    void release(Universes claimed) {
        synchronized (IN_USE) {
            claims.remove(claimed);
            list();
            if (claims.isEmpty()) {
                IN_USE.remove(this);
            }
        }
    }

    /** Returns all that is sent under this CID, in ascending order. It is a new array only after a change. */
    int[] universes() {
        return universes;
    }

    int nextSyncSequence() {
        return syncs.getAndIncrement();
    }

    private boolean isFree(Universes wanted) {
        return claims.stream().allMatch(claim -> claim.last() < wanted.first() || claim.first() > wanted.last());
    }

    private void list() {
        universes = claims.stream()
                .flatMapToInt(claim -> IntStream.rangeClosed(claim.first(), claim.last()))
                .sorted()
                .toArray();
    }
}
