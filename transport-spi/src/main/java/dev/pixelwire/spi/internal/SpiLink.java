package dev.pixelwire.spi.internal;

import com.sun.jna.Native;
import dev.pixelwire.transport.Link;

/** Writes frames to a bus that it has locked. The planner has seen to it that one that must stay whole fits a transfer. */
final class SpiLink implements Link {
    private final SpiDevice device;
    private final BusLock lock;
    private final Transfers transfers;
    private final int largestTransfer;

    SpiLink(SpiSource source, int baud, int largestTransfer) {
        device = source.device();
        this.largestTransfer = largestTransfer;
        // First, since opening changes the mode and speed under whoever has the bus.
        lock = BusLock.take(device);
        try {
            transfers = source.opener().apply(baud);
        } catch (RuntimeException | LinkageError failure) {
            lock.close();
            throw failure;
        }
    }

    boolean isDirect() {
        return transfers instanceof DirectTransfers;
    }

    @Override
    public void write(byte[] frame) {
        for (int start = 0; start < frame.length; start += largestTransfer) {
            int count = Math.min(largestTransfer, frame.length - start);
            int result = transfers.transfer(frame, start, count);
            if (result < 0 || (result > 0 && result < count)) {
                throw Spidev.transferFailed(device, count, Native.getLastError());
            }
        }
    }

    @Override
    public void close() {
        try (lock) {
            transfers.close();
        }
    }
}
