package dev.pixelwire.ftdi.internal;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.internal.cable.Ft232hClocks;
import java.time.Duration;
import java.util.function.LongConsumer;

/** A channel in MPSSE mode, through either driver. */
final class MpsseChannel implements AutoCloseable {
    private static final int MOST_STRAY_BYTES = 64;
    private static final int GRACE_MILLIS = 1000;

    private final Connection connection;
    private final Plan plan;
    private final LongConsumer sleepNanos;
    private final Memory small = new Memory(16);

    private MpsseChannel(Connection connection, Plan plan, LongConsumer sleepNanos) {
        this.connection = connection;
        this.plan = plan;
        this.sleepNanos = sleepNanos;
    }

    /** Takes the connection over, and closes it on failure. */
    static MpsseChannel open(Connection connection, Plan plan, LongConsumer sleepNanos) {
        MpsseChannel channel = new MpsseChannel(connection, plan, sleepNanos);
        try {
            channel.start();
            return channel;
        } catch (RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }

    /** Resets the MPSSE, which forgets any command that it is in the middle of, and sets it up for the plan. */
    void start() {
        connection.enterMpsse(
                (int) Math.min(Integer.MAX_VALUE, 2 * plan.frameTime().toMillis() + GRACE_MILLIS));
        sleepNanos.accept(Duration.ofMillis(50).toNanos());
        synchronise();
        int divisor = plan.rate().divider() - 1;
        command(
                Mpsse.LOOPBACK_OFF,
                Mpsse.DIVIDE_BY_5_OFF,
                Mpsse.ADAPTIVE_CLOCK_OFF,
                plan.rate().baseHz() == Ft232hClocks.THREE_PHASE_HZ ? Mpsse.THREE_PHASE_ON : Mpsse.THREE_PHASE_OFF,
                Mpsse.SET_DIVISOR,
                (byte) divisor,
                (byte) (divisor >>> 8),
                Mpsse.SET_LOW_PINS,
                plan.chip().signal().idlesHigh() ? Mpsse.DATA_PIN : 0,
                (byte) (Mpsse.CLOCK_PIN | Mpsse.DATA_PIN),
                Mpsse.READ_LOW_PINS,
                Mpsse.SEND_IMMEDIATE);
        // Until now the pins floated, and the chain may have taken that for data. Let it reset.
        sleepNanos.accept(2 * latchNanos(plan.chip().signal()));
    }

    /** Before MPSSE mode the chip was a UART listening on our data pin, so stray bytes may precede the answer. */
    private void synchronise() {
        connection.purge();
        byte previous = command(Mpsse.BOGUS);
        for (int stray = 0; stray < MOST_STRAY_BYTES; stray++) {
            byte next = readByte();
            if (previous == Mpsse.BAD_COMMAND && next == Mpsse.BOGUS) {
                return;
            }
            previous = next;
        }
        throw new DeviceException(
                Reason.IO,
                connection.name + " did not enter MPSSE mode: it gave a wrong answer to the test command.",
                "Replug it. If that does not help, check with FT_PROG that the channel is set to UART.");
    }

    private long latchNanos(Signal signal) {
        if (signal instanceof SingleWire singleWire) {
            return singleWire.reset().toNanos();
        }
        TwoWire twoWire = (TwoWire) signal;
        return twoWire.latchPause().orElse(Duration.ZERO).toNanos()
                + Math.round(plan.rate().nanos(twoWire.latchClocks()));
    }

    private byte command(byte... bytes) {
        small.write(0, bytes, 0, bytes.length);
        return exchange(small, bytes.length);
    }

    /** Writes commands and waits for a byte of their reply. Only that shows that the chip's FIFO has drained. */
    byte exchange(Pointer commands, int size) {
        connection.write(commands, size);
        if (connection.taken() != size) {
            throw timedOut("took only " + connection.taken() + " of " + size + " bytes");
        }
        return readByte();
    }

    private byte readByte() {
        int reply = connection.read();
        if (reply == Connection.NO_REPLY) {
            throw timedOut("did not confirm what it was sent");
        }
        return (byte) reply;
    }

    boolean isDead() {
        return connection.isDead();
    }

    private DeviceException timedOut(String what) {
        return new DeviceException(
                Reason.TIMEOUT,
                connection.name + " timed out: it " + what + ".",
                "Try again, as the MPSSE is reset. If it recurs, plug the cable straight into the computer, not a hub.");
    }

    /** Stays in MPSSE mode, so that the data pin stays driven at rest rather than floating. */
    @Override
    public void close() {
        connection.close();
        small.close();
    }
}
