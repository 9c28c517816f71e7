package dev.pixelwire.inolux.internal;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.ChipSettings;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.inolux.Inolux;

/** What all Inolux parts have in common. */
final class InoluxPart {
    private InoluxPart() {}

    /** Any orderable number may be followed by a customer's stamp. */
    static ChipProfile.Builder named(String partNumber) {
        return ChipProfile.builder(partNumber).vendor("Inolux").suffix("-[A-Z0-9]{4}");
    }

    static void refuseOverheating(ChipSettings settings, String option, int code, int recommended, double milliamps) {
        if (code > recommended && !settings.get(Inolux.OVERDRIVE)) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.OVER_CURRENT,
                    "A " + option + " of " + code + " is above the " + recommended + " (" + milliamps
                            + " mA) recommended for " + settings.chip() + ", which would overheat.",
                    "Lower it, or, with enough cooling, also set the chip option overdrive=true.");
        }
    }
}
