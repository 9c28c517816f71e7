package dev.pixelwire.sim.internal;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.sim.internal.window.WindowOption;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Device;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.TransportPlugin;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** {@code sim:} sends to a virtual chain; {@code ?vcd=FILE} also records the waveform, and {@code ?window=} shows it. */
public final class SimTransport implements TransportPlugin {
    @Override
    public String scheme() {
        return "sim";
    }

    @Override
    public Set<String> options() {
        return Set.of("vcd", "window");
    }

    @Override
    public Port port(Address address) {
        Pretence.requireNoTarget(address);
        try {
            return new SimPort(
                    address.option("vcd").map(Path::of),
                    address.option("window").flatMap(WindowOption::parse));
        } catch (InvalidPathException failure) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BAD_OPTION,
                    "Address option vcd is no file name: " + failure.getMessage() + ".",
                    "Give a path, as in sim:?vcd=wave.vcd.");
        }
    }

    @Override
    public List<Device> devices() {
        return List.of(Device.of("sim:", "a virtual chain"));
    }
}
