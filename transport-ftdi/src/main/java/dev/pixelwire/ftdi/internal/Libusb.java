package dev.pixelwire.ftdi.internal;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;

/** The calls of the libusb under libftdi1 that we make ourselves, where libftdi1 would hide what they tell. */
final class Libusb {
    static final int ERROR_ACCESS = -3;
    static final int ERROR_TIMEOUT = -7;

    private Libusb() {}

    static String errorName(int error) {
        String name = switch (error) {
            case -1 -> "LIBUSB_ERROR_IO";
            case -4 -> "LIBUSB_ERROR_NO_DEVICE";
            case -9 -> "LIBUSB_ERROR_PIPE";
            case -11 -> "LIBUSB_ERROR_NO_MEM";
            default -> "an error";
        };
        return name + ", status " + error;
    }

    static native NativeLong libusb_get_device_list(Pointer context, PointerByReference list);

    static native void libusb_free_device_list(Pointer list, int unreference);

    static native int libusb_get_device_descriptor(Pointer device, byte[] descriptor);

    static native int libusb_get_config_descriptor(Pointer device, byte index, PointerByReference descriptor);

    static native void libusb_free_config_descriptor(Pointer descriptor);

    static native int libusb_open(Pointer device, PointerByReference handle);

    static native void libusb_close(Pointer handle);

    static native int libusb_get_string_descriptor_ascii(Pointer handle, byte index, byte[] text, int size);

    static native int libusb_bulk_transfer(
            Pointer handle, byte endpoint, Pointer bytes, int count, Pointer taken, int timeoutMillis);
}
