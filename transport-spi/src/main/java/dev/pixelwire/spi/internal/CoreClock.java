package dev.pixelwire.spi.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/**
 * The clock that SPI divides down. The kernel does not tell it, so it is worked out from the board and config.txt.
 *
 * @param candidatesHz all that it may be; a plan must hold for each
 * @param idleHz what it may fall to after the kernel has picked a divider, if a plan must hold for that too
 * @param fallback what to assume if no plan holds for all this
 */
record CoreClock(List<Long> candidatesHz, OptionalLong idleHz, Optional<Risk> risk, Optional<CoreClock> fallback) {
    private static final long MEGA = 1_000_000;
    private static final List<Long> KNOWN_HZ = List.of(200 * MEGA, 250 * MEGA, 400 * MEGA, 500 * MEGA, 550 * MEGA);
    private static final String NAME_IT =
            "If you know the SPI base clock, give it in the address, as in spi:0.0?core-hz=500000000.";

    /** Why single-wire pulses may come out wrong all the same. */
    record Risk(String problem, String cure) {}

    private CoreClock(List<Long> candidatesHz, Optional<Risk> risk) {
        this(candidatesHz, OptionalLong.empty(), risk, Optional.empty());
    }

    static CoreClock of(Board board, OptionalLong givenHz) {
        Optional<CoreClock> detected = switch (board.family()) {
            case OTHER, UNKNOWN -> Optional.empty();
            // The Pi 5's SPI is in its RP1 chip, which core_freq does not touch.
            case PI_5 -> Optional.of(new CoreClock(List.of(200 * MEGA), Optional.empty()));
            default -> BootConfig.read(board).map(config -> fromConfig(board.family(), config, givenHz));
        };
        if (givenHz.isPresent()) {
            return new CoreClock(List.of(givenHz.getAsLong()), detected.flatMap(CoreClock::risk));
        }
        return detected.orElseGet(() -> board.isKnownPi()
                ? withoutConfig(board.family())
                : new CoreClock(
                        KNOWN_HZ,
                        Optional.of(new Risk(
                                "The board is unknown, so plans hold for every base clock that a Raspberry Pi has, but"
                                        + " for no other.",
                                NAME_IT))));
    }

    /** From the safest assumption to the boldest: any clock even if it falls, any steady clock, the usual one. */
    private static CoreClock withoutConfig(Board.Family family) {
        List<Long> usual = List.of(family.busyMegahertz * MEGA);
        if (family.idleMegahertz == family.busyMegahertz) {
            return new CoreClock(usual, Optional.empty());
        }
        List<Long> possible = family == Board.Family.PI_4 ? KNOWN_HZ : List.of(250 * MEGA, 400 * MEGA);
        String unknown = "The boot settings cannot be read from here, as in a container, so the core clock, and whether"
                + " it is steady, are unknown. ";
        String cure =
                "Pin the clock on the host, and give it in the address, as in spi:0.0?core-hz=" + usual.get(0) + ".";
        CoreClock assumed = new CoreClock(
                usual, Optional.of(new Risk(unknown + "A steady " + family.busyMegahertz + " MHz is assumed.", cure)));
        CoreClock steady = new CoreClock(
                possible,
                OptionalLong.empty(),
                Optional.of(
                        new Risk(unknown + "The plan holds at each clock that this board has, if it is steady.", cure)),
                Optional.of(assumed));
        return new CoreClock(
                possible, OptionalLong.of(family.idleMegahertz * MEGA), Optional.empty(), Optional.of(steady));
    }

    /** Returns the risk in the boldest assumption that a plan may be made under. */
    Optional<Risk> worstRisk() {
        return fallback.map(CoreClock::worstRisk).orElse(risk);
    }

    private static CoreClock fromConfig(Board.Family family, BootConfig config, OptionalLong givenHz) {
        boolean boosted =
                family == Board.Family.PI_4 && config.get("hdmi_enable_4kp60").isPresent();
        Optional<Integer> set = config.get("core_freq")
                .or(() -> config.get("gpu_freq"))
                .filter(megahertz ->
                        megahertz * MEGA >= SpiClocks.LOWEST_CORE_HZ && megahertz * MEGA <= SpiClocks.HIGHEST_CORE_HZ);
        long busy = givenHz.isPresent() ? givenHz.getAsLong() / MEGA : set.orElse(boosted ? 550 : family.busyMegahertz);
        boolean turbo = config.get("force_turbo").isPresent();
        boolean pinned = turbo || config.get("core_freq_fixed").isPresent();
        long idle = pinned ? busy : config.get("core_freq_min").orElse(family.idleMegahertz);
        String pin = "Put the lines core_freq=" + busy + " and core_freq_min=" + busy + " under [all] at the end of "
                + config.path() + ", and reboot.";
        boolean unclear = config.isConditional("core_freq")
                || (config.get("core_freq").isEmpty()
                        && (config.isConditional("gpu_freq") || config.isConditional("hdmi_enable_4kp60")));
        if (unclear && givenHz.isEmpty()) {
            return new CoreClock(
                    KNOWN_HZ,
                    Optional.of(new Risk(
                            config.path() + " changes the core clock under a filter that cannot be judged from here.",
                            pin)));
        }
        // Where the console is on the mini UART, the firmware holds the core at 250 MHz for the sake of its baud rate.
        // Which of the two core_freq_fixed then holds it at is not documented.
        if (family == Board.Family.ZERO_OR_3
                && config.get("enable_uart").isPresent()
                && !turbo
                && config.get("core_freq_min").orElse(family.idleMegahertz) < busy
                && givenHz.isEmpty()) {
            return new CoreClock(
                    List.of(250 * MEGA, busy * MEGA),
                    pinned
                            ? Optional.empty()
                            : Optional.of(new Risk(
                                    "The core clock is not pinned: with enable_uart=1 it may be 250 or " + busy
                                            + " MHz.",
                                    pin)));
        }
        return new CoreClock(
                List.of(busy * MEGA),
                idle >= busy
                        ? Optional.empty()
                        : Optional.of(new Risk(
                                "The core clock is not pinned: it falls from " + busy + " to " + idle
                                        + " MHz when the Pi idles, which stretches the pulses and can turn a single-wire strip white.",
                                pin)));
    }

    @Override
    public String toString() {
        return candidatesHz.stream()
                .map(hz -> Long.toString(hz / MEGA))
                .collect(Collectors.joining(" or ", "", " MHz"));
    }
}
