package dev.pixelwire.ftdi.internal;

import dev.pixelwire.DeviceException;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Device;
import dev.pixelwire.transport.Finding;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.TransportPlugin;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** {@code ftdi:} is the only usable channel attached, and {@code ftdi:SERIAL} the one with that serial number. */
public final class FtdiTransport implements TransportPlugin {
    @Override
    public String scheme() {
        return "ftdi";
    }

    @Override
    public Set<String> options() {
        return Set.of(DriverChoice.OPTION);
    }

    @Override
    public Port port(Address address) {
        return new FtdiPort(address.target(), DriverChoice.of(address));
    }

    @Override
    public List<Device> devices() {
        return Cables.attached(DriverChoice.byDefault().load()).stream()
                .map(Cable::describe)
                .toList();
    }

    @Override
    public List<Finding> diagnose() {
        List<Finding> findings = new ArrayList<>();
        try {
            Driver driver = DriverChoice.byDefault().load();
            findings.add(Finding.ok("Driver", driver.description()));
            List<Cable> attached = Cables.attached(driver);
            if (attached.stream().noneMatch(Cable::isUsable)) {
                throw Cables.noneUsable(driver, attached);
            }
            attached.forEach(cable -> findings.add(examine(driver, cable)));
        } catch (DeviceException failure) {
            findings.add(Finding.problem(findings.isEmpty() ? "Driver" : "Cable", failure.problem(), failure.cure()));
        }
        return findings;
    }

    private static Finding examine(Driver driver, Cable cable) {
        String text = cable.describe().toString();
        return switch (cable.access()) {
            case HELD -> Finding.warning("Cable", text, driver.heldCure());
            case NO_PERMISSION -> Finding.warning("Cable", text, SetUp.permissionCure());
            case FREE ->
                cable.isSlowed()
                        ? Finding.warning("Cable", text + " " + FullSpeed.FACT + ".", FullSpeed.CURE)
                        : Finding.ok("Cable", text);
        };
    }
}
