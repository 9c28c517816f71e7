package dev.pixelwire.installation.internal;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.transport.Address;

/** An output's address as people write it. */
final class Addresses {
    private static final String SPI_DEVICE = "(?:spi:)?(?:/dev/)?spidev(\\d+\\.\\d+(?:\\?.*)?)";
    private static final String HOST = "((?:localhost|[\\w-]+(?:\\.[\\w-]+)+|\\[[\\p{XDigit}:]+])(?::\\d+)?)";

    private Addresses() {}

    /** Turns the name of an SPI device into its address. */
    static String clean(String text) {
        return text.contains("spidev") && text.matches(SPI_DEVICE) ? text.replaceFirst(SPI_DEVICE, "spi:$1") : text;
    }

    static Address parse(Setting to) {
        String text = to.text();
        if (text.matches(HOST) && !text.matches("(?i)spi\\d.*")) {
            String host = text.replaceFirst(HOST, "$1");
            throw to.place()
                    .mistake(
                            Reason.BAD_ADDRESS,
                            to.phrase() + " names a host, but not how to send to it.",
                            "Put the protocol before it: ddp:" + host
                                    + " for WLED or FPP, or else sacn:, artnet: or opc:.");
        }
        try {
            return to.read(Address::parse);
        } catch (ConfigurationException wrong) {
            if (text.contains(":") || text.startsWith("/")) {
                throw wrong;
            }
            // A single word may be a host as well as a scheme that lacks its colon.
            throw new ConfigurationException(
                    wrong.reason(),
                    wrong.problem(),
                    wrong.cure() + " Before a host, put ddp:, sacn:, artnet: or opc:.");
        }
    }

    /** Returns the address, with the file that the simulator records to resolved. */
    static String resolved(Setting to) {
        Address address = parse(to);
        String name = address.option("vcd").orElse(null);
        if (to.place().isFlag() || !address.scheme().equals("sim") || name == null) {
            return to.text();
        }
        String resolved = to.path(name).toString();
        if (resolved.contains("&")) {
            throw to.place()
                    .mistake(
                            "An address cannot name " + resolved + ", which has an & in it.",
                            "Give vcd a full path without one.");
        }
        StringBuilder text = new StringBuilder("sim:" + address.target());
        char separator = '?';
        for (String option : address.optionNames()) {
            text.append(separator).append(option).append('=');
            text.append(option.equals("vcd") ? resolved : address.option(option).orElseThrow());
            separator = '&';
        }
        return text.toString();
    }
}
