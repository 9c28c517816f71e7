package dev.pixelwire.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Channel orders as text, such as {@code GRB}. The letters go with the channels in the order of their enum. */
public final class ChannelOrder {
    private static final String LETTERS = "RGBWY";

    private ChannelOrder() {}

    public static <C extends Enum<C>> Optional<List<C>> parse(String letters, C[] channels) {
        List<C> order = new ArrayList<>();
        for (int i = 0; i < letters.length(); i++) {
            int index = LETTERS.indexOf(Character.toUpperCase(letters.charAt(i)));
            if (index < 0) {
                return Optional.empty();
            }
            order.add(channels[index]);
        }
        return Optional.of(List.copyOf(order));
    }

    @SuppressWarnings("EnumOrdinal")
    public static String format(List<? extends Enum<?>> order) {
        return order.stream()
                .map(channel -> String.valueOf(LETTERS.charAt(channel.ordinal())))
                .collect(Collectors.joining());
    }
}
