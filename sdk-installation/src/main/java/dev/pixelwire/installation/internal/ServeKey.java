package dev.pixelwire.installation.internal;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.installation.internal.text.Place;
import dev.pixelwire.internal.files.FileNames;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The settings of serve. Each line is a key of {@code [serve]} and a flag of the command, with its help. The server's
 * {@code ServeSettings} does not compile until it applies every one.
 */
public enum ServeKey implements Keyword {
    LISTEN(Kind.TEXT, "ADDRESS", "An IP address of this machine, or 0.0.0.0 for all; by default 127.0.0.1."),
    DDP(Kind.PORT, "PORT", "Take DDP, by default on 4048."),
    SACN(Kind.PORT, "PORT", "Take sACN, by default on 5568."),
    ARTNET(Kind.PORT, "PORT", "Take Art-Net, by default on 6454."),
    OPC(Kind.PORT, "PORT", "Take OPC, by default on 7890."),
    WEB(Kind.PORT, "PORT", "The page's port, by default 4080. Here and above, 0 is any free port and false is off."),
    SACN_UNIVERSE(1, 63_999, "N", "The first pixel's universe; by default 1."),
    ARTNET_UNIVERSE(0, 32_767, "N", "The first pixel's universe; by default 0."),
    START_SLOT(1, 512, "N", "The first pixel's slot in the first universe; by default 1."),
    SLOTS(3, 512, "N", "Slots used in each universe; by default whole pixels, 170 RGB or 128 RGBW."),
    SPLIT_PIXELS(Kind.SWITCH, "true|false", "Use every one of those slots, though a pixel then lies in two universes."),
    GROUP(1, 1 << 24, "N", "Each received pixel lights N LEDs; by default 1."),
    CHANNELS(Kind.CHOICE, "3|4", "RGB or RGBW data; by default as the LEDs are."),
    BITS(Kind.CHOICE, "8|16", "The size of each value received; by default 8."),
    DDP_OFFSET(0, 0xFFFF_FFFFL, "BYTES", "The first pixel's DDP offset; by default 0."),
    ALLOW(
            Kind.LIST,
            "ADDRESS",
            "Take pixels only from this address, or range such as 192.168.1.0/24. May be repeated."),
    NAME(Kind.TEXT, "TEXT", "The name on the page and in discovery replies."),
    IDLE(
            Kind.TEXT,
            "dark|hold|EFFECT|COLOUR",
            "What shows while nobody sends; by default dark. With hold, the last frame stays."),
    STATE(Kind.PATH, "FILE", "Remember the light in this file, so that it comes back as it was."),
    PASSWORD_FILE(
            Kind.PATH, "FILE", "Holds the page's password, which it needs beyond loopback. Or set PIXELWIRE_PASSWORD."),
    WEB_HOST(Kind.LIST, "NAME", "A further host name for the page, beyond this machine's own. May be repeated."),
    MQTT(Kind.TEXT, "URL", "Appear in Home Assistant through this broker: mqtt[s]://[USER@]HOST[:PORT]."),
    MQTT_PASSWORD_FILE(Kind.PATH, "FILE", "Holds that user's password.");

    /** What a value looks like. A reader is given it in the clean form. */
    public enum Kind {
        TEXT,
        /** Texts with commas between them. The flag may be repeated. */
        LIST,
        /** A file's name, which in an installation file is relative to that. */
        PATH,
        /** {@code true}, {@code false} or a port. The flag by itself is {@code true}. */
        PORT,
        /** {@code true} or {@code false}. The flag by itself is {@code true}. */
        SWITCH,
        /** A whole number in a range. */
        NUMBER,
        /** One of the whole numbers in the label. */
        CHOICE
    }

    private final Kind kind;
    private final long min;
    private final long max;
    private final String label;
    private final String help;

    ServeKey(Kind kind, String label, String help) {
        this(kind, 0, 0, label, help);
    }

    ServeKey(long min, long max, String label, String help) {
        this(Kind.NUMBER, min, max, label, help);
    }

    ServeKey(Kind kind, long min, long max, String label, String help) {
        this.kind = kind;
        this.min = min;
        this.max = max;
        this.label = label;
        this.help = help;
    }

    public static Optional<ServeKey> named(String spelling) {
        return Keyword.find(values(), spelling);
    }

    public static List<String> names() {
        return Stream.of(values()).map(ServeKey::toString).toList();
    }

    public Kind kind() {
        return kind;
    }

    public boolean needsValue() {
        return kind != Kind.PORT && kind != Kind.SWITCH;
    }

    /** Returns whether an {@code [[output]]} may have its own. */
    public boolean fitsAnOutput() {
        return this == SACN_UNIVERSE || this == ARTNET_UNIVERSE;
    }

    /** Returns what stands for the value in help. */
    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    @Override
    public boolean takesList() {
        return kind == Kind.LIST;
    }

    /** Reads a flag as {@code Installation.serve} reads a key. A refusal names the flag. */
    public <T> T readFlag(String text, Function<String, T> reader) {
        Setting flag = checked(new Setting(this, text.isEmpty() && !needsValue() ? "true" : text, Place.COMMAND_LINE));
        return flag.read(clean -> {
            try {
                return reader.apply(clean);
            } catch (ConfigurationException wrong) {
                throw new ConfigurationException(wrong.reason(), flag.label() + ": " + wrong.problem(), wrong.cure());
            }
        });
    }

    /** Checks a value's form, and returns it clean. */
    Setting checked(Setting setting) {
        String text = Values.notEmpty(setting);
        return setting.withText(
                switch (kind) {
                    case TEXT, LIST -> text;
                    case PATH -> setting.place().isFlag() ? setting.text() : FileNames.text(setting.path());
                    case PORT -> Values.switchOrPort(setting);
                    case SWITCH -> Boolean.toString(Values.isOn(setting));
                    case NUMBER -> Long.toString(Values.whole(setting, min, max));
                    case CHOICE -> Values.oneOf(setting, List.of(label.split("\\|", -1)));
                });
    }

    @Override
    public String toString() {
        return Values.plain(name());
    }
}
