package dev.pixelwire.transport;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import java.util.List;
import java.util.Optional;

/**
 * A port that takes a frame's colours in place of a waveform, such as a controller on a network. The colours have been
 * through the colour and power stages; nothing is framed or timed.
 */
public interface ColourPort extends Port {
    /**
     * Returns how the port wants its frames, without opening anything.
     *
     * @param channels 3 for RGB, 4 for RGBW
     * @throws ConfigurationException if it cannot carry this many pixels or channels
     */
    ColourCapabilities colourCapabilities(int length, int channels);

    /**
     * Opens the port for {@link Plan#length} pixels of {@link Plan#channelOrder}. On failure it leaves nothing open.
     *
     * @throws DeviceException if it cannot
     */
    ColourLink openColour(Plan plan);

    /** Returns how a frame travels, such as its universes and packets, for {@code pixelwire plan}. It opens nothing. */
    default Optional<String> packing(Plan plan) {
        return Optional.empty();
    }

    /** Refuses: a colour port makes no waveform, and the SDK does not ask. */
    @Override
    default Capabilities capabilities(Signal signal) {
        throw noWaveform();
    }

    /** Refuses: the SDK calls {@link #openColour}. */
    @Override
    default Link open(Plan plan) {
        throw noWaveform();
    }

    @Override
    default List<Finding> probe(Plan plan) {
        openColour(plan).close();
        return List.of(Finding.ok("Device", this + " opens"));
    }

    private ConfigurationException noWaveform() {
        return new ConfigurationException(
                ConfigurationException.Reason.NO_PLAN,
                this + " takes colours, not a waveform.",
                "Use its colourCapabilities() and openColour().");
    }
}
