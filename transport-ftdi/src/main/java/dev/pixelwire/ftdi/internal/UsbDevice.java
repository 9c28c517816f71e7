package dev.pixelwire.ftdi.internal;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a device of libusb's list. It claims no interface, so a kernel driver keeps what it has. */
final class UsbDevice {
    /** Offsets in a device descriptor. */
    private static final int VENDOR = 8;

    private static final int PRODUCT = 10;
    private static final int RELEASE = 12;
    private static final int PRODUCT_STRING = 15;
    private static final int SERIAL_STRING = 16;
    private static final int DESCRIPTOR_BYTES = 18;

    private static final int FULL_SPEED_PACKET = 64;

    private UsbDevice() {}

    /** Returns its channels, named as D2XX names them; none if it is not an FTDI chip. */
    static List<Cable> cables(Pointer device) {
        byte[] descriptor = new byte[DESCRIPTOR_BYTES];
        if (Libusb.libusb_get_device_descriptor(device, descriptor) < 0) {
            return List.of();
        }
        ByteBuffer fields = ByteBuffer.wrap(descriptor).order(ByteOrder.nativeOrder());
        Optional<Chip> known = Chip.ofUsb(fields.getChar(VENDOR), fields.getChar(PRODUCT), fields.getChar(RELEASE));
        if (known.isEmpty()) {
            return List.of();
        }
        Chip chip = known.get();
        Names names = names(device, descriptor);
        boolean highSpeed = isHighSpeed(device);
        return IntStream.range(0, chip.channels)
                .mapToObj(channel -> {
                    boolean hasMpsse = channel < chip.mpsseChannels;
                    boolean lettered = chip.channels > 1 && names.access() == Cable.Access.FREE;
                    String letter = lettered ? Character.toString('A' + channel) : "";
                    return new Cable(
                            channel,
                            // Permission for a serial port would cure nothing.
                            hasMpsse ? names.access() : Cable.Access.FREE,
                            chip,
                            hasMpsse,
                            highSpeed,
                            names.serial() + letter,
                            (names.product() + " " + letter).strip());
                })
                .toList();
    }

    private record Names(Cable.Access access, String serial, String product) {}

    private static Names names(Pointer device, byte[] descriptor) {
        PointerByReference handle = new PointerByReference();
        int status = Libusb.libusb_open(device, handle);
        if (status < 0) {
            return new Names(status == Libusb.ERROR_ACCESS ? Cable.Access.NO_PERMISSION : Cable.Access.HELD, "", "");
        }
        try {
            return new Names(
                    Cable.Access.FREE,
                    text(handle.getValue(), descriptor[SERIAL_STRING]),
                    text(handle.getValue(), descriptor[PRODUCT_STRING]));
        } finally {
            Libusb.libusb_close(handle.getValue());
        }
    }

    /** A chip without an EEPROM has no serial number, whether or not its descriptor promises one. */
    private static String text(Pointer handle, byte index) {
        byte[] text = new byte[128];
        return index == 0 || Libusb.libusb_get_string_descriptor_ascii(handle, index, text, text.length) < 0
                ? ""
                : Native.toString(text, StandardCharsets.ISO_8859_1);
    }

    /** Goes by the first endpoint's packets, as libftdi1 does: they are 512 bytes only at high speed. */
    private static boolean isHighSpeed(Pointer device) {
        PointerByReference config = new PointerByReference();
        if (Libusb.libusb_get_config_descriptor(device, (byte) 0, config) < 0) {
            return true;
        }
        try {
            // A configuration and an interface setting each have nine bytes, a count among them, and then their list.
            int list = 8 + Native.POINTER_SIZE;
            int count = 4;
            int packetSize = 4;
            if (config.getValue().getByte(count) == 0) {
                return true;
            }
            Pointer setting = config.getValue().getPointer(list).getPointer(0);
            return setting.getByte(count) == 0 || setting.getPointer(list).getShort(packetSize) > FULL_SPEED_PACKET;
        } finally {
            Libusb.libusb_free_config_descriptor(config.getValue());
        }
    }
}
