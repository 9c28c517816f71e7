package dev.pixelwire.assorted.internal;

import dev.pixelwire.ChipProfile;
import java.util.List;

/** APA Electronic's parts. */
public final class ApaElectronic extends Vendor {
    public ApaElectronic() {
        super("APA Electronic");
    }

    @Override
    List<ChipProfile> describe() {
        return List.of(ApaFamily.likeApa102(part("APA102", "5050 RGB with a clock line"), 26.5)
                .signal(ApaFamily.clock(30))
                .logicHighVolts(3.5)
                .build());
    }
}
