package dev.pixelwire.worldsemi;

import dev.pixelwire.parts.Part;
import org.junit.jupiter.api.Nested;

/** Frames and timing tables written out from the sheets' descriptions. */
class WorldsemiTest {
    private static final String SINCE_2018 = "220-380 580-1000 580-1000 580-1000 1250-";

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
            meets(SINCE_2018, 280);
        }
    }

    @Nested
    class Ws2811 extends Part {
        Ws2811() {
            super("ws2811", 1, 3 * 20);
            sends("ff 80 01  01 02 03", "#ff8001", "#010203");
            meets(SINCE_2018, 350);
            meets("100-400 850-1150 450-750 500-800 -", 50); // 2011
        }
    }

    @Nested
    class Ws2811Slow extends Part {
        Ws2811Slow() {
            super("ws2811-slow", 1, 3 * 20);
            sends("ff 80 01  01 02 03", "#ff8001", "#010203");
            meets("350-650 1850-2150 1050-1350 1150-1450 -", 50);
        }
    }

    @Nested
    class Ws2812 extends Part {
        Ws2812() {
            super("ws2812", 1, 3 * 20);
            sends("80 ff 01  02 01 03", "#ff8001", "#010203");
            meets("200-500 650-950 550-850 450-750 650-1850", 50);
        }
    }

    @Nested
    class Ws2812b extends Part {
        Ws2812b() {
            super("ws2812b", 1, 3 * 20);
            sends("80 ff 01  02 01 03", "#ff8001", "#010203");
            meets("250-550 700-1000 650-950 300-600 650-1850", 50); // 2013
            meets("250-550 700-1000 700-1000 250-550 -", 50); // 2016
            meets("200-500 750-1050 750-1050 200-500 1100-1400", 50); // light_ws2812's copy
            meets("220-380 750-1600 750-1600 - -", 300); // 2017, but for its T1L
            meets("220-380 580-1000 580-1000 - 1250-", 280); // V5, but for its T1L
            meets("300-450 300-100000 750-1000 300-100000 950-1550", 300); // the WS2813 of 2016
        }
    }

    @Nested
    class Ws2812bV5 extends Part {
        Ws2812bV5() {
            super("ws2812b-v5", 1, 3 * 20);
            sends("80 ff 01  02 01 03", "#ff8001", "#010203");
            meets(SINCE_2018, 280);
        }
    }

    @Nested
    class Ws2813 extends Part {
        Ws2813() {
            super("ws2813", 0.6, 3 * 18);
            sends("80 ff 01  02 01 03", "#ff8001", "#010203");
            meets(SINCE_2018, 280);
            meets("300-450 300-100000 580-1000 300-100000 950-1550", 300); // 2016, but for its T1H
        }
    }

    @Nested
    class Ws2814 extends Part {
        Ws2814() {
            super("ws2814", 2, 4 * 25);
            sends("11 22 33 44", "#11223344");
            meets(SINCE_2018, 280);
        }
    }

    @Nested
    class Ws2814a extends Part {
        Ws2814a() {
            super("ws2814a", 2, 4 * 25);
            sends("44 11 22 33", "#11223344");
            meets(SINCE_2018, 350);
        }
    }

    @Nested
    class Ws2815 extends Part {
        Ws2815() {
            super("ws2815", 2.1, 13);
            sends("80 ff 01  02 01 03", "#ff8001", "#010203");
            meets("220-380 900-5000 580-840 600-5000 1250-", 280); // 2023
            meets("220-380 580-1600 580-1600 - -", 280); // 2017, but for its T1L
        }
    }

    @Nested
    class Ws2816 extends Part {
        Ws2816() {
            super("ws2816", 6, 3 * 20);
            sends("5678 1234 9abc", "#123456789abc");
            sends("8080 ffff 0101", "#ff8001");
            meets("200-320 800-1200 520-800 480-1000 1250-", 280);
        }
    }
}
