package dev.pixelwire;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.internal.ChannelOrder;
import dev.pixelwire.internal.colour.Slots;
import dev.pixelwire.internal.plan.LineOptions;
import dev.pixelwire.internal.plan.Planner;
import dev.pixelwire.internal.plan.Waveform;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.ColourCapabilities;
import dev.pixelwire.transport.ColourPort;
import dev.pixelwire.transport.Port;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A strip's settings meeting a port of either kind.
 *
 * @param length of the whole chain, with the skipped pixels
 */
record Planning(ChipSettings settings, int length, int skipped, Optional<String> order, LineWishes wishes, Port port) {
    /** What the port's kind decides. The waveform is null for a colour port. */
    record Outcome(
            ChipSettings settings,
            Slots slots,
            @Nullable Waveform waveform,
            Optional<Duration> refreshWithin,
            int stillCopies,
            List<String> warnings) {}

    Plan plan(LineOptions line) {
        Outcome outcome = port instanceof ColourPort colours ? ofColours(colours) : ofWaveform(line);
        List<Channel> leds = outcome.slots.leds();
        List<Channel> sent = wishes.order()
                .or(this::order)
                .map(letters -> parseOrder(letters, leds, settings.chip()))
                .orElse(leds);
        return new Plan(this, outcome, sent);
    }

    private Outcome ofWaveform(LineOptions line) {
        ChipProfile chip = wishes.applyTo(settings.chip());
        return ofWaveform(chip, port.capabilities(chip.signal()), line);
    }

    private Outcome ofWaveform(ChipProfile chip, Capabilities capabilities, LineOptions line) {
        Waveform waveform;
        try {
            waveform = Planner.plan(chip, length, capabilities, line);
        } catch (PixelwireException refusal) {
            return ofWaveform(chip, capabilities.fallback().orElseThrow(() -> refusal), line);
        }
        List<String> warnings = new ArrayList<>(capabilities.warnings());
        warnings.addAll(waveform.warnings());
        warnings.addAll(wishes.warnings(settings.chip()));
        return new Outcome(settings.movedTo(chip), Slots.ofFields(chip), waveform, chip.refreshWithin(), 1, warnings);
    }

    private Outcome ofColours(ColourPort colours) {
        wishes.refuseTiming(port);
        ChipProfile chip = settings.chip();
        ColourCapabilities capabilities =
                colours.colourCapabilities(length, Slots.ofColours(chip, 8).count());
        List<String> warnings = new ArrayList<>(capabilities.warnings());
        if (chip.format().channels().contains(Channel.WARM_WHITE)) {
            warnings.add(port + " carries one white, so the warm white of " + chip
                    + " is added to it. Set the balance of the two on the far controller.");
        }
        return new Outcome(
                settings,
                Slots.ofColours(chip, capabilities.bitsPerChannel()),
                null,
                capabilities.refreshWithin(),
                capabilities.stillCopies(),
                warnings);
    }

    private static List<Channel> parseOrder(String letters, List<Channel> leds, ChipProfile chip) {
        return ChannelOrder.parse(letters, Channel.values())
                .filter(order -> order.size() == leds.size() && order.containsAll(leds))
                .orElseThrow(() -> new ConfigurationException(
                        Reason.BAD_OPTION,
                        "'" + letters + "' is not a channel order for " + chip + ".",
                        "Use each of the letters " + ChannelOrder.format(leds) + " once."));
    }
}
