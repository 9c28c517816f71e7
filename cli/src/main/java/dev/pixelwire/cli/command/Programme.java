package dev.pixelwire.cli.command;

import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.cli.options.LookOptions;
import dev.pixelwire.cli.options.TextOptions;
import dev.pixelwire.cli.options.TimeOptions;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.cli.rig.Rig;
import dev.pixelwire.cli.rig.Rig.Performance;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.FrameStream;
import dev.pixelwire.graphics.TestPattern;
import dev.pixelwire.graphics.picture.Media;
import dev.pixelwire.graphics.picture.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns what {@code play} was given into a performance, and refuses the flags that would do nothing for it. */
final class Programme {
    private static final double LONGEST_FADE = 1.5;

    private final Terminal terminal;
    private final Sources sources;
    private final TimeOptions time;
    private final LookOptions look;
    private final TextOptions text;

    Programme(Terminal terminal, Sources sources, TimeOptions time, LookOptions look, TextOptions text) {
        this.terminal = terminal;
        this.sources = sources;
        this.time = time;
        this.look = look;
        this.text = text;
    }

    /** For one name, or none where there is only text. */
    Performance of(List<String> names) {
        if (names.isEmpty()) {
            look.refuseEffectFlags();
            look.refuseFit();
            return effect(Effect.of(Pixel.BLACK));
        }
        String name = names.get(0);
        Optional<Effect> stock =
                Sources.isTest(name) || Sources.isInput(name) ? Optional.empty() : sources.effect(name);
        if (stock.isPresent()) {
            look.refuseFit();
            return effect(stock.get());
        }
        look.refuseEffectFlags();
        if (Sources.isTest(name)) {
            return test();
        }
        // A pipe may be silent for long, and a missing device should not wait for it to be told of.
        return Sources.isInput(name)
                ? rig -> media(sources.input(terminal.in())).give(rig)
                : media(sources.file(name));
    }

    /** For several names, shown in turn. */
    Performance round(List<String> names, double each) {
        List<Effect> turns = new ArrayList<>();
        int pictures = 0;
        for (String name : names) {
            if (Sources.isTest(name) || Sources.isInput(name)) {
                throw noTurn(name);
            }
            Optional<Effect> stock = sources.effect(name);
            pictures += stock.isEmpty() ? 1 : 0;
            turns.add(stock.orElseGet(
                    () -> time.retimed(sources.file(name).picture().orElseThrow(() -> noTurn(name)))));
        }
        if (pictures == 0) {
            look.refuseFit();
        } else if (pictures == turns.size()) {
            look.refuseEffectFlags();
        }
        return effect(inTurn(turns, each * time.speed()));
    }

    private static IllegalArgumentException noTurn(String name) {
        return new IllegalArgumentException(
                "--each goes round effects and pictures, and '" + name + "' is neither. Play it by itself.");
    }

    /** Fades from each to the next, and back to the first, where the time starts again. */
    private static Effect inTurn(List<Effect> turns, double each) {
        double fade = Math.min(LONGEST_FADE, each / 3);
        Effect chain = turns.get(0);
        for (int i = 1; i <= turns.size(); i++) {
            chain = chain.fadeTo(turns.get(i % turns.size()), i * each, fade);
        }
        Effect lap = chain;
        return (matrix, seconds) -> lap.draw(matrix, fade + (seconds - fade) % (turns.size() * each));
    }

    private Performance effect(Effect background) {
        time.refuseLive();
        Effect effect = text.over(background, terminal);
        return rig -> {
            rig.useScreenColours();
            return time.play(rig.player(), effect);
        };
    }

    private Performance test() {
        text.refuse();
        look.refuseFit();
        time.refuseSpeed();
        time.refuseLive();
        return rig -> {
            TestPattern pattern = TestPattern.on(rig.strip());
            pattern.legend().forEach(terminal::print);
            return time.play(rig.player(), pattern);
        };
    }

    private Performance media(Media media) {
        Optional<Picture> picture = media.picture();
        if (picture.isEmpty()) {
            return stream(media.stream().orElseThrow(), media.isRaw());
        }
        return picture.get().isAnimated() || text.isGiven()
                ? effect(time.retimed(picture.get()))
                : still(picture.get());
    }

    private Performance still(Picture picture) {
        time.refuseSpeed();
        Performance repeated = effect(picture);
        return rig -> {
            if (time.hasEnd() || rig.strip().outputs().stream().anyMatch(Strip::dithers)) {
                return repeated.give(rig);
            }
            if (rig.dropsStills()) {
                terminal.note("the picture is sent until Ctrl-C, because this output drops one that is not repeated");
                return repeated.give(rig);
            }
            return once(rig, picture);
        };
    }

    private static long once(Rig rig, Picture picture) {
        rig.useScreenColours();
        picture.draw(rig.matrix(), 0);
        return rig.showOnce();
    }

    private Performance stream(FrameStream stream, boolean isRaw) {
        text.refuse();
        if (isRaw) {
            look.refuseFit();
        }
        if (stream.framesPerSecond().isPresent()) {
            time.refuseLive();
        } else {
            time.refuseSpeed();
        }
        return rig -> {
            if (!isRaw) {
                rig.useScreenColours();
            }
            return time.play(rig.player(), stream);
        };
    }
}
