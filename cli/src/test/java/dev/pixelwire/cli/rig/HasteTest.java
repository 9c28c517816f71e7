package dev.pixelwire.cli.rig;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Strip;
import org.junit.jupiter.api.Test;

class HasteTest {
    private long now;

    @Test
    void onlyARateOverTheSlowestWiresIsRemarkedOn() {
        try (Strip strip = Strip.join(Strip.open("ws2812b", 8, "sim:"), Strip.open("ws2812b", 1024, "sim:"))) {
            Haste haste = new Haste(strip, () -> now);
            show(strip, 25);
            assertThat(haste.remark()).isEmpty();
            show(strip, 60);
            assertThat(haste.remark().orElseThrow()).matches("A real wire is slower: 3[0-2] frames a second.*");
        }
    }

    private void show(Strip strip, int rate) {
        for (int frame = 0; frame < 15; frame++) {
            now += 1_000_000_000 / rate;
            strip.show();
        }
    }
}
