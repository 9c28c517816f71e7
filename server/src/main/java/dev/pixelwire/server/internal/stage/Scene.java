package dev.pixelwire.server.internal.stage;

/** The server's own picture, by its rank: the light, or the test pattern in its place. */
public enum Scene implements Claim {
    /** The light, while nothing has been chosen for it. */
    IDLE_LIGHT(IDLE),
    LIGHT_BELOW(BELOW_SENDERS),
    LIGHT_ABOVE(ABOVE_SENDERS),
    TEST_BELOW(BELOW_SENDERS),
    TEST_ABOVE(ABOVE_SENDERS);

    private final int priority;

    Scene(int priority) {
        this.priority = priority;
    }

    public boolean isTest() {
        return this == TEST_BELOW || this == TEST_ABOVE;
    }

    public boolean givesWay() {
        return priority < ABOVE_SENDERS;
    }

    @Override
    public String label() {
        return this == IDLE_LIGHT ? "the idle picture" : "the page";
    }

    @Override
    public int priority(long nowNanos) {
        return priority;
    }
}
