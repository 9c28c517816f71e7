package dev.pixelwire.assorted.internal;

import dev.pixelwire.ChipProfile;
import java.util.List;

/** Rose Lighting's parts. */
public final class RoseLighting extends Vendor {
    public RoseLighting() {
        super("Rose Lighting");
    }

    @Override
    List<ChipProfile> describe() {
        // Nobody has measured when it latches, so it gets the stricter rule, the SK9822's.
        return List.of(ApaFamily.likeApa102(part("HD107S", "5050 RGB with a clock line"), 20)
                .signal(ApaFamily.clock(40).withLatchOnZeros())
                .build());
    }
}
