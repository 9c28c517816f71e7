package dev.pixelwire.spi.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The computer, as far as the device tree names it. */
record Board(Family family, String model, Set<String> configFilters) {
    /** The BCM2835 driver splits a longer transfer, with a pause. */
    static final int BCM2835_TRANSFER = 65_532;

    /**
     * The Pi 5's driver splits nothing, and its DMA engine follows a list of 256 KiB blocks by itself. That leaves
     * spidev's buffer, which is one kmalloc: at most this, with pages of 4 KiB.
     */
    private static final int PI_5_TRANSFER = 4 << 20;

    /** Boards whose SPI clocks behave alike, with the default core clock in MHz when busy and when idle. */
    enum Family {
        PI_1_OR_2(250, 250),
        ZERO_OR_3(400, 250),
        PI_4(500, 200),
        PI_5(200, 200),
        /** The device tree names another maker's board. */
        OTHER(0, 0),
        /** A newer Pi, a PC, or any board whose device tree is hidden. */
        UNKNOWN(0, 0);

        final int busyMegahertz;
        final int idleMegahertz;

        Family(int busyMegahertz, int idleMegahertz) {
            this.busyMegahertz = busyMegahertz;
            this.idleMegahertz = idleMegahertz;
        }
    }

    static Board detect() {
        return of(
                deviceTree("compatible"), deviceTree("model").replace('\0', ' ').strip());
    }

    private static String deviceTree(String name) {
        return SystemFiles.read("/proc/device-tree/" + name, "/sys/firmware/devicetree/base/" + name)
                .orElse("");
    }

    /** Also works out which {@code [filter]} sections of config.txt apply to the board. */
    static Board of(String compatible, String model) {
        boolean module = compatible.contains("compute-module");
        if (compatible.contains("bcm2712")) {
            return new Board(Family.PI_5, model, Set.of("pi5"));
        }
        if (compatible.contains("bcm2711")) {
            String variant = compatible.contains("module-s")
                    ? "cm4s"
                    : module ? "cm4" : compatible.contains(",400") ? "pi400" : "all";
            return new Board(Family.PI_4, model, Set.of("pi4", variant));
        }
        if (compatible.contains("model-zero")) {
            return new Board(
                    Family.ZERO_OR_3,
                    model,
                    compatible.contains("zero-2")
                            ? Set.of("pi0", "pi0w", "pi02")
                            : compatible.contains("zero-w") ? Set.of("pi0", "pi0w") : Set.of("pi0"));
        }
        // A late Pi 2 has the Pi 3's SoC, so its name decides.
        if (compatible.contains("raspberrypi,2-model") || compatible.matches("(?s).*bcm(2836|2709).*")) {
            return new Board(Family.PI_1_OR_2, model, Set.of("pi2"));
        }
        if (compatible.matches("(?s).*bcm(2837|2710).*")) {
            Set<String> filters = new HashSet<>(Set.of("pi3", module ? "cm3" : "all"));
            if (compatible.contains("-plus")) {
                filters.add(module ? "cm3+" : "pi3+");
            }
            return new Board(Family.ZERO_OR_3, model, Set.copyOf(filters));
        }
        if (compatible.matches("(?s).*bcm(2835|2708).*")) {
            return new Board(Family.PI_1_OR_2, model, Set.of("pi1", module ? "cm1" : "all"));
        }
        boolean mayBeAPi = compatible.isBlank() || compatible.contains("raspberrypi");
        return new Board(mayBeAPi ? Family.UNKNOWN : Family.OTHER, model, Set.of());
    }

    boolean isKnownPi() {
        return family != Family.OTHER && family != Family.UNKNOWN;
    }

    boolean isNoPi() {
        return family == Family.OTHER;
    }

    /** Before the Pi 5, SPI1 and SPI2 are a simpler controller without DMA. */
    boolean isAuxiliary(int bus) {
        return (bus == 1 || bus == 2) && isKnownPi() && family != Family.PI_5;
    }

    /** The Pi 4's SPI3 to SPI6 are like SPI0 but have no DMA: interrupts feed them, and they idle after each byte. */
    boolean pausesBetweenBytes(int bus) {
        return family == Family.PI_4 && bus >= 3 && bus <= 6;
    }

    /** A Pi 5 shows the flash chip that it boots from as a spidev device. */
    boolean isBootFlash(int bus) {
        return family == Family.PI_5 && bus == 10;
    }

    /** Returns the longest transfer without a pause in it. Other boards are held to the older Pis' limit. */
    int largestTransfer() {
        return family == Family.PI_5 ? PI_5_TRANSFER : BCM2835_TRANSFER;
    }

    /** Returns the header pins of a bus's data and clock, where they are known. */
    Optional<List<Integer>> pins(int bus) {
        if (!isKnownPi()) {
            return Optional.empty();
        }
        Map<Integer, List<Integer>> pins = new HashMap<>(Map.of(0, List.of(19, 23), 1, List.of(38, 40)));
        if (family == Family.PI_4) {
            pins.putAll(Map.of(3, List.of(3, 5), 4, List.of(31, 26), 5, List.of(8, 10), 6, List.of(38, 40)));
        }
        return Optional.ofNullable(pins.get(bus));
    }

    @Override
    public String toString() {
        if (!isKnownPi()) {
            return model.isEmpty() ? "not a known Raspberry Pi" : model + ", not a known Raspberry Pi";
        }
        return model.isEmpty() ? "Raspberry Pi" : model;
    }
}
