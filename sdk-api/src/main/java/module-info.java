/** Drives addressable LEDs. Apps start at {@link dev.pixelwire.Strip}. */
@SuppressWarnings("module") // Our other modules are built after this one.
module dev.pixelwire {
    requires static org.jspecify;

    exports dev.pixelwire;
    exports dev.pixelwire.chip;
    exports dev.pixelwire.transport;
    exports dev.pixelwire.internal to
            dev.pixelwire.ftdi,
            dev.pixelwire.graphics,
            dev.pixelwire.installation,
            dev.pixelwire.mqtt,
            dev.pixelwire.net,
            dev.pixelwire.server,
            dev.pixelwire.sim,
            dev.pixelwire.spi,
            dev.pixelwire.testkit;
    exports dev.pixelwire.internal.cable to
            dev.pixelwire.ftdi,
            dev.pixelwire.sim,
            dev.pixelwire.testkit;
    exports dev.pixelwire.internal.drive to
            dev.pixelwire.graphics,
            dev.pixelwire.server;
    exports dev.pixelwire.internal.files to
            dev.pixelwire.graphics,
            dev.pixelwire.installation,
            dev.pixelwire.server,
            dev.pixelwire.sim;
    exports dev.pixelwire.internal.share to
            dev.pixelwire.installation,
            dev.pixelwire.net;

    uses dev.pixelwire.chip.ChipPlugin;
    uses dev.pixelwire.transport.TransportPlugin;
}
