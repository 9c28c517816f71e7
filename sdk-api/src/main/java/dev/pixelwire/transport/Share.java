package dev.pixelwire.transport;

/** The part of a controller that one output fills, such as a run of universes. Other outputs may fill the rest. */
public final class Share {
    private final String controller;
    private final long first;
    private final long last;
    private final String description;
    private final String advice;

    private Share(String controller, long first, long last, String description, String advice) {
        this.controller = controller;
        this.first = first;
        this.last = last;
        this.description = description;
        this.advice = advice;
    }

    /**
     * Returns the share from {@code first} to {@code last} inclusive, in any unit.
     *
     * @param controller the same text for all ports that reach the same units, and for no others
     * @param description what is filled, such as {@code universes 1 to 3}
     * @param advice a sentence that says how another output can keep clear of this one
     */
    public static Share of(String controller, long first, long last, String description, String advice) {
        if (last < first) {
            throw new IllegalArgumentException("A share cannot end at " + last + " if it begins at " + first + ".");
        }
        return new Share(controller, first, last, description, advice);
    }

    /** Returns whether the two would overwrite each other. */
    public boolean overlaps(Share other) {
        return controller.equals(other.controller) && first <= other.last && other.first <= last;
    }

    /** Returns how another output can keep clear of this one. */
    public String advice() {
        return advice;
    }

    /** Returns the description. */
    @Override
    public String toString() {
        return description;
    }
}
