package dev.pixelwire.installation.internal;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.installation.internal.text.Place;
import dev.pixelwire.internal.Printable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads an installation file into tables of text. Only this class loads the TOML library. */
public final class InstallationFile {
    private static final int VERSION = 1;
    private static final int MOST_KILOBYTES = 256;
    private static final int MOST_NESTING = 8;
    private static final int MOST_TABLES = 256;
    private static final int LONGEST_VALUE = 4096;

    private final Path file;
    private final SourceLines source;
    private final Table top;
    private final Table serve;
    private final List<Table> outputs = new ArrayList<>();
    private final List<Table> zones = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private record Entry(String name, Object value, Place place) {}

    private InstallationFile(Path file) {
        this.file = file;
        source = new SourceLines(file, MOST_KILOBYTES);
        top = new Table(new Place(file, 0));
        serve = new Table(top.place());
    }

    public static Description read(Path file) {
        return new InstallationFile(file).describe();
    }

    private Description describe() {
        List<Entry> entries = entries(parse());
        if (entries.isEmpty()) {
            throw top.place().mistake("The file has no settings in it.", "It needs at least a chip and a length.");
        }
        // A newer file has keys that we do not know, and its version is the better thing to say.
        entries.stream()
                .filter(entry -> Key.named(entry.name).orElse(null) == Key.VERSION)
                .forEach(this::checkVersion);
        fill(top, Level.TOP, entries);
        outputs.sort(Comparator.comparingInt(output -> output.place().line()));
        zones.sort(Comparator.comparingInt(zone -> zone.place().line()));
        if (outputs.isEmpty()) {
            outputs.add(new Table(top.place()));
        }
        warnings.addAll(Slips.in(top, outputs, serve));
        return new Description(top, outputs, zones, serve, warnings);
    }

    private TomlTable parse() {
        TomlParseResult parsed = Toml.parse(
                LooseToml.strict(source.text()), TomlParseOptions.sourceless().withMaxNestingDepth(MOST_NESTING));
        if (!parsed.hasErrors()) {
            return parsed;
        }
        TomlParseError first = parsed.errors().stream()
                .min(Comparator.comparingInt(error -> error.position().line()))
                .orElseThrow();
        Place place = source.unreadable(first.position().line());
        String cause = Printable.escaped(String.valueOf(first.getMessage()));
        throw place.mistake(
                Place.quote(source.line(place.line()).strip()) + " cannot be read as TOML: "
                        + cause.substring(0, Math.min(cause.length(), 200)) + ".",
                "Write each key once, as key = \"value\" on a line of its own, and begin each output with"
                        + " [[output]].");
    }

    private void checkVersion(Entry entry) {
        Setting given = new Setting(Key.VERSION, text(entry, entry.value), entry.place);
        long version = Values.whole(given, 1, Integer.MAX_VALUE);
        if (version > VERSION) {
            throw entry.place.mistake(
                    "This file is of version " + version + ", and this Pixelwire reads version " + VERSION + ".",
                    "Install a newer Pixelwire.");
        }
    }

    private void fill(Table table, Level level, List<Entry> entries) {
        for (Entry entry : entries) {
            Keyword key = level.key(entry.name, entry.place);
            if (key == Key.OUTPUT) {
                elements(entry).forEach(output -> addTable(outputs, key, Level.OUTPUT, output));
            } else if (key == Key.ZONE) {
                elements(entry).forEach(zone -> addTable(zones, key, Level.ZONE, zone));
            } else if (key == Key.SERVE) {
                fill(serve, Level.SERVE, entries(asTable(entry, "[serve]")));
            } else if (key == Key.CHIP_OPTION) {
                elements(entry).forEach(options -> addChipOptions(table, options));
            } else if (key != Key.VERSION) {
                add(table, key, entry);
            }
        }
    }

    private void addTable(List<Table> tables, Keyword key, Level level, Entry entry) {
        if (tables.size() == MOST_TABLES) {
            throw entry.place.mistake(
                    "This is one more than the limit of " + MOST_TABLES + " " + key + "s.",
                    "Use fewer and longer ones.");
        }
        Table table = new Table(entry.place);
        fill(table, level, entries(asTable(entry, "[[" + key + "]]")));
        tables.add(table);
    }

    private void addChipOptions(Table table, Entry options) {
        if (options.value instanceof TomlTable pairs) {
            if (source.line(options.place.line()).strip().startsWith("[")) {
                table.noteOptionsHeader();
            }
            for (Entry pair : entries(pairs)) {
                String text = checkedText(pair, pair.name) + "=" + listText(pair);
                table.addChipOption(new Setting(Key.CHIP_OPTION, text, pair.place));
            }
        } else {
            table.addChipOption(new Setting(Key.CHIP_OPTION, text(options, options.value), options.place));
        }
    }

    private void add(Table table, Keyword key, Entry entry) {
        table.get(key).ifPresent(earlier -> {
            throw entry.place.mistake(
                    Place.quote(entry.name) + " repeats " + key + " of line "
                            + earlier.place().line() + ".",
                    "Keep one of them.");
        });
        String text = key.takesList() ? listText(entry) : text(entry, entry.value);
        Place place = source.of(key, text, entry.place.line());
        Setting setting = Values.checked(new Setting(key, text, place));
        if (!place.doubt().isEmpty()) {
            warnings.add(place.says(place.doubt()));
        }
        if (key == Key.GAMMA && elements(entry).size() == 2 && text.split(",", -1).length == 2) {
            warnings.add(place.says("gamma is a list of two, which is read as the one number " + Values.gamma(setting)
                    + ". Write that, or three numbers for red, green and blue."));
        }
        table.put(setting);
    }

    private static TomlTable asTable(Entry entry, String header) {
        if (entry.value instanceof TomlTable table) {
            return table;
        }
        throw entry.place.mistake(
                entry.name + " is not a table here.", "Write " + header + " on a line, with its keys below.");
    }

    private String listText(Entry entry) {
        return elements(entry).stream()
                .map(element -> text(entry, element.value))
                .collect(Collectors.joining(","));
    }

    private static String text(Entry entry, Object value) {
        if (value instanceof TomlTable || value instanceof TomlArray) {
            throw mistake(entry, "cannot be a " + (value instanceof TomlTable ? "table" : "list"), "Give one value.");
        }
        return value instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : checkedText(entry, value.toString());
    }

    private static String checkedText(Entry entry, String text) {
        if (text.length() > LONGEST_VALUE) {
            throw mistake(entry, "is longer than the limit of " + LONGEST_VALUE + " characters", "Shorten it.");
        }
        String stripped = text.strip();
        if (stripped.chars().anyMatch(Character::isISOControl)) {
            throw mistake(entry, "has a control character", "For a backslash, write the value in 'single quotes'.");
        }
        return stripped;
    }

    private static ConfigurationException mistake(Entry entry, String fault, String cure) {
        return entry.place.mistake(Place.quote(entry.name) + " " + fault + ".", cure);
    }

    /** Returns an array's elements, or a single value by itself. */
    private List<Entry> elements(Entry entry) {
        return entry.value instanceof TomlArray array
                ? IntStream.range(0, array.size())
                        .mapToObj(i -> new Entry(entry.name, array.get(i), place(array.inputPositionOf(i))))
                        .toList()
                : List.of(entry);
    }

    private List<Entry> entries(TomlTable table) {
        return table.keySet().stream()
                .map(name -> new Entry(
                        name, requireNonNull(table.get(List.of(name))), place(table.inputPositionOf(List.of(name)))))
                .sorted(Comparator.comparingInt(entry -> entry.place.line()))
                .toList();
    }

    private Place place(@Nullable TomlPosition position) {
        return new Place(file, position == null ? 0 : position.line());
    }
}
