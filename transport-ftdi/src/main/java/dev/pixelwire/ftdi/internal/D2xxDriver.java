package dev.pixelwire.ftdi.internal;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

/** FTDI's own library. */
record D2xxDriver(String description) implements Driver {
    private static final int FLAG_HELD = 1;
    private static final int FLAG_HIGH_SPEED = 2;

    @Override
    public List<Cable> attached() {
        IntByReference count = new IntByReference();
        int status = D2xx.FT_CreateDeviceInfoList(count);
        if (status != D2xx.OK) {
            throw SetUp.noBus("D2XX cannot list USB devices (" + D2xx.statusName(status) + ")");
        }
        return IntStream.range(0, count.getValue()).mapToObj(D2xxDriver::entry).toList();
    }

    private static Cable entry(int index) {
        IntByReference flags = new IntByReference();
        IntByReference type = new IntByReference();
        // D2XX fills 16 and 64 bytes, and a string that fills them has no terminator of its own.
        byte[] serialBytes = new byte[17];
        byte[] descriptionBytes = new byte[65];
        int status = D2xx.FT_GetDeviceInfoDetail(
                index,
                flags,
                type,
                new IntByReference(),
                new IntByReference(),
                serialBytes,
                descriptionBytes,
                new PointerByReference());
        String serial = Native.toString(serialBytes, StandardCharsets.ISO_8859_1);
        String description = Native.toString(descriptionBytes, StandardCharsets.ISO_8859_1);
        Chip chip = Chip.ofD2xxType(type.getValue());
        // D2XX ends both strings with the channel's letter, and an FT4232H's C and D are serial ports only.
        boolean serialOnly = chip == Chip.FT4232H && (serial.isEmpty() ? description : serial).matches(".*[CD]");
        return new Cable(
                index,
                status != D2xx.OK || (flags.getValue() & FLAG_HELD) != 0 ? Cable.Access.HELD : Cable.Access.FREE,
                chip,
                chip.mpsseChannels > 0 && !serialOnly,
                (flags.getValue() & FLAG_HIGH_SPEED) != 0,
                serial,
                description);
    }

    @Override
    public Connection open(Cable cable) {
        PointerByReference handle = new PointerByReference();
        int status = cable.serial().isEmpty()
                ? D2xx.FT_Open(cable.index(), handle)
                : D2xx.FT_OpenEx(
                        Native.toByteArray(cable.serial(), StandardCharsets.ISO_8859_1),
                        D2xx.OPEN_BY_SERIAL_NUMBER,
                        handle);
        if (status == D2xx.OK) {
            return new D2xxConnection(cable, handle.getValue());
        }
        String problem = "ftdi:" + cable.serial() + " cannot be opened (" + D2xx.statusName(status) + ")";
        throw status == D2xx.DEVICE_NOT_FOUND
                ? new DeviceException(Reason.NOT_FOUND, problem + ": it has gone.", "Plug it in again.")
                : new DeviceException(Reason.BUSY, problem + ": it is held, or closed to this user.", heldCure());
    }

    /** D2XX does not say which of the causes it is. */
    @Override
    public String heldCure() {
        String closeOthers = "Close any other program that uses it, a serial terminal included.";
        if (Platform.isLinux()) {
            return closeOthers + " Free it from Linux's serial driver: sudo modprobe -r ftdi_sio, or use"
                    + " ftdi:?driver=libftdi, which does that for this channel alone. " + SetUp.permissionCure();
        }
        return Platform.isMac()
                ? closeOthers + " If a serial (VCP) driver has taken it, remove that driver and replug."
                : closeOthers + " If a tool such as Zadig replaced its driver, reinstall FTDI's.";
    }
}
