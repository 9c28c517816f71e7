package dev.pixelwire.server.internal;

import dev.pixelwire.internal.Printable;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** The log. Others choose much of what it says, so it is bounded every way, and writing to it never waits. */
public final class Journal {
    static final int LINES_A_MINUTE = 30;
    static final int KEPT_LINES = 50;
    private static final int REMEMBERED_LINES = 500;
    private static final int LONGEST_LINE = 600;
    private static final int UNDELIVERED_LINES = 200;
    private static final long MINUTE = TimeUnit.MINUTES.toNanos(1);
    private static final long HOUR = TimeUnit.HOURS.toNanos(1);

    /** A line and when it was said. */
    public record Entry(Instant time, String text) {}

    private final Consumer<String> reader;
    private final LongSupplier clock;
    private final Deque<Entry> recent = new ArrayDeque<>();
    private final Map<String, Long> lastMet = new LinkedHashMap<>();
    private final ThreadPoolExecutor delivery = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(UNDELIVERED_LINES),
            Threads.named("pixelwire-log"),
            new ThreadPoolExecutor.DiscardOldestPolicy());
    private long minuteStart;
    private int linesThisMinute;

    public Journal(Consumer<String> reader, LongSupplier clock) {
        this.reader = reader;
        this.clock = clock;
        minuteStart = clock.getAsLong();
    }

    /** Says a line, unless it has come up within the last hour: what keeps happening is said once. */
    public synchronized void say(String text) {
        long now = clock.getAsLong();
        String line = plain(text);
        Long before = lastMet.remove(line);
        if (before != null && now - before < HOUR) {
            lastMet.put(line, now);
            return;
        }
        if (now - minuteStart >= MINUTE) {
            minuteStart = now;
            linesThisMinute = 0;
        }
        if (linesThisMinute < LINES_A_MINUTE) {
            linesThisMinute++;
            remember(line, now);
            write(line);
        } else if (linesThisMinute == LINES_A_MINUTE) {
            linesThisMinute++;
            write("Too much is happening to log. The rest of this minute is left out; the page has the present state.");
        }
    }

    private void remember(String line, long now) {
        lastMet.put(line, now);
        if (lastMet.size() > REMEMBERED_LINES) {
            lastMet.remove(lastMet.keySet().iterator().next());
        }
    }

    private void write(String line) {
        if (recent.size() == KEPT_LINES) {
            recent.removeFirst();
        }
        recent.addLast(new Entry(Instant.now(), line));
        delivery.execute(() -> reader.accept(line));
    }

    private static String plain(String text) {
        return Printable.escaped(
                text.codePointCount(0, text.length()) > LONGEST_LINE
                        ? text.substring(0, text.offsetByCodePoints(0, LONGEST_LINE)) + "..."
                        : text);
    }

    /** Returns the latest lines, oldest first. */
    public synchronized List<Entry> recent() {
        return List.copyOf(recent);
    }

    /** Delivers what is left, unless the reader is stuck. */
    public void close() {
        delivery.shutdown();
        try {
            delivery.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
