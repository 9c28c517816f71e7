package dev.pixelwire.ftdi.internal;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import java.util.List;
import java.util.function.Function;

/** The free library. Each list and each connection has a context of its own, which looks at the bus afresh. */
record LibftdiDriver(String description) implements Driver {
    /** What {@code ftdi_usb_open_dev} returns. */
    private static final int CANNOT_CONFIGURE = -3;

    private static final int CANNOT_CLAIM = -5;
    private static final int CANNOT_RESET = -6;
    private static final int CANNOT_SET_BAUD_RATE = -7;
    private static final int CANNOT_DETACH = -8;

    @Override
    public List<Cable> attached() {
        Pointer context = newContext();
        try {
            return withDevices(
                    context,
                    devices -> devices.stream()
                            .flatMap(device -> UsbDevice.cables(device).stream())
                            .toList());
        } finally {
            Libftdi.ftdi_free(context);
        }
    }

    @Override
    public Connection open(Cable cable) {
        Pointer context = newContext();
        try {
            return withDevices(
                    context,
                    devices -> devices.stream()
                            .filter(device -> UsbDevice.cables(device).contains(cable))
                            .findFirst()
                            .map(device -> open(context, device, cable))
                            .orElseThrow(() -> gone("ftdi:" + cable.serial() + " cannot be opened")));
        } catch (RuntimeException failure) {
            Libftdi.ftdi_free(context);
            throw failure;
        }
    }

    /** Opening takes the chosen channel, and no other, from Linux's serial driver. */
    private Connection open(Pointer context, Pointer device, Cable cable) {
        Libftdi.ftdi_set_interface(context, cable.index() + 1);
        // libftdi1 1.5 takes an HP or HA part for an old chip with one channel, and would then send the baud rate that
        // it sets on opening to the wrong channel. It overwrites this for the chips that it knows.
        context.setInt(Libftdi.CHIP_TYPE, Libftdi.TYPE_2232H);
        int status = Libftdi.ftdi_usb_open_dev(context, device);
        if (status == 0) {
            return new LibftdiConnection(cable, context);
        }
        String problem = "ftdi:" + cable.serial() + " cannot be opened (libftdi1 status " + status + ")";
        throw switch (status) {
            case CANNOT_CONFIGURE, CANNOT_CLAIM ->
                new DeviceException(Reason.BUSY, problem + ": another program holds it.", heldCure());
            case CANNOT_DETACH ->
                new DeviceException(
                        Reason.NO_PERMISSION,
                        problem + ": this user may not take it from Linux's serial driver.",
                        SetUp.permissionCure());
            case CANNOT_RESET, CANNOT_SET_BAUD_RATE ->
                new DeviceException(
                        Reason.IO,
                        problem + ": it is attached, but did not take "
                                + (status == CANNOT_RESET ? "a reset." : "a baud rate."),
                        "Replug it, straight into the computer and not a hub, and close any other program that uses it.");
            default -> gone(problem);
        };
    }

    private static DeviceException gone(String problem) {
        return new DeviceException(Reason.NOT_FOUND, problem + ": it has gone.", "Plug it in again.");
    }

    private static Pointer newContext() {
        Pointer context = Libftdi.ftdi_new();
        if (context == null) {
            throw SetUp.noBus("libusb does not start");
        }
        return context;
    }

    /** Not libftdi1's own search, which leaves out the HP and HA parts and does not say what it has found. */
    private static <T> T withDevices(Pointer context, Function<List<Pointer>, T> action) {
        PointerByReference list = new PointerByReference();
        int count = Libusb.libusb_get_device_list(context.getPointer(Libftdi.USB_CONTEXT), list)
                .intValue();
        if (count < 0) {
            throw SetUp.noBus("libusb cannot list USB devices (" + Libusb.errorName(count) + ")");
        }
        try {
            return action.apply(List.of(list.getValue().getPointerArray(0, count)));
        } finally {
            Libusb.libusb_free_device_list(list.getValue(), 1);
        }
    }

    @Override
    public String heldCure() {
        return "Close any other program that uses it. In a container, pass /dev/bus/usb through.";
    }
}
