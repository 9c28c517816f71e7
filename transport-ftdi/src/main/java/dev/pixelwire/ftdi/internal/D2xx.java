package dev.pixelwire.ftdi.internal;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;

/**
 * The calls of {@code ftd2xx.h} that we use, bound by {@link D2xxLibrary}. They are mapped directly, because calls
 * through a JNA interface allocate. DWORD, ULONG and FT_STATUS are 32 bits on every system.
 */
final class D2xx {
    static final int OK = 0;
    static final int DEVICE_NOT_FOUND = 2;
    static final int OPEN_BY_SERIAL_NUMBER = 1;
    static final int PURGE_BOTH = 3;

    private D2xx() {}

    static String statusName(int status) {
        String name = switch (status) {
            case 1 -> "FT_INVALID_HANDLE";
            case 2 -> "FT_DEVICE_NOT_FOUND";
            case 3 -> "FT_DEVICE_NOT_OPENED";
            case 4 -> "FT_IO_ERROR";
            case 5 -> "FT_INSUFFICIENT_RESOURCES";
            case 6 -> "FT_INVALID_PARAMETER";
            case 17 -> "FT_NOT_SUPPORTED";
            case 18 -> "FT_OTHER_ERROR";
            default -> "an error";
        };
        return name + ", status " + status;
    }

    static native int FT_GetLibraryVersion(IntByReference version);

    static native int FT_CreateDeviceInfoList(IntByReference count);

    static native int FT_GetDeviceInfoDetail(
            int index,
            IntByReference flags,
            IntByReference type,
            IntByReference id,
            IntByReference location,
            byte[] serial,
            byte[] description,
            PointerByReference handle);

    static native int FT_Open(int index, PointerByReference handle);

    static native int FT_OpenEx(byte[] serial, int flags, PointerByReference handle);

    static native int FT_Close(Pointer handle);

    static native int FT_ResetDevice(Pointer handle);

    static native int FT_Purge(Pointer handle, int mask);

    static native int FT_SetUSBParameters(Pointer handle, int inSize, int outSize);

    static native int FT_SetChars(Pointer handle, byte event, byte eventOn, byte error, byte errorOn);

    static native int FT_SetTimeouts(Pointer handle, int readMillis, int writeMillis);

    static native int FT_SetLatencyTimer(Pointer handle, byte millis);

    static native int FT_SetFlowControl(Pointer handle, short flow, byte xon, byte xoff);

    static native int FT_SetBitMode(Pointer handle, byte mask, byte mode);

    static native int FT_Write(Pointer handle, Pointer bytes, int count, Pointer written);

    static native int FT_Read(Pointer handle, Pointer bytes, int count, Pointer read);
}
