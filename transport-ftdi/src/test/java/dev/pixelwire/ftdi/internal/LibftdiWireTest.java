package dev.pixelwire.ftdi.internal;

class LibftdiWireTest extends FtdiWire {
    LibftdiWireTest() {
        super(Rig.LIBFTDI);
    }
}
