package dev.pixelwire.parts;

import java.util.List;

/**
 * The timing table of one datasheet of a single-wire part, typed apart from the profiles. Inolux's are in the fixtures.
 *
 * @param windows T0H, T0L, T1H, T1L and the period, as {@code TimingTable} takes them
 */
public record Sheet(String part, String windows, int resetMicros, boolean inverted) {
    private static final String SINCE_2018 = "220-380 580-1000 580-1000 580-1000 1250-";

    private static final List<Sheet> ALL = List.of(
            new Sheet("ws2805", SINCE_2018, 280, false),
            new Sheet("ws2811", SINCE_2018, 350, false),
            new Sheet("ws2811", "100-400 850-1150 450-750 500-800 -", 50, false), // 2011
            new Sheet("ws2811-slow", "350-650 1850-2150 1050-1350 1150-1450 -", 50, false),
            new Sheet("ws2812", "200-500 650-950 550-850 450-750 650-1850", 50, false),
            new Sheet("ws2812b", "250-550 700-1000 650-950 300-600 650-1850", 50, false), // 2013
            new Sheet("ws2812b", "250-550 700-1000 700-1000 250-550 -", 50, false), // 2016
            new Sheet("ws2812b", "200-500 750-1050 750-1050 200-500 1100-1400", 50, false), // light_ws2812's copy
            new Sheet("ws2812b", "220-380 750-1600 750-1600 - -", 300, false), // 2017, but for its T1L
            new Sheet("ws2812b", "220-380 580-1000 580-1000 - 1250-", 280, false), // V5, but for its T1L
            new Sheet("ws2812b", "300-450 300-100000 750-1000 300-100000 950-1550", 300, false), // the WS2813 of 2016
            new Sheet("ws2812b-v5", SINCE_2018, 280, false),
            new Sheet("ws2813", SINCE_2018, 280, false),
            new Sheet("ws2813", "300-450 300-100000 580-1000 300-100000 950-1550", 300, false), // 2016, but for its T1H
            new Sheet("ws2814", SINCE_2018, 280, false),
            new Sheet("ws2814a", SINCE_2018, 350, false),
            new Sheet("ws2815", "220-380 900-5000 580-840 600-5000 1250-", 280, false), // 2023
            new Sheet("ws2815", "220-380 580-1600 580-1600 - -", 280, false), // 2017, but for its T1L
            new Sheet("ws2816", "200-320 800-1200 520-800 480-1000 1250-", 280, false),
            new Sheet("apa106", "200-500 1210-1510 1210-1510 200-500 -", 50, false),
            new Sheet("fw1906", "320-400 - 640-800 - 1111-2500", 200, false),
            new Sheet("pl9823", "200-500 1210-1510 1210-1510 200-500 -", 50, false),
            new Sheet("sk6812", "150-450 750-1050 450-750 450-750 650-1850", 80, false), // 2015
            new Sheet("sk6812", "250-400 800-20000 650-1000 200-20000 1200-", 200, false), // 2025
            new Sheet("sk6812-rgbw", "150-450 750-1050 450-750 450-750 650-1850", 80, false), // 2015
            new Sheet("sk6812-rgbw", "250-400 800-20000 650-1000 200-20000 1200-", 200, false), // 2025
            new Sheet("sm16703", "200-400 800-20000 800-1000 200-20000 1200-", 200, false), // V1.3
            new Sheet("sm16703", "250-350 850-950 850-950 250-350 -", 80, false), // 2014
            new Sheet("sm16825", "200-400 800- 800-1000 200- 1200-", 200, false),
            new Sheet("tm1803", "500-900 -8000 1600-2000 -8000 2500-", 24, false),
            new Sheet("tm1803", "350-650 1850-2150 1850-2150 350-650 -", 24, false), // the UCS1903's slow mode
            new Sheet("tm1809", "300-390 -5000 650-1000 -5000 1250-2500", 200, false), // V1.8
            new Sheet("tm1809", "350-450 - 700-1000 - 1250-2500", 200, false), // V1.6
            new Sheet("tm1814", "310-410 - 650-1000 - 1250-2500", 200, true),
            new Sheet("tm1914", "310-410 - 650-1000 - 1250-2500", 200, true),
            new Sheet("ucs1903", "100-400 850-1150 850-1150 100-400 -", 24, false), // the first sheet's fast mode
            new Sheet("ucs1903", "30-549 -8000 691- -8000 1251-", 24, false), // what the later parts can read
            new Sheet("ucs2904", "30-549 901-8000 691- 451-8000 1301-", 24, false),
            new Sheet("ucs8903", "30-549 -100000 681- -100000 1251-", 1500, false));

    public static List<Sheet> of(String part) {
        return ALL.stream().filter(sheet -> sheet.part.equals(part)).toList();
    }
}
