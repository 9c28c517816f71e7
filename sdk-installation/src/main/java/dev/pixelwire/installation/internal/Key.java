package dev.pixelwire.installation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Every key of an installation file outside {@code [serve]}, which is also a flag's name, and where it may stand. */
public enum Key implements Keyword {
    VERSION(Scope.FILE),
    OUTPUT(Scope.FILE),
    ZONE(Scope.FILE),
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
    CHANNEL_ORDER(Scope.OUTPUT);

    /** What a key describes. */
    public enum Scope {
        /** The file's own structure. */
        FILE,
        /** The whole installation, at the top level only. */
        WHOLE,
        /** The whole at the top level, and that output's part in an output. */
        TOTAL,
        /** An output; at the top level it is a default for each. */
        OUTPUT
    }

    private final Scope scope;

    Key(Scope scope) {
        this.scope = scope;
    }

    public Scope scope() {
        return scope;
    }

    /** Finds a key in any spelling. Those that may be repeated may be in the plural. */
    static Optional<Key> named(String spelling) {
        Optional<Key> key = Keyword.find(values(), spelling);
        return key.isPresent()
                ? key
                : Keyword.find(new Key[] {OUTPUT, ZONE, CHIP_OPTION}, spelling.replaceFirst("[sS]$", ""));
    }

    static List<String> names(Predicate<Key> wanted) {
        return Arrays.stream(values()).filter(wanted).map(Key::toString).toList();
    }

    boolean isFlag() {
        return scope != Scope.FILE;
    }

    @Override
    public boolean takesList() {
        return this == GAMMA || this == WHITE_BALANCE || this == MATRIX || this == TILES;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
