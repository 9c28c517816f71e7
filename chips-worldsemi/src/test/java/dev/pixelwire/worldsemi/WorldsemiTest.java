package dev.pixelwire.worldsemi;

import dev.pixelwire.parts.Part;
import org.junit.jupiter.api.Nested;

/** Frames and timing tables written out from the sheets' descriptions. */
class WorldsemiTest {

    @Nested
    class Ws2801 extends Part {
        Ws2801() {
            super("ws2801", 1, 3 * 20);
            sends("ff 80 01  01 02 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Ws2805 extends Part {
        Ws2805() {
            super("ws2805", 2, 5 * 14);
            sends("11 22 33 55 44", "#1122334455");
        }
    }

    @Nested
    class Ws2811 extends Part {
        Ws2811() {
            super("ws2811", 1, 3 * 20);
            sends("ff 80 01  01 02 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Ws2811Slow extends Part {
        Ws2811Slow() {
            super("ws2811-slow", 1, 3 * 20);
            sends("ff 80 01  01 02 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Ws2812 extends Part {
        Ws2812() {
            super("ws2812", 1, 3 * 20);
            sends("80 ff 01  02 01 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Ws2812b extends Part {
        Ws2812b() {
            super("ws2812b", 1, 3 * 20);
            sends("80 ff 01  02 01 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Ws2812bV5 extends Part {
        Ws2812bV5() {
            super("ws2812b-v5", 1, 3 * 20);
            sends("80 ff 01  02 01 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Ws2813 extends Part {
        Ws2813() {
            super("ws2813", 0.6, 3 * 18);
            sends("80 ff 01  02 01 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Ws2814 extends Part {
        Ws2814() {
            super("ws2814", 2, 4 * 25);
            sends("11 22 33 44", "#11223344");
        }
    }

    @Nested
    class Ws2814a extends Part {
        Ws2814a() {
            super("ws2814a", 2, 4 * 25);
            sends("44 11 22 33", "#11223344");
        }
    }

    @Nested
    class Ws2815 extends Part {
        Ws2815() {
            super("ws2815", 2.1, 13);
            sends("80 ff 01  02 01 03", "#ff8001", "#010203");
        }
    }

    @Nested
    class Ws2816 extends Part {
        Ws2816() {
            super("ws2816", 6, 3 * 20);
            sends("5678 1234 9abc", "#123456789abc");
            sends("8080 ffff 0101", "#ff8001");
        }
    }
}
