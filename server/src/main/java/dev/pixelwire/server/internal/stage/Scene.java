package dev.pixelwire.server.internal.stage;

import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.Effect;

/** A picture that the server draws itself: the page's choice, or what shows while nobody sends. */
public final class Scene implements Claim {
    /** What a scene shows. */
    public enum Kind {
        COLOUR,
        EFFECT,
        TEST
    }

    private final Kind kind;
    private final String name;
    private final Effect effect;
    private final int priority;

    private Scene(Kind kind, String name, Effect effect, int priority) {
        this.kind = kind;
        this.name = name;
        this.effect = effect;
        this.priority = priority;
    }

    public static Scene dark() {
        return new Scene(Kind.COLOUR, "dark", Effect.of(Pixel.BLACK), IDLE);
    }

    public static Scene idle(String name, Effect effect) {
        return new Scene(Kind.EFFECT, name, effect, IDLE);
    }

    public static Scene chosen(Kind kind, String name, Effect effect, boolean givesWay) {
        return new Scene(kind, name, effect, givesWay ? BELOW_SENDERS : ABOVE_SENDERS);
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public boolean givesWay() {
        return priority < ABOVE_SENDERS;
    }

    Effect effect() {
        return effect;
    }

    @Override
    public String label() {
        return priority == IDLE ? "the idle picture" : "the page";
    }

    @Override
    public int priority(long nowNanos) {
        return priority;
    }
}
