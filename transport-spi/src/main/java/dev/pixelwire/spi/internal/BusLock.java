package dev.pixelwire.spi.internal;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import dev.pixelwire.DeviceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps other processes off a bus, by an flock on each of its device nodes. Whoever may use the bus may take that lock,
 * it leaves no file behind, and the kernel frees it however the process ends.
 */
final class BusLock implements AutoCloseable {
    private final List<Integer> descriptors = new ArrayList<>();

    private BusLock() {}

    static BusLock take(SpiDevice device) {
        BusLock lock = new BusLock();
        if (Platform.isLinux()) {
            // Always in one order, so that of two processes that start together one wins. /sys may be hidden.
            IntStream.concat(
                            IntStream.of(0, 1, 2, device.chipSelect()),
                            Spidev.devices().stream()
                                    .filter(other -> other.bus() == device.bus())
                                    .mapToInt(SpiDevice::chipSelect))
                    .distinct()
                    .sorted()
                    .forEachOrdered(chipSelect -> lock.add(new SpiDevice(device.bus(), chipSelect)));
        }
        return lock;
    }

    /** A node that does not open is passed over: if it is the one that is wanted, opening it says why. */
    private void add(SpiDevice node) {
        int descriptor = LibC.open(node.path(), LibC.O_RDWR | LibC.O_CLOEXEC);
        if (descriptor < 0) {
            return;
        }
        boolean busy = LibC.flock(descriptor, LibC.LOCK_EX | LibC.LOCK_NB) < 0
                && Native.getLastError() == LibC.EWOULDBLOCK
                && descriptors.stream().noneMatch(held -> isSameNode(held, descriptor));
        descriptors.add(descriptor);
        if (busy) {
            close();
            throw new DeviceException(
                    DeviceException.Reason.BUSY,
                    "SPI bus " + node.bus() + " is in use by another process, and its chip selects share one data pin.",
                    "Stop that process, which sudo fuser -v /dev/spidev" + node.bus()
                            + ".* names, or use another bus.");
        }
    }

    /** One name may be a link to another. */
    private static boolean isSameNode(int first, int second) {
        try {
            return Files.isSameFile(Path.of("/proc/self/fd/" + first), Path.of("/proc/self/fd/" + second));
        } catch (IOException noProc) {
            return false;
        }
    }

    @Override
    public void close() {
        descriptors.forEach(LibC::close);
        descriptors.clear();
    }
}
