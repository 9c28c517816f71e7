package dev.pixelwire.ftdi.internal;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.internal.cable.Ft232hClocks;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Finding;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.SampleRate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** One MPSSE channel, not yet opened. */
record FtdiPort(String serial, DriverChoice driver) implements Port {
    @Override
    public Capabilities capabilities(Signal signal) {
        return capabilities(signal, isSlowed());
    }

    static Capabilities capabilities(Signal signal, boolean isSlowed) {
        List<SampleRate> rates = Ft232hClocks.rates(signal);
        return (isSlowed ? FullSpeed.capabilities(rates, signal) : Capabilities.builder(rates))
                .canIdleHigh(true)
                .byteStretchNanos(Ft232hClocks.BYTE_STRETCH_NANOS)
                .build();
    }

    /** Planning needs neither cable nor driver. Without them it assumes high speed, and the link copes if it is not. */
    private boolean isSlowed() {
        // Linux can say that there is no such cable, which spares most plans the loading of a driver.
        if (driver == DriverChoice.AUTOMATIC
                && System.getProperty("os.name").equals("Linux")
                && !FullSpeed.isListedIn(Path.of("/sys/bus/usb/devices"))) {
            return false;
        }
        try {
            List<Cable> meant = Cables.attached(driver.load()).stream()
                    .filter(cable -> cable.isUsable()
                            && (serial.isEmpty() || cable.identity().equals(serial)))
                    .toList();
            return meant.size() == 1 && meant.get(0).isSlowed();
        } catch (DeviceException reportedOnOpening) {
            return false;
        }
    }

    @Override
    public Link open(Plan plan) {
        return FtdiLink.open(driver.load(), serial, plan);
    }

    @Override
    public List<Finding> probe(Plan plan) {
        open(plan).close();
        return List.of(
                Finding.ok("Device", this + " opens through " + driver.load().description()));
    }

    @Override
    public List<String> wiring(Signal signal) {
        List<String> lines = new ArrayList<>(List.of("yellow wire (AD1; BD1 on channel B) to the strip's data input"));
        if (signal instanceof TwoWire) {
            lines.add("orange wire (AD0; BD0 on channel B) to the strip's clock input");
        }
        lines.add("black wire (GND) to the strip's ground; the colours are those of a C232HM cable");
        return lines;
    }

    @Override
    public OptionalDouble logicVolts() {
        return OptionalDouble.of(3.3);
    }

    @Override
    public String toString() {
        return "ftdi:" + serial;
    }
}
