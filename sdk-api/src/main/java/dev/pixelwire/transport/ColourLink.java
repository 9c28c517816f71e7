package dev.pixelwire.transport;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;

/** An open {@link ColourPort}. The SDK makes one call at a time, though not always from the same thread. */
public interface ColourLink extends AutoCloseable {
    /**
     * Sends one frame, within a bounded time. Each pixel is red, green, blue and, for a part with a white LED, white,
     * unless the user has asked for another order. A 16-bit value has its high byte first.
     *
     * @param colours {@link Plan#frameBytes} bytes, which the link neither changes nor keeps
     * @throws DeviceException if any of it may not have left; the next call must try afresh
     */
    void write(byte[] colours);

    /**
     * Has the far end show the frame last written. It follows each {@link #write} that succeeds; on a joined strip,
     * once all colour outputs have written theirs, so that they change together. By default it does nothing.
     *
     * @throws DeviceException if that may not have left
     */
    default void present() {}

    /** Frees what the link holds, even after a failure. */
    @Override
    void close();
}
