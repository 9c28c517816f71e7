package dev.pixelwire.spi.internal;

import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Device;
import dev.pixelwire.transport.Finding;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.TransportPlugin;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code spi:BUS.CHIPSELECT}. */
public final class SpiTransport implements TransportPlugin {
    @Override
    public String scheme() {
        return "spi";
    }

    @Override
    public Set<String> options() {
        return Set.of("core-hz", "bufsiz");
    }

    @Override
    public Port port(Address address) {
        return new SpiPort(
                SpiSource.inOwnContext(SpiDevice.parse(address.target())),
                address.number("core-hz", SpiClocks.LOWEST_CORE_HZ, SpiClocks.HIGHEST_CORE_HZ),
                address.number("bufsiz", 128, Integer.MAX_VALUE));
    }

    @Override
    public List<Device> devices() {
        Board board = Board.detect();
        return Spidev.devices().stream().map(device -> describe(board, device)).toList();
    }

    private static Device describe(Board board, SpiDevice device) {
        String remark = board.isAuxiliary(device.bus())
                ? ", two-wire parts only"
                : board.pausesBetweenBytes(device.bus()) ? ", no DMA" : "";
        Device described = Device.of(device.toString(), device.path() + remark);
        return board.isBootFlash(device.bus()) ? described.withObstacle("the bootloader's flash chip") : described;
    }

    @Override
    public List<Finding> diagnose() {
        Board board = Board.detect();
        CoreClock clock = CoreClock.of(board, OptionalLong.empty());
        List<Finding> findings = new ArrayList<>(List.of(Finding.ok("Board", board.toString())));
        findings.add(clock.worstRisk()
                .map(risk -> Finding.warning("Base clock", risk.problem(), risk.cure()))
                .orElseGet(() -> Finding.ok("Base clock", clock + ", steady")));
        List<SpiDevice> devices = Spidev.usableDevices(board);
        findings.add(
                devices.isEmpty()
                        ? Finding.problem(
                                "spidev",
                                "There is no /dev/spidev device for LEDs: SPI is disabled, or this computer has none.",
                                new Cures(board).enableSpi())
                        : Finding.ok(
                                "spidev", devices.stream().map(SpiDevice::path).collect(Collectors.joining(", "))));
        Spidev.bufferSetting().ifPresent(bytes -> findings.add(Finding.ok("spidev buffer", bytes + " bytes")));
        return findings;
    }
}
