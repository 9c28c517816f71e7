package dev.pixelwire.spi.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The settings of config.txt that apply to one board. */
final class BootConfig {
    private static final Pattern SETTING = Pattern.compile("(\\w+)\\s*=\\s*(\\d{1,5})\\b.*");
    private static final Pattern MODEL_FILTER = Pattern.compile("(pi|cm)\\d.*");
    private static final int DEEPEST_INCLUDE = 4;

    private final Board board;
    private final String directory;
    private final Map<String, Integer> values = new HashMap<>();
    private final Set<String> conditional = new HashSet<>();
    private boolean modelMatches = true;
    private boolean switchedOff;
    private boolean undecidable;

    private BootConfig(Board board, String directory) {
        this.board = board;
        this.directory = directory;
    }

    /** Returns nothing if there is no config.txt to be read, as in a container. */
    static Optional<BootConfig> read(Board board) {
        for (String directory : List.of("/boot/firmware/", "/boot/")) {
            // Newer systems leave a note in the old place.
            if (SystemFiles.read(directory + "config.txt")
                    .filter(text -> !text.contains("has moved to /boot/firmware"))
                    .isPresent()) {
                BootConfig config = new BootConfig(board, directory);
                config.include("config.txt", 0);
                return Optional.of(config);
            }
        }
        return Optional.empty();
    }

    private void include(String file, int depth) {
        SystemFiles.read(directory + file).orElse("").lines().map(String::strip).forEach(line -> {
            Matcher setting = SETTING.matcher(line);
            if (line.startsWith("[") && line.contains("]")) {
                filter(line.substring(1, line.indexOf(']')).toLowerCase(Locale.ROOT));
            } else if (!modelMatches || switchedOff) {
                return;
            } else if (line.startsWith("include ") && depth < DEEPEST_INCLUDE) {
                include(line.substring("include ".length()).strip(), depth + 1);
            } else if (setting.matches() && undecidable) {
                conditional.add(setting.group(1));
            } else if (setting.matches()) {
                values.put(setting.group(1), Integer.valueOf(setting.group(2)));
                conditional.remove(setting.group(1));
            }
        });
    }

    private void filter(String name) {
        if (name.equals("all")) {
            modelMatches = true;
            switchedOff = false;
            undecidable = false;
        } else if (name.equals("none")) {
            switchedOff = true;
        } else if (MODEL_FILTER.matcher(name).matches()) {
            modelMatches = board.configFilters().contains(name);
        } else {
            // A monitor, a GPIO level or a serial number.
            undecidable = true;
        }
    }

    String path() {
        return directory + "config.txt";
    }

    /** Returns a setting that is there and not 0, which the firmware takes for "default". */
    Optional<Integer> get(String name) {
        return Optional.ofNullable(values.get(name)).filter(value -> value != 0);
    }

    /** Returns whether a setting stands under a filter that cannot be judged from here. */
    boolean isConditional(String name) {
        return conditional.contains(name);
    }
}
