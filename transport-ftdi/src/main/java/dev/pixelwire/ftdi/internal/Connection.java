package dev.pixelwire.ftdi.internal;

import com.sun.jna.Pointer;
import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;

/** An open channel: all that the MPSSE layer needs of a driver. */
abstract class Connection implements AutoCloseable {
    /** The lowest that D2XX documents. It delays nothing, since each reply is asked for at once. */
    static final byte LATENCY_MILLIS = 2;

    static final byte MODE_RESET = 0;
    static final byte MODE_MPSSE = 2;
    static final short FLOW_RTS_CTS = 0x0100;
    static final int NO_REPLY = -1;

    final String name;

    Connection(Cable cable) {
        name = "ftdi:" + cable.identity();
    }

    /** Resets the channel, sets its time-outs, and switches it to MPSSE mode afresh. */
    abstract void enterMpsse(int timeoutMillis);

    /** Empties the buffers in both directions. */
    abstract void purge();

    /** Hands the bytes to the driver in one call. It has timed out if {@link #taken} is then short of them. */
    abstract void write(Pointer bytes, int count);

    /** Returns how many bytes the driver took in the last write, even if that failed. */
    abstract int taken();

    /** Returns the next byte from the chip, or {@link #NO_REPLY} after the time-out. */
    abstract int read();

    /** Returns whether the device has gone. Setting the latency timer is a request that the chip must answer. */
    abstract boolean isDead();

    /** Stays in MPSSE mode. Every frame was confirmed, so a failure here, usual after an unplug, loses nothing. */
    @Override
    public abstract void close();

    final DeviceException failed(String call, String status) {
        return new DeviceException(
                Reason.IO,
                name + " failed in " + call + " (" + status + "); it may have been unplugged.",
                "Check the cable and try again: the same cable is reopened.");
    }
}
