package dev.pixelwire.graphics;

import dev.pixelwire.Channel;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A pattern along the chain from which a person can read off colour order and length. It is dim, to spare the supply.
 * Its values are exact, so it is meant for a strip without a gamma. Each output of a joined strip shows all of it.
 */
public final class TestPattern implements Effect {
    private static final int LEVEL = 64;
    private static final Pixel GLOW = grey(LEVEL / 16);
    private static final Pixel TENTH = grey(LEVEL / 2);
    private static final Pixel BLINK = grey(LEVEL);

    /** Each channel is shown by as many pixels as its place here. */
    private static final List<Channel> CHANNELS =
            List.of(Channel.RED, Channel.GREEN, Channel.BLUE, Channel.WHITE, Channel.WARM_WHITE);

    private record Output(int length, List<Channel> order, List<Pixel> groups) {}

    private final Strip strip;
    private final List<Output> outputs;

    private TestPattern(Strip strip) {
        this.strip = strip;
        outputs = strip.outputs().stream().map(TestPattern::output).toList();
    }

    /** Returns the pattern for a strip. It draws on that strip, whatever the layout of the matrix it is given. */
    public static TestPattern on(Strip strip) {
        return new TestPattern(strip);
    }

    private static Output output(Strip strip) {
        List<Channel> order = strip.plan().channelOrder();
        List<Pixel> groups = new ArrayList<>();
        for (Channel channel : CHANNELS) {
            groups.addAll(Collections.nCopies(order.contains(channel) ? groupSize(channel) : 0, alone(channel)));
        }
        return new Output(strip.length(), order, groups);
    }

    private static int groupSize(Channel channel) {
        return CHANNELS.indexOf(channel) + 1;
    }

    private static Pixel alone(Channel channel) {
        return switch (channel) {
            case RED -> Pixel.rgb(LEVEL, 0, 0);
            case GREEN -> Pixel.rgb(0, LEVEL, 0);
            case BLUE -> Pixel.rgb(0, 0, LEVEL);
            case WHITE -> Pixel.rgbw(0, 0, 0, LEVEL);
            case WARM_WHITE -> Pixel.BLACK.withWarmWhite(LEVEL);
        };
    }

    private static Pixel grey(int level) {
        return Pixel.rgb(level, level, level);
    }

    /** Returns lines that tell a person what to expect, and what to do if they see something else. */
    public List<String> legend() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < outputs.size(); i++) {
            Output output = outputs.get(i);
            boolean twoWhites = output.order.contains(Channel.WARM_WHITE);
            String rest = twoWhites
                    ? ", 3 blue, 4 cool white and 5 warm white"
                    : output.order.contains(Channel.WHITE) ? ", 3 blue and 4 white" : " and 3 blue";
            String sizes = output.order.stream()
                    .map(channel -> Integer.toString(groupSize(channel)))
                    .collect(Collectors.joining(", "));
            lines.add("From the input end" + (outputs.size() > 1 ? " of output " + (i + 1) : "")
                    + " you should see 1 red, 2 green" + rest + " pixels,");
            lines.add("then a faint glow with every tenth pixel brighter, and the last, pixel " + output.length
                    + ", blinking white.");
            lines.add("Other colours? Give --channel-order the initials of the colours in the groups of " + sizes
                    + ", in that order" + (twoWhites ? " (W for cool white, Y for warm)." : "."));
        }
        lines.add("No blinking pixel? The strip is shorter than the length given. Dark pixels after it? It is longer.");
        return List.copyOf(lines);
    }

    @Override
    public void draw(Matrix matrix, double seconds) {
        int start = 0;
        for (int number = 0; number < outputs.size(); number++) {
            Output output = outputs.get(number);
            for (int i = 0; i < output.length; i++) {
                strip.set(start + i, i < output.groups.size() ? output.groups.get(i) : i % 10 == 9 ? TENTH : GLOW);
            }
            start += output.length;
            if (seconds - Math.floor(seconds) < 0.5) {
                strip.set(start - 1, BLINK);
            }
        }
    }
}
