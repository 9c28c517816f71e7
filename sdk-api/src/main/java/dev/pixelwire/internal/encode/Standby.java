package dev.pixelwire.internal.encode;

import dev.pixelwire.ChipSettings;

/** Reads a chip's sleep bit from its options. */
public final class Standby {
    private Standby() {}

    public static boolean isOn(ChipSettings settings) {
        return settings.chip()
                .standby()
                .filter(field -> field.value(settings) != 0)
                .isPresent();
    }
}
