package dev.pixelwire.cli.output;

import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** Says every two seconds how far a long job has come. A short one stays silent. */
public final class Progress implements DoubleConsumer {
    private static final long INTERVAL_NANOS = 2_000_000_000L;

    private final Terminal terminal;
    private final LongSupplier nanoTime;
    private long lastNanos;
    private int lastPercent;

    public Progress(Terminal terminal, LongSupplier nanoTime) {
        this.terminal = terminal;
        this.nanoTime = nanoTime;
        lastNanos = nanoTime.getAsLong();
    }

    @Override
    public void accept(double fraction) {
        int percent = (int) (100 * fraction);
        long now = nanoTime.getAsLong();
        if (now - lastNanos >= INTERVAL_NANOS && percent > lastPercent && percent < 100) {
            lastNanos = now;
            lastPercent = percent;
            terminal.note(percent + "% done");
        }
    }
}
