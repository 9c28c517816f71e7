package dev.pixelwire.spi.internal;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** What Linux's spidev driver says of itself, how to open its devices, and what its errors mean. */
final class Spidev {
    static final int DEFAULT_BUFFER = 4096;

    /** spidev rounds a transfer up to the DMA alignment, at most this, before it compares it with its buffer. */
    private static final int ALIGNMENT = 128;

    private static final long READ_MODE = 0x80046b05L;
    private static final long WRITE_MODE = 0x40046b05L;

    /** Clock phase and polarity, least significant bit first, three-wire and loopback. */
    private static final int UNWANTED_MODE_BITS = 0x3b;

    private Spidev() {}

    static List<SpiDevice> devices() {
        try (Stream<Path> entries = Files.list(Path.of("/sys/class/spidev"))) {
            return entries.map(entry -> entry.getFileName().toString())
                    .map(name -> name.replaceFirst("^spidev", ""))
                    .filter(SpiDevice.FORM.asMatchPredicate())
                    .map(SpiDevice::parse)
                    .sorted(Comparator.comparingInt(SpiDevice::bus).thenComparingInt(SpiDevice::chipSelect))
                    .toList();
        } catch (IOException | UncheckedIOException notLoadedOrHidden) {
            return List.of();
        }
    }

    static List<SpiDevice> usableDevices(Board board) {
        return devices().stream()
                .filter(device -> !board.isBootFlash(device.bus()))
                .toList();
    }

    static OptionalLong bufferSetting() {
        return SystemFiles.read("/sys/module/spidev/parameters/bufsiz").map(String::strip).stream()
                .filter(text -> text.matches("\\d{1,10}"))
                .mapToLong(Long::parseLong)
                .findFirst();
    }

    static int usableBytes(long bufferSetting) {
        return (int) Math.min(
                Integer.MAX_VALUE, bufferSetting < ALIGNMENT ? bufferSetting : bufferSetting / ALIGNMENT * ALIGNMENT);
    }

    static int settingFor(int frameBytes) {
        return (frameBytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    }

    /**
     * Pi4J ORs its mode into the present one, so it cannot undo what another program left; nor does it say why a device
     * does not open.
     */
    static void putInModeZero(SpiDevice device) {
        LibC.close(openInModeZero(device));
    }

    /** Returns a descriptor, which the caller must close. */
    static int openInModeZero(SpiDevice device) {
        if (!Platform.isLinux()) {
            throw new DeviceException(
                    Reason.NO_BUS, device + " needs Linux's spidev.", "On this computer, use ftdi: or sim:.");
        }
        int descriptor = LibC.open(device.path(), LibC.O_RDWR | LibC.O_CLOEXEC);
        if (descriptor < 0) {
            throw cannotOpen(device, Native.getLastError());
        }
        try (Memory mode = new Memory(4)) {
            boolean failed = LibC.ioctl(descriptor, Pointer.createConstant(READ_MODE), mode) < 0;
            if (!failed && (mode.getInt(0) & UNWANTED_MODE_BITS) != 0) {
                mode.setInt(0, mode.getInt(0) & ~UNWANTED_MODE_BITS);
                failed = LibC.ioctl(descriptor, Pointer.createConstant(WRITE_MODE), mode) < 0;
            }
            if (failed) {
                int errno = Native.getLastError();
                LibC.close(descriptor);
                throw new DeviceException(
                        Reason.IO,
                        device.path() + " cannot be put in SPI mode 0 (errno " + errno + ").",
                        "Look in dmesg for the driver's reason.");
            }
            return descriptor;
        }
    }

    private static DeviceException cannotOpen(SpiDevice device, int errno) {
        Cures cures = Cures.here();
        List<SpiDevice> present = usableDevices(cures.board());
        return switch (errno) {
            case LibC.ENOENT, LibC.ENXIO, LibC.ENODEV ->
                present.isEmpty()
                        ? new DeviceException(
                                Reason.NO_BUS, device.path() + " does not exist: SPI is disabled.", cures.enableSpi())
                        : new DeviceException(
                                Reason.NOT_FOUND,
                                device.path() + " does not exist. Attached: " + present + ".",
                                "Use one of those. " + cures.enableSpi());
            case LibC.EACCES, LibC.EPERM ->
                new DeviceException(
                        Reason.NO_PERMISSION,
                        "This user has no permission to open " + device.path() + ".",
                        cures.gainPermission(device));
            case LibC.ENOMEM ->
                new DeviceException(
                        Reason.IO,
                        device.path() + " cannot be opened: the kernel has no unbroken memory for spidev's buffers.",
                        "Lower spidev.bufsiz to what the strip needs, and reboot.");
            case LibC.EBUSY ->
                new DeviceException(
                        Reason.BUSY, device.path() + " is busy.", "Stop the program or driver that holds it.");
            default ->
                new DeviceException(
                        Reason.IO,
                        device.path() + " cannot be opened (errno " + errno + ").",
                        "Look in dmesg for the driver's reason.");
        };
    }

    static DeviceException transferFailed(SpiDevice device, int bytes, int errno) {
        String problem = "A transfer of " + bytes + " bytes on " + device.path();
        return switch (errno) {
            case LibC.EMSGSIZE ->
                new DeviceException(
                        Reason.BUFFER_TOO_SMALL,
                        problem + " is over spidev's buffer.",
                        Cures.here().enlargeBuffer(bytes));
            case LibC.ETIMEDOUT ->
                new DeviceException(
                        Reason.TIMEOUT,
                        problem + " timed out.",
                        "Try again. If it recurs, pin the core clock and look in dmesg.");
            default ->
                new DeviceException(
                        Reason.IO,
                        problem + " failed (errno " + errno + ").",
                        "Try again. If it recurs, look in dmesg for the driver's reason.");
        };
    }
}
