package dev.pixelwire.testkit;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Strip;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.sim.VirtualChain;
import dev.pixelwire.transport.SampleRate;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.io.TempDir;

/** The transport contract on {@code sim:}, whose pins are its recording. */
class SimContractTest extends TransportContract {
    private final AtomicBoolean failing = new AtomicBoolean();

    @TempDir
    Path directory;

    // A recording has no rate of its own. These are for the one test that opens no strip.
    private SampleRate rate = SampleRate.of(1_000_000, 1);
    private boolean clocked = true;

    private int linesRead;
    private long now;
    private long readUpTo;
    private char data = '0';

    @Override
    protected String address() {
        return "sim:?vcd=" + directory.resolve("pins.vcd");
    }

    @Override
    protected int longestChainToTry() {
        return 100;
    }

    @Override
    void stripOpened(Strip strip) {
        rate = strip.plan().rate();
        clocked = !(strip.plan().chip().signal() instanceof SingleWire);
        linesRead = 0;
        now = 0;
        readUpTo = 0;
        VirtualChain.of(strip).onFrame(() -> {
            if (failing.getAndSet(false)) {
                throw new DeviceException(DeviceException.Reason.IO, "It failed.", "Try again.");
            }
        });
    }

    @Override
    protected void failNextWrite() {
        failing.set(true);
    }

    @Override
    protected void replay(Wire wire) {
        StringBuilder samples = new StringBuilder();
        for (String line : newLines()) {
            if (line.startsWith("#")) {
                now = Long.parseLong(line.substring(1));
                if (!clocked) {
                    long count = Math.round(now / rate.nanos(1)) - Math.round(readUpTo / rate.nanos(1));
                    samples.append(String.valueOf(data).repeat((int) count));
                    readUpTo = now;
                }
            } else if (line.endsWith("!")) {
                data = line.charAt(0);
            } else if (line.equals("1\"")) {
                long rest = now - readUpTo - (long) rate.nanos(1);
                if (rest > rate.nanos(1)) {
                    endRun(samples, wire);
                    wire.idle(Duration.ofNanos(rest));
                }
                samples.append(data);
                readUpTo = now;
            }
        }
        endRun(samples, wire);
    }

    private List<String> newLines() {
        try {
            List<String> lines = Files.readAllLines(directory.resolve("pins.vcd"));
            List<String> unread = lines.subList(linesRead, lines.size());
            linesRead = lines.size();
            return unread;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A recording that is closed ends one sample after its last byte. */
    private void endRun(StringBuilder samples, Wire wire) {
        byte[] bytes = new BigInteger("1" + samples.substring(0, samples.length() / 8 * 8), 2).toByteArray();
        wire.receive(Arrays.copyOfRange(bytes, 1, bytes.length), rate);
        wire.idle(Duration.ofMillis(1));
        samples.setLength(0);
    }
}
