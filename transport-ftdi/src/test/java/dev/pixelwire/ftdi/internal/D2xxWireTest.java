package dev.pixelwire.ftdi.internal;

class D2xxWireTest extends FtdiWire {
    D2xxWireTest() {
        super(Rig.D2XX);
    }
}
