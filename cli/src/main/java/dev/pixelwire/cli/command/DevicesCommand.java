package dev.pixelwire.cli.command;

import dev.pixelwire.PixelwireException;
import dev.pixelwire.Plugins;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.transport.Device;
import dev.pixelwire.transport.TransportPlugin;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;

/** Lists what can be opened. A transport that cannot look is no failure: most computers have only one of them. */
@Command(name = "devices", description = "List the addresses of what is attached.")
public final class DevicesCommand implements Runnable {
    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    public DevicesCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public void run() {
        for (TransportPlugin transport : plugins.get().transports()) {
            String scheme = transport.scheme() + ":";
            try {
                List<Device> devices = transport.devices();
                if (devices.isEmpty()) {
                    row(scheme, "(none found)");
                }
                for (Device device : devices) {
                    row(
                            device.address(),
                            device.description()
                                    + device.obstacle()
                                            .map(why -> " (unusable: " + why + ")")
                                            .orElse(""));
                }
            } catch (RuntimeException | LinkageError failure) {
                row(
                        scheme,
                        "(cannot list) " + (failure instanceof PixelwireException ? failure.getMessage() : failure));
            }
        }
    }

    private void row(String address, String text) {
        terminal.row(address, 16, text);
    }
}
