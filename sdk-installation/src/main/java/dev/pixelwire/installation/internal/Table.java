package dev.pixelwire.installation.internal;

import dev.pixelwire.installation.internal.text.Place;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The settings of one level: the top of a file, an output, the server or the command line. */
public final class Table {
    private final Place place;
    private final Map<Keyword, Setting> settings = new HashMap<>();
    private final Map<String, Setting> chipOptions = new LinkedHashMap<>();
    private boolean optionsHaveHeader;

    Table(Place place) {
        this.place = place;
    }

    Place place() {
        return place;
    }

    public Optional<Setting> get(Keyword key) {
        return Optional.ofNullable(settings.get(key));
    }

    boolean has(Keyword key) {
        return settings.containsKey(key);
    }

    void put(Setting setting) {
        settings.put(setting.key(), setting);
    }

    void remove(Key... keys) {
        for (Key key : keys) {
            settings.remove(key);
        }
    }

    /** Returns the chip options by their names in lower case. */
    Map<String, Setting> chipOptions() {
        return chipOptions;
    }

    /** Returns whether its chip options stand below a line such as {@code [output.chip-option]}. */
    boolean optionsHaveHeader() {
        return optionsHaveHeader;
    }

    void noteOptionsHeader() {
        optionsHaveHeader = true;
    }

    /** Adds a chip option that is written {@code K=V}. */
    void addChipOption(Setting pair) {
        String[] parts = pair.text().split("=", 2);
        if (parts.length < 2
                || chipOptions.put(Values.plain(parts[0]), new Setting(Key.CHIP_OPTION, parts[1], pair.place()))
                        != null) {
            throw pair.place()
                    .mistake(
                            pair.label() + " " + Place.quote(pair.text()) + " is malformed or repeated.",
                            pair.place().isFlag()
                                    ? "Give each once, as K=V."
                                    : "Give each once, as in chip-option = { gain = 6 }.");
        }
    }
}
