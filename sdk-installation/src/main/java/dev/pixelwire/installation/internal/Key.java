package dev.pixelwire.installation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Every key of an installation file, which is also a flag's name, and where it may stand. */
public enum Key {
    VERSION(Scope.FILE),
    OUTPUT(Scope.FILE),
    SERVE(Scope.FILE),

    MATRIX(Scope.WHOLE),
    TILES(Scope.WHOLE),
    MAP(Scope.WHOLE),
    SERPENTINE(Scope.WHOLE),
    COLUMN_MAJOR(Scope.WHOLE),
    START(Scope.WHOLE),

    LENGTH(Scope.TOTAL),
    MAX_MILLIAMPS(Scope.TOTAL),

    CHIP(Scope.OUTPUT),
    CHIP_OPTION(Scope.OUTPUT),
    TO(Scope.OUTPUT),
    SKIP(Scope.OUTPUT),
    BRIGHTNESS(Scope.OUTPUT),
    GAMMA(Scope.OUTPUT),
    NEVER_BLACK(Scope.OUTPUT),
    WHITE_BALANCE(Scope.OUTPUT),
    EXTRACT_WHITE(Scope.OUTPUT),
    DITHER(Scope.OUTPUT),
    CHANNEL_ORDER(Scope.OUTPUT),

    LISTEN(Scope.SERVE),
    DDP(Scope.SERVE),
    SACN(Scope.SERVE),
    ARTNET(Scope.SERVE),
    OPC(Scope.SERVE),
    WEB(Scope.SERVE),
    WEB_HOST(Scope.SERVE),
    SACN_UNIVERSE(Scope.SERVE),
    ARTNET_UNIVERSE(Scope.SERVE),
    SLOTS(Scope.SERVE),
    BITS(Scope.SERVE),
    CHANNELS(Scope.SERVE),
    DDP_OFFSET(Scope.SERVE),
    ALLOW(Scope.SERVE),
    NAME(Scope.SERVE),
    IDLE(Scope.SERVE),
    PASSWORD_FILE(Scope.SERVE);

    /** What a key describes. */
    public enum Scope {
        /** The file's own structure. */
        FILE,
        /** The whole installation, at the top level only. */
        WHOLE,
        /** The whole at the top level, and that output's part in an output. */
        TOTAL,
        /** An output; at the top level it is a default for each. */
        OUTPUT,
        /** The server. */
        SERVE
    }

    private final Scope scope;

    Key(Scope scope) {
        this.scope = scope;
    }

    public Scope scope() {
        return scope;
    }

    /** Finds a key in any letter case, with hyphens, underscores or nothing between its words. */
    public static Optional<Key> named(String spelling) {
        String letters = letters(spelling);
        for (Key key : values()) {
            if (letters(key.name()).equalsIgnoreCase(letters)) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    static List<String> names(Predicate<Key> wanted) {
        return Arrays.stream(values()).filter(wanted).map(Key::toString).toList();
    }

    private static String letters(String spelling) {
        return spelling.replace("-", "").replace("_", "").replace(" ", "");
    }

    boolean isFlag() {
        return scope != Scope.FILE && scope != Scope.SERVE;
    }

    boolean takesList() {
        return this == GAMMA || this == WHITE_BALANCE || this == ALLOW || this == WEB_HOST;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
