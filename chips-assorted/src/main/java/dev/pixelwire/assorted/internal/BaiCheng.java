package dev.pixelwire.assorted.internal;

import dev.pixelwire.ChipProfile;
import java.util.List;

/** BaiCheng's parts. */
public final class BaiCheng extends Vendor {
    public BaiCheng() {
        super("BaiCheng");
    }

    @Override
    List<ChipProfile> describe() {
        return List.of(part("PL9823", "through-hole RGB", RGB, ASSUMED_IDLE, ASSUMED_MILLIAMPS)
                .signal(ApaFamily.APA106_TIMING)
                .build());
    }
}
