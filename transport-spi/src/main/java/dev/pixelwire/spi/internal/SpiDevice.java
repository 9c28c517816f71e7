package dev.pixelwire.spi.internal;

import dev.pixelwire.ConfigurationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A bus and chip select of spidev. */
public record SpiDevice(int bus, int chipSelect) {
    static final Pattern FORM = Pattern.compile("(\\d{1,5})\\.(\\d{1,3})");

    public SpiDevice {
        if (bus < 0 || bus > 99_999 || chipSelect < 0 || chipSelect > 999) {
            throw notADevice(bus + "." + chipSelect);
        }
    }

    static SpiDevice parse(String target) {
        Matcher numbers = FORM.matcher(target);
        if (!numbers.matches()) {
            throw notADevice(target);
        }
        return new SpiDevice(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
    }

    private static ConfigurationException notADevice(String target) {
        return new ConfigurationException(
                ConfigurationException.Reason.BAD_ADDRESS,
                "'spi:" + target + "' names no SPI device.",
                "Give the bus and the chip select, as in spi:0.0 for /dev/spidev0.0.");
    }

    String path() {
        return "/dev/spidev" + bus + "." + chipSelect;
    }

    @Override
    public String toString() {
        return "spi:" + bus + "." + chipSelect;
    }
}
