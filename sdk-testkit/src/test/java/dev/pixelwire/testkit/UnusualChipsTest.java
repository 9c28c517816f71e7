package dev.pixelwire.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.sim.Violation;
import dev.pixelwire.sim.VirtualChain;
import dev.pixelwire.transport.SampleRate;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class UnusualChipsTest {
    abstract static class Part extends ChipContract {
        private final String partNumber;
        private final double fullMilliamps;
        private final List<FrameVector> vectors;

        Part(String partNumber, double fullMilliamps, FrameVector... vectors) {
            this.partNumber = partNumber;
            this.fullMilliamps = fullMilliamps;
            this.vectors = List.of(vectors);
        }

        @Override
        protected String partNumber() {
            return partNumber;
        }

        @Override
        protected List<FrameVector> vectors() {
            return vectors;
        }

        @Override
        protected double idleMilliamps() {
            return 1;
        }

        @Override
        protected double fullMilliamps() {
            return fullMilliamps;
        }
    }

    static final FrameVector P9813 =
            FrameVector.of("00000000  f4 00 80 ff  ff 00 00 00  00000000", "#ff8000", "#000000");

    @Nested
    class InvertedWithAHeader extends Part {
        InvertedWithAHeader() {
            super(
                    "LIKE-TM1814",
                    29,
                    FrameVector.of("01010101 fefefefe  44 11 22 33", "#11223344"),
                    FrameVector.of("3f3f3f3f c0c0c0c0  00 00 00 00", "#000").withOption("current", "63"));
        }

        @Test
        void aPortThatCannotIdleHighRefusesIt() {
            assertThatThrownBy(() -> Strip.builder("LIKE-TM1814", 1).open(RecordingPort.pi(500)))
                    .isInstanceOf(ConfigurationException.class)
                    .hasMessageContainingAll("must idle high", "an inverter", "invert=true");
        }
    }

    @Nested
    class WithAChecksum extends Part {
        WithAChecksum() {
            super("LIKE-P9813", 61, P9813);
        }

        @Test
        void theSimulatorChecksIt() {
            VirtualChain chain = VirtualChain.of(Plugins.load().chip("LIKE-P9813"), 1);
            chain.receive(HexFormat.of().parseHex("00000000" + "f50080ff" + "00000000"), SampleRate.of(1_000_000, 1));
            assertThat(chain.violations()).extracting(Violation::rule).containsExactly(Violation.Rule.FIELD);
            assertThat(chain.pixel(0)).isEqualTo(Pixel.BLACK);
        }
    }

    @Nested
    class SevenBitsWithAMarker extends Part {
        SevenBitsWithAMarker() {
            super("LIKE-LPD8806", 61, FrameVector.of("00  c0 ff 80  00", "#ff8000"));
        }
    }

    @Nested
    class InOddBitsAndGroups extends Part {
        InOddBitsAndGroups() {
            // 1, 000001, a dark second pixel, 111 100 001, and zeros to fill the byte.
            super("ODD-BITS", 4, FrameVector.of("82 00 f0 80", "#ff9224"));
        }
    }

    @Nested
    class SixteenBitsWithGains extends Part {
        SixteenBitsWithGains() {
            super(
                    "LIKE-HD108",
                    25,
                    FrameVector.of("0000000000000000  fe01 1234 5678 9abc  ffffffff", "#123456789abc"),
                    FrameVector.of("0000000000000000  8a01 0000 0000 0000  ffffffff", "#000")
                            .withOption("red-gain", "2"));
        }
    }
}
