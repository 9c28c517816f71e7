package dev.pixelwire.internal;

import dev.pixelwire.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Channel orders as text, such as {@code GRB}. */
public final class ChannelOrder {
    private static final String LETTERS = "RGBWY";
    private static final List<Channel> CHANNELS =
            List.of(Channel.RED, Channel.GREEN, Channel.BLUE, Channel.WHITE, Channel.WARM_WHITE);

    private ChannelOrder() {}

    public static Optional<List<Channel>> parse(String letters) {
        List<Channel> order = new ArrayList<>();
        for (int i = 0; i < letters.length(); i++) {
            int index = LETTERS.indexOf(Character.toUpperCase(letters.charAt(i)));
            if (index < 0) {
                return Optional.empty();
            }
            order.add(CHANNELS.get(index));
        }
        return Optional.of(List.copyOf(order));
    }

    public static String format(List<Channel> order) {
        return order.stream()
                .map(channel -> String.valueOf(LETTERS.charAt(CHANNELS.indexOf(channel))))
                .collect(Collectors.joining());
    }
}
