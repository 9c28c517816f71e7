package dev.pixelwire.installation.internal;

import dev.pixelwire.Plugins;
import dev.pixelwire.installation.internal.text.Place;
import dev.pixelwire.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The flags, and how they override a file. */
public final class Flags {
    private final List<Setting> given = new ArrayList<>();

    public void set(String name, String value) {
        Key key = Key.named(name).orElse(null);
        if (key == null || !key.isFlag()) {
            List<String> known = Key.names(Key::isFlag);
            throw Place.COMMAND_LINE.mistake(
                    "A strip has no flag " + Place.quote(name) + ".",
                    Names.suggestion(name, known) + "It takes: " + String.join(", ", known) + ".");
        }
        given.add(new Setting(key, value, Place.COMMAND_LINE));
    }

    /** Takes out of the description all that the flags replace, puts them at its top level, and returns it. */
    public Description over(Description file, Plugins plugins) {
        Table flags = new Table(Place.COMMAND_LINE);
        for (Setting setting : given) {
            if (setting.key() == Key.CHIP_OPTION) {
                flags.addChipOption(setting);
            } else {
                flags.put(Values.checked(setting));
            }
        }
        if (file.hasSeveralOutputs()) {
            flags.get(Key.TO).ifPresent(Flags::requireSimulated);
            flags.get(Key.CHIP).ifPresent(chip -> requireOneChip(chip, file, plugins));
        }
        dropReplacedLayout(flags, file);
        for (Key key : Key.values()) {
            Setting flag = flags.get(key).orElse(null);
            if (flag != null) {
                // One of several outputs keeps its own length and limit: the flag is about the whole.
                if (key.scope() == Key.Scope.OUTPUT || !file.hasSeveralOutputs()) {
                    for (Table output : file.outputs()) {
                        output.remove(key);
                    }
                }
                file.top().put(flag);
            }
        }
        for (Map.Entry<String, Setting> option : flags.chipOptions().entrySet()) {
            file.outputs().forEach(output -> output.chipOptions().remove(option.getKey()));
            file.top().chipOptions().put(option.getKey(), option.getValue());
        }
        return file;
    }

    private static void requireSimulated(Setting to) {
        if (!Devices.isSimulated(Addresses.parse(to))) {
            throw to.place()
                    .mistake(
                            to.phrase() + " is one device, but the file has several outputs.",
                            "Change an output's address in the file. To try them all without LEDs, give --to sim:.");
        }
    }

    private static void requireOneChip(Setting chip, Description file, Plugins plugins) {
        List<String> named = file.outputs().stream()
                .flatMap(output -> file.inForce(output, Key.CHIP).stream())
                .map(setting -> partNumber(setting.text(), plugins))
                .distinct()
                .toList();
        if (named.size() > 1) {
            throw chip.place()
                    .mistake(
                            chip.phrase() + " does not say which output is meant: the file's have different chips ("
                                    + String.join(", ", named) + ").",
                            "Change that output's chip in the file.");
        }
    }

    private static String partNumber(String name, Plugins plugins) {
        return plugins.chips().stream()
                .filter(chip -> chip.isNamed(name))
                .map(Object::toString)
                .findFirst()
                .orElse(Values.plain(name));
    }

    private static void dropReplacedLayout(Table flags, Description file) {
        if (!flags.has(Key.MATRIX) && !flags.has(Key.MAP) && !flags.has(Key.LENGTH)) {
            return;
        }
        file.top().remove(Key.MATRIX, Key.MAP, Key.LENGTH);
        if (!flags.has(Key.MATRIX)) {
            file.top().remove(Key.TILES, Key.SERPENTINE, Key.COLUMN_MAJOR, Key.START);
        }
        if (!file.hasSeveralOutputs()) {
            file.outputs().get(0).remove(Key.LENGTH);
        }
    }
}
