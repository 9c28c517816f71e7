package dev.pixelwire.assorted;

import dev.pixelwire.parts.Part;
import dev.pixelwire.testkit.FrameVector;
import org.junit.jupiter.api.Nested;

/** Frames and timing tables written out from the sheets' descriptions. */
class SingleWireTest {
    @Nested
    class Apa106 extends Part {
        Apa106() {
            super("apa106", 2, 3 * 25);
            sends("ff 80 01  01 02 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Fw1906 extends Part {
        Fw1906() {
            super("fw1906", 3, 5 * 18);
            sends("11 22 33  44 55 00", "#1122334455");
        }
    }

    @Nested
    class Pl9823 extends Part {
        Pl9823() {
            super("pl9823", 2, 3 * 25);
            sends("ff 80 01  01 02 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Sk6812 extends Part {
        Sk6812() {
            super("sk6812", 1, 3 * 20);
            sends("80 ff 01  02 01 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Sk6812Rgbw extends Part {
        Sk6812Rgbw() {
            super("sk6812-rgbw", 1, 4 * 20);
            sends("22 11 33 44", "#11223344");
        }
    }

    @Nested
    class Sm16703 extends Part {
        Sm16703() {
            super("sm16703", 2, 3 * 25);
            sends("ff 80 01  01 02 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Sm16825 extends Part {
        Sm16825() {
            super("sm16825", 2, 5 * 10.2);
            sends("0102 0304 0506 0708 090a  ffff 8080 0101 0000 0000  0000001f", "#0102030405060708090a", "#ff8001");
            // 00001 five times, 00, 11111
            frames.add(
                    FrameVector.of("0000 0000 0000 0000 0000  0842109f", "#000").withOption("gain", "1"));
        }
    }

    @Nested
    class Tm1803 extends Part {
        Tm1803() {
            super("tm1803", 2, 3 * 25);
            sends("ff 80 01  01 02 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Tm1809 extends Part {
        Tm1809() {
            super("tm1809", 2, 3 * 25);
            sends("ff 80 01  01 02 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Tm1814 extends Part {
        Tm1814() {
            super("tm1814", 2, 4 * 18);
            sends("17171717 e8e8e8e8  44 11 22 33  00 ff 80 01", "#11223344", "#ff8001");
            frames.add(FrameVector.of("3f3f3f3f c0c0c0c0  00000000", "#000").withOption("gain", "63"));
        }
    }

    @Nested
    class Tm1914 extends Part {
        Tm1914() {
            super("tm1914", 2, 3 * 25);
            sends("ffffff 000000  ff 80 01  01 02 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Ucs1903 extends Part {
        Ucs1903() {
            super("ucs1903", 2, 3 * 25);
            sends("ff 80 01  01 02 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Ucs2904 extends Part {
        Ucs2904() {
            super("ucs2904", 2, 4 * 20);
            sends("11 22 33 44", "#11223344");
        }
    }

    @Nested
    class Ucs8903 extends Part {
        Ucs8903() {
            super("ucs8903", 2, 3 * 32);
            sends("1234 5678 9abc", "#123456789abc");
        }
    }
}
