package dev.pixelwire.internal.discovery;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The names of the chips in our own plugins, to tell an app which one it lacks. A test holds it to those plugins. */
public final class ShippedChips {
    /** Part numbers and aliases in lower case, by artifact. */
    public static final Map<String, List<String>> NAMES = Map.of(
            "pixelwire-chips-inolux",
            names("""
                    in-pc20tbt5r5g5b in-pi13ftbt5r5g5b in-pi20tat5r5g5b in-pi20tatprpgpb in-pi33qbtprpgpbpw-30
                    in-pi33qbtprpgpbpw-40 in-pi33qbtprpgpbpw-60 in-pi556fch pc20 pi13 pi20 pi33 pi556
                    """),
            "pixelwire-chips-worldsemi",
            names("""
                    ws2801 ws2805 ws2811 ws2811-slow ws2812 ws2812b ws2812b-v5 ws2813 ws2814 ws2814a ws2815 ws2816
                    """),
            "pixelwire-chips-assorted",
            names("""
                    apa102 apa106 fw1906 hd107s lpd6803 lpd8806 p9813 pl9823 sk6812 sk6812-rgbw sk9822 sm16703 sm16716
                    sm16825 tlc59711 tm1803 tm1809 tm1814 tm1914 ucs1903 ucs2904 ucs8903
                    """));

    private ShippedChips() {}

    private static List<String> names(String text) {
        return List.of(text.strip().split("\\s+"));
    }

    /** Returns the artifact that has a chip. An Inolux part number may end in the four characters of an order code. */
    public static Optional<String> artifactOf(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String key = lower.replaceFirst("^(in-.*)-[a-z0-9]{4}$", "$1");
        return NAMES.entrySet().stream()
                .filter(artifact -> artifact.getValue().contains(key))
                .map(Map.Entry::getKey)
                .findAny();
    }
}
