package dev.pixelwire.spi.internal;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/** The system calls that we make ourselves. They are mapped directly, because calls through a JNA interface allocate. */
final class LibC {
    static final int O_RDWR = 2;
    static final int O_CLOEXEC = 0x80000;
    static final int LOCK_EX = 2;
    static final int LOCK_NB = 4;

    static final int EPERM = 1;
    static final int ENOENT = 2;
    static final int ENXIO = 6;
    static final int EWOULDBLOCK = 11;
    static final int ENOMEM = 12;
    static final int EACCES = 13;
    static final int EBUSY = 16;
    static final int ENODEV = 19;
    static final int EMSGSIZE = 90;
    static final int ETIMEDOUT = 110;

    static {
        Native.register(LibC.class, Platform.C_LIBRARY_NAME);
    }

    private LibC() {}

    static native int open(String path, int flags);

    /** The request is an unsigned long, which on Linux is as wide as a pointer, and so not always a Java long. */
    static native int ioctl(int descriptor, Pointer request, Pointer argument);

    static native int flock(int descriptor, int operation);

    static native int close(int descriptor);
}
