package dev.pixelwire.ftdi.internal;

import dev.pixelwire.fixtures.StandIn;
import java.nio.file.Path;
import java.util.Locale;

/** A driver with its stand-in: our own D2XX, or the system's real libftdi1 over our own libusb. */
enum Rig {
    D2XX,
    LIBFTDI;

    StandIn attach(Path directory) {
        return this == D2XX ? StandIn.d2xx(directory) : StandIn.libusb(directory);
    }

    String at(String address) {
        return address + "?driver=" + name().toLowerCase(Locale.ROOT);
    }
}
