package dev.pixelwire.installation.internal;

/** The keys of a {@code [[zone]]}. */
enum ZoneKey implements Keyword {
    NAME,
    FIRST,
    LENGTH,
    WINDOW;

    @Override
    public boolean takesList() {
        return this == WINDOW;
    }

    @Override
    public String toString() {
        return Values.plain(name());
    }
}
