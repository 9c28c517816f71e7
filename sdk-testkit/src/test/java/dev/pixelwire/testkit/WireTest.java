package dev.pixelwire.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Strip;
import dev.pixelwire.sim.VirtualChain;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class WireTest {
    @Test
    void aStretchingDeviceMaySendTwoFramesInOneRun() {
        ChipProfile chip = ReferenceChips.SINGLE_WIRE;
        RecordingPort port = RecordingPort.ftdi();
        try (Strip strip = Strip.builder(chip, 2).open(port)) {
            strip.show();
            byte[] frame = port.lastFrame();
            byte[] run =
                    ByteBuffer.allocate(2 * frame.length).put(frame).put(frame).array();
            Wire wire = new Wire(VirtualChain.of(chip, 2));
            wire.receive(run, strip.plan().rate(), 33);
            assertThatCode(() -> wire.assertHoldsWhenStretched(strip.plan())).doesNotThrowAnyException();
        }
    }
}
