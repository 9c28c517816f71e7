package dev.pixelwire.graphics.internal.mix;

import static java.util.Map.entry;

import dev.pixelwire.Pixel;
import dev.pixelwire.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The stock palettes, and the reading of a list of colours. */
public final class Palettes {
    /** None starts at black, since an effect supplies its own darkness; and none has the name of a CSS colour. */
    private static final Map<String, String> STOCK = Map.ofEntries(
            entry("aurora", "#30ff90 #00e878 #00b8a8 #5060f0 #b030d8"),
            entry("candle", "#a02800 #e86008 #ff9c28 #ffcc68 #fff2c8"),
            entry("carnival", "#ff2848 #ff8c10 #ffe030 #30e860 #18b8ff #8858ff #ff38c8"),
            entry("fairy", "#ff9830 #ffb860 #ffd898 #fff0d8"),
            entry("fire", "#700000 #e02800 #ff8000 #ffd030 #fff4c0"),
            entry("forest", "#005828 #10a030 #70d818 #d8f840"),
            entry("ice", "#1840d8 #2890ff #80d8ff #f0fcff"),
            entry("lava", "#380858 #b00840 #f83810 #ff9010 #ffd040"),
            entry("neon", "#3018e0 #a010f0 #ff1888 #ff9030 #ff1890 #6020f0 #0080ff #00f0d8 #0070ff"),
            entry("ocean", "#001860 #0040a0 #0080c0 #10c8d0 #c0fff0"),
            entry("pastel", "#ff98b0 #ffc888 #f0f090 #88f0b8 #88c8ff #c8a0ff"),
            entry("rainbow", "#ff0000 #ffff00 #00ff00 #00ffff #0000ff #ff00ff"),
            entry("sunset", "#301080 #901890 #f03060 #ff7828 #ffd050"));

    private static final Pattern NUMBERS = Pattern.compile("(?<!\\S)\\d{1,3}(?:,\\d{1,3})++(?!\\S)");
    private static final Pattern COLOUR = Pattern.compile(NUMBERS + "|[^\\s,(]*+\\([^)]*+\\)|[^\\s,]++");

    private Palettes() {}

    public static List<String> names() {
        return STOCK.keySet().stream().sorted().toList();
    }

    public static List<Pixel> named(String name) {
        String colours = STOCK.get(key(name));
        if (colours == null) {
            throw new IllegalArgumentException("There is no palette '" + name + "'. " + choices(name));
        }
        return colours(colours);
    }

    public static List<Pixel> parse(String text) {
        if (STOCK.containsKey(key(text))) {
            return named(text);
        }
        try {
            return colours(text);
        } catch (IllegalArgumentException notColours) {
            if (Names.isPlain(key(text))) {
                throw new IllegalArgumentException(
                        "'" + text + "' is neither a palette nor a colour. " + choices(text), notColours);
            }
            throw notColours;
        }
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    private static String choices(String name) {
        return Names.suggestion(name, names()) + "The palettes are " + String.join(", ", names()) + ".";
    }

    private static List<Pixel> colours(String text) {
        String tidy = text.replaceAll("\\s*,\\s*", ",")
                .replace(';', ' ')
                .replaceAll("(?i)\\b(warm|neutral|natural|cool|cold) white", "$1-white");
        List<Pixel> colours = new ArrayList<>();
        for (String word :
                COLOUR.matcher(tidy).results().map(MatchResult::group).toList()) {
            // Pixel.parse would take the 255 of "red,255,128,100" for the hex colour #255.
            if (word.matches("\\d{1,3}")) {
                throw new IllegalArgumentException("The " + word + " in the palette '" + text
                        + "' is not a whole colour. Put spaces round colours written as numbers, as in"
                        + " 'red 255,128,0', and # before hex ones.");
            }
            colours.add(Pixel.parse(word));
        }
        return List.copyOf(colours);
    }
}
