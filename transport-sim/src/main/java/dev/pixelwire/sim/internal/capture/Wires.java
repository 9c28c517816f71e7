package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.sim.internal.capture.Overview.Activity;
import dev.pixelwire.sim.internal.recording.Recording;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The channels that carry the strip's data and clock: as the user named them, or the only ones that can. */
record Wires(Activity data, @Nullable Activity clock) {
    /** Fewer than any pixel has, and more than a pin makes as it is switched on and off. */
    private static final int BUSY_EDGES = 16;

    /** Chooses among a recording's channels. One that the user did not name is -1. */
    record Chooser(Recording recording, List<Activity> channels, int data, int clock) {
        Wires singleWire() {
            return new Wires(data >= 0 ? moving(data) : only("data", busiest(channel -> channel.edges > 0)), null);
        }

        Wires twoWire() {
            Activity clockLine = clock >= 0 ? moving(clock) : only("clock", clocks());
            Activity dataLine = data >= 0 ? channels.get(data) : only("data", dataBeside(clockLine));
            return new Wires(dataLine, clockLine);
        }

        /** Also decides whether there is a clock. */
        Wires either() {
            List<Activity> clocks = clocks();
            boolean isClocked = clocks.size() == 1
                    && (data >= 0 ? List.of(channels.get(data)) : dataBeside(clocks.get(0)))
                            .stream().anyMatch(channel -> isClockedBy(channel, clocks.get(0)));
            return clock >= 0 || isClocked ? twoWire() : singleWire();
        }

        private static boolean isClockedBy(Activity channel, Activity clock) {
            return channel.followsAnother()
                    && (channel.edges >= BUSY_EDGES || clock.name.matches("(?i).*(clk|clock|sck).*"));
        }

        /** Data changes at most once for two edges of its clock. */
        private List<Activity> clocks() {
            List<Activity> others = busiest(channel -> channel.index != data && channel.edges > 0);
            return others.stream()
                    .max(Comparator.comparingLong(channel -> channel.edges))
                    .filter(most -> channels.stream()
                            .allMatch(other -> other.index == most.index || 2 * other.edges <= most.edges + 4))
                    .map(List::of)
                    .orElse(others);
        }

        private List<Activity> dataBeside(Activity clockLine) {
            List<Activity> moving = busiest(
                    channel -> channel.index != clockLine.index && channel.edges > 0 && channel.followsAnother());
            return moving.isEmpty() ? busiest(channel -> channel.index != clockLine.index) : moving;
        }

        private List<Activity> busiest(Predicate<Activity> suits) {
            List<Activity> suitable = channels.stream().filter(suits).toList();
            List<Activity> busy = suitable.stream()
                    .filter(channel -> channel.edges >= BUSY_EDGES)
                    .toList();
            return busy.isEmpty() ? suitable : busy;
        }

        private Activity moving(int index) {
            Activity channel = channels.get(index);
            if (channel.edges == 0) {
                throw refusal("'" + channel.name + "' never changes", "Name another channel, or check the probe.");
            }
            return channel;
        }

        private Activity only(String role, List<Activity> candidates) {
            if (candidates.isEmpty()) {
                throw refusal(
                        "no channel can be the " + role + " line",
                        "Check the probes and their ground, and record while frames are sent.");
            }
            if (candidates.size() > 1) {
                throw refusal(
                        "more than one channel could be the " + role + " line",
                        "Name it with --" + role + "-channel, or in an app with Capture.with"
                                + (role.equals("data") ? "Data" : "Clock") + "Channel.");
            }
            return candidates.get(0);
        }

        private ConfigurationException refusal(String problem, String cure) {
            return recording.refusal(
                    channels.stream()
                            .map(channel -> "'" + channel.name + "' (" + channel.edges + " edges)")
                            .collect(Collectors.joining(", ", problem + ". It has ", "")),
                    cure);
        }
    }
}
