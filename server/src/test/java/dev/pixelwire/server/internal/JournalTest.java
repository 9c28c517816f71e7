package dev.pixelwire.server.internal;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The reader is stuck throughout, as behind a full pipe. */
@Timeout(30)
class JournalTest {
    private final Semaphore reader = new Semaphore(0);
    private long now;
    private final Journal journal = new Journal(line -> reader.acquireUninterruptibly(), () -> now);

    @AfterEach
    void close() {
        reader.release(10_000);
        journal.close();
    }

    private List<String> lines() {
        return journal.recent().stream().map(Journal.Entry::text).toList();
    }

    @Test
    void whatKeepsHappeningIsSaidOnceUntilItHasRestedForAnHour() {
        for (int i = 0; i < 10; i++) {
            now += MINUTES.toNanos(59);
            journal.say("again");
        }
        assertThat(lines()).containsExactly("again");
        now += MINUTES.toNanos(60);
        journal.say("again");
        assertThat(lines()).containsExactly("again", "again");
    }

    @Test
    void aFloodIsCutShortAndSaysSo() {
        for (int i = 0; i < 1000; i++) {
            journal.say("line " + i);
        }
        assertThat(lines()).hasSize(31).last().asString().contains("left out");
        for (int i = 0; i < 1000; i++) {
            now += MINUTES.toNanos(1);
            journal.say("line " + i);
        }
        assertThat(lines()).hasSize(50).endsWith("line 999");
    }

    @Test
    void aNameStaysOneLineOfText() {
        journal.say("Bühne\nListening" + (char) 0x1b + "[2J" + (char) 0x202e);
        journal.say("x".repeat(5000));
        assertThat(lines()).containsExactly("Bühne\\u000aListening\\u001b[2J\\u202e", "x".repeat(600) + "...");
    }
}
