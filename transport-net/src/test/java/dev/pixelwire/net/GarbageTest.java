package dev.pixelwire.net;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.pixelwire.transport.ColourLink;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class GarbageTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int FRAMES = 100;

    private final AtomicLong received = new AtomicLong();
    private volatile long receiversBytes;

    /** The strip is longer than the picture, so that ignoring is measured too. */
    @ParameterizedTest
    @CsvSource({"DDP,''", "SACN,?sync=true", "ARTNET,?sync=true", "OPC,''"})
    void neitherEndMakesGarbageForAFrame(Protocol protocol, String options) {
        long[] picture = new long[600];
        byte[] colours = new byte[3000];
        try (Receiver receiver = Receiver.builder(600, 3)
                        .protocol(protocol, 0)
                        .allow("127.0.0.0/8")
                        .open((source, frame) -> {
                            frame.copyTo(picture);
                            receiversBytes = THREADS.getCurrentThreadAllocatedBytes();
                            received.incrementAndGet();
                        });
                ColourLink link = Links.open(
                        protocol.name().toLowerCase(Locale.ROOT) + ":127.0.0.1:" + receiver.port(protocol) + options,
                        1000,
                        3)) {
            long sending = Long.MAX_VALUE;
            long receiving = Long.MAX_VALUE;
            // The first round loads classes, and any may meet the receiver's chores.
            for (int round = 0; round < 3; round++) {
                long sendersBefore = THREADS.getCurrentThreadAllocatedBytes();
                long receiversBefore = receiversBytes;
                for (int frame = 0; frame < FRAMES; frame++) {
                    long before = received.get();
                    Links.show(link, colours);
                    while (received.get() == before && !Thread.currentThread().isInterrupted()) {
                        LockSupport.parkNanos(100_000);
                    }
                }
                sending = Math.min(sending, THREADS.getCurrentThreadAllocatedBytes() - sendersBefore);
                receiving = Math.min(receiving, receiversBytes - receiversBefore);
            }
            assertThat(sending).as("bytes for sending").isLessThan(FRAMES);
            assertThat(receiving).as("bytes for receiving").isLessThan(FRAMES);
        }
    }
}
