package dev.pixelwire.assorted;

import dev.pixelwire.parts.Part;
import dev.pixelwire.testkit.FrameVector;
import java.math.BigInteger;
import java.util.Collections;
import org.junit.jupiter.api.Nested;

/** Frames written out from the sheets' descriptions. */
class ClockedTest {
    abstract static class LikeApa102 extends Part {
        LikeApa102(String name, double milliamps) {
            super(name, 1, 3 * milliamps);
            sends("00000000  ff 01 80 ff  ff 03 02 01  00000000 00", "#ff8001", "#010203");
            frames.add(
                    FrameVector.of("00000000  e3 00 00 ff  00000000 00", "red").withOption("level", "3"));
        }

        @Override
        protected int bitsAfterLastPixel(int length) {
            return 32 + (length + 1) / 2;
        }
    }

    private static String hexOf(String bits) {
        return new BigInteger("1" + bits.replace(" ", ""), 2).toString(16).substring(1);
    }

    @Nested
    class Apa102 extends LikeApa102 {
        Apa102() {
            super("apa102", 26.5);
        }
    }

    @Nested
    class Hd107s extends LikeApa102 {
        Hd107s() {
            super("hd107s", 20);
        }
    }

    @Nested
    class Sk9822 extends LikeApa102 {
        Sk9822() {
            super("sk9822", 20);
        }
    }

    @Nested
    class Lpd6803 extends Part {
        Lpd6803() {
            super("lpd6803", 2, 3 * 45);
            sends("00000000" + hexOf("1 11111 10000 00001  1 00000 00000 00000") + "00", "#ff8408", "#000");
        }

        @Override
        protected int bitsAfterLastPixel(int length) {
            return length;
        }
    }

    @Nested
    class Lpd8806 extends Part {
        Lpd8806() {
            super("lpd8806", 2, 3 * 20);
            sends("c0 ff 81  80 80 80  00", "#ff8002", "#000");
            sends(
                    "80 ff 80".repeat(33) + "00 00",
                    Collections.nCopies(33, "red").toArray(String[]::new));
        }

        @Override
        protected int bitsAfterLastPixel(int length) {
            return 8 * ((length + 31) / 32);
        }
    }

    @Nested
    class P9813 extends Part {
        P9813() {
            super("p9813", 2, 3 * 45);
            // The flag is 11 and the top two bits of B, G and R inverted: 11 11 01 00, and 11 00 11 10.
            sends("00000000  f4 01 80 ff  ce c0 00 40  00000000", "#ff8001", "#4000c0");
        }

        @Override
        protected int bitsAfterLastPixel(int length) {
            return 32;
        }
    }

    @Nested
    class Sm16716 extends Part {
        Sm16716() {
            super("sm16716", 2, 3 * 60);
            String pixels = "1 11111111 10000000 00000001  1 00000001 00000010 00000011";
            sends(hexOf("0".repeat(50) + pixels + "0".repeat(12)), "#ff8001", "#010203");
        }

        @Override
        protected int bitsAfterLastPixel(int length) {
            return length;
        }
    }

    @Nested
    class Tlc59711 extends Part {
        Tlc59711() {
            super("tlc59711", 2, 3 * 60);
            String header = hexOf("100101 10110 1111111 1111111 1111111");
            String dark = "0000 0000 0000";
            sends(header + dark.repeat(3) + "9abc 5678 1234", "#123456789abc");
            sends(
                    header + dark.repeat(3) + "0101 8080 ffff" + header
                            + "4444 4444 4444  0000 0000 3333  0000 2222 0000  1111 0000 0000",
                    "#000011",
                    "#002200",
                    "#330000",
                    "#444444",
                    "#ff8001");
        }
    }
}
