package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.Ignored;
import dev.pixelwire.net.Protocol;
import java.net.InetAddress;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Counts what is ignored, in a table of fixed size. Texts are made once, for the first packet of each reason. */
public final class IgnoredLog {
    private static final int DETAILS_KEPT_APART = 4;

    private final @Nullable Count[][][] counts =
            new Count[Protocol.values().length][Refusal.values().length][DETAILS_KEPT_APART + 1];
    private final Consumer<Ignored> listener;

    IgnoredLog(Consumer<Ignored> listener) {
        this.listener = listener;
    }

    public void note(Refusal refusal, Protocol protocol) {
        note(refusal, protocol, 0, null, "");
    }

    public void note(Refusal refusal, Protocol protocol, long detail, Object expected) {
        note(refusal, protocol, detail, null, expected);
    }

    public void note(Refusal refusal, Protocol protocol, InetAddress from, Object expected) {
        note(refusal, protocol, from.hashCode(), from, expected);
    }

    @SuppressWarnings("EnumOrdinal") // The table lives no longer than the enums.
    private void note(Refusal refusal, Protocol protocol, long key, @Nullable InetAddress from, Object expected) {
        @Nullable Count[] row = counts[protocol.ordinal()][refusal.ordinal()];
        int at = 0;
        while (!refusal.others.isEmpty() && at < DETAILS_KEPT_APART && isForAnother(row[at], key)) {
            at++;
        }
        Count count = row[at];
        if (count == null) {
            String detail = from == null ? Long.toString(key) : from.getHostAddress();
            UnaryOperator<String> filled = text -> text.replace("{protocol}", protocol.toString())
                    .replace("{detail}", detail)
                    .replace("{expected}", expected.toString());
            String reason = at == DETAILS_KEPT_APART ? refusal.others : refusal.reason;
            count = new Count(key, filled.apply(reason), filled.apply(refusal.cure), new AtomicLong());
            row[at] = count;
        }
        count.packets.incrementAndGet();
        listener.accept(count);
    }

    private static boolean isForAnother(@Nullable Count count, long key) {
        return count != null && count.key != key;
    }

    private record Count(long key, String reason, String cure, AtomicLong packets) implements Ignored {
        @Override
        public long count() {
            return packets.get();
        }

        @Override
        public String toString() {
            return reason + " " + cure;
        }
    }
}
