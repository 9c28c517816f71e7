package dev.pixelwire.ftdi.internal;

import com.sun.jna.Native;
import com.sun.jna.Pointer;

/** The calls of {@code ftdi.h} that we use, bound by {@link LibftdiLibrary}. Each returns less than 0 on failure. */
final class Libftdi {
    /** Offsets of the first fields of {@code struct ftdi_context}, which have no getters or setters. */
    static final int USB_CONTEXT = 0;

    static final int USB_HANDLE = Native.POINTER_SIZE;
    static final int READ_TIMEOUT = 2 * Native.POINTER_SIZE;
    static final int WRITE_TIMEOUT = READ_TIMEOUT + 4;
    static final int CHIP_TYPE = WRITE_TIMEOUT + 4;

    static final int TYPE_2232H = 4;

    private Libftdi() {}

    static native Pointer ftdi_new();

    static native void ftdi_free(Pointer context);

    static native String ftdi_get_error_string(Pointer context);

    static native int ftdi_set_interface(Pointer context, int channelFromOne);

    static native int ftdi_usb_open_dev(Pointer context, Pointer device);

    static native int ftdi_usb_close(Pointer context);

    static native int ftdi_usb_reset(Pointer context);

    /** Its successor in 1.5 is not in 1.4. It has the two directions confused, but empties both. */
    static native int ftdi_usb_purge_buffers(Pointer context);

    static native int ftdi_set_event_char(Pointer context, byte character, byte on);

    static native int ftdi_set_error_char(Pointer context, byte character, byte on);

    static native int ftdi_set_latency_timer(Pointer context, byte millis);

    static native int ftdi_setflowctrl(Pointer context, int flow);

    static native int ftdi_set_bitmode(Pointer context, byte mask, byte mode);

    static native int ftdi_read_data(Pointer context, Pointer bytes, int count);
}
