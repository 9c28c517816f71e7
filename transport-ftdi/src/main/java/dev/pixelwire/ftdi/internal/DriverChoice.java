package dev.pixelwire.ftdi.internal;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.transport.Address;
import java.util.Locale;
import java.util.function.Supplier;

/** Which driver an address asks for. Nothing is loaded until {@link #load}. */
enum DriverChoice {
    AUTOMATIC,
    D2XX,
    LIBFTDI;

    static final String OPTION = "driver";

    static DriverChoice of(Address address) {
        return address.option(OPTION).map(DriverChoice::parse).orElseGet(DriverChoice::byDefault);
    }

    static DriverChoice byDefault() {
        return D2xxLibrary.named().isPresent() ? D2XX : AUTOMATIC;
    }

    private static DriverChoice parse(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "d2xx" -> D2XX;
            case "libftdi" -> LIBFTDI;
            default ->
                throw new ConfigurationException(
                        ConfigurationException.Reason.BAD_OPTION,
                        "Address option driver cannot be '" + text + "'.",
                        "Give d2xx or libftdi, or leave it out.");
        };
    }

    Driver load() {
        return switch (this) {
            case D2XX -> D2xxLibrary.load();
            case LIBFTDI -> LibftdiLibrary.load();
            case AUTOMATIC -> firstThatLoads(D2xxLibrary::load, LibftdiLibrary::load);
        };
    }

    static Driver firstThatLoads(Supplier<Driver> d2xx, Supplier<Driver> libftdi) {
        try {
            return d2xx.get();
        } catch (DeviceException noD2xx) {
            try {
                return libftdi.get();
            } catch (DeviceException noLibftdi) {
                DeviceException neither = new DeviceException(
                        DeviceException.Reason.DRIVER_UNAVAILABLE,
                        "An FTDI cable needs one of two libraries. " + noLibftdi.problem() + " " + noD2xx.problem(),
                        noLibftdi.cure(),
                        noLibftdi);
                neither.addSuppressed(noD2xx);
                throw neither;
            }
        }
    }
}
