package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.SampleRate;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Random pixel layouts and bit patterns, against an encoder that works on strings of 0 and 1. */
class EncoderTest {
    /** What surrounds the pixels, with the headers as their bits. */
    private record Shape(List<Field> pixel, String header, int perChip, String chipHeader, boolean farthestFirst) {
        static Shape random(Random random, List<Field> pixel) {
            if (random.nextBoolean()) {
                return new Shape(pixel, "01011010", 1, "", false);
            }
            return new Shape(
                    pixel,
                    random.nextBoolean() ? "01011010" : "010",
                    1 + random.nextInt(2) * random.nextInt(5),
                    List.of("", "", "101", "1001011011011111").get(random.nextInt(4)),
                    random.nextBoolean());
        }

        private static Field[] constant(String bits) {
            return bits.isEmpty()
                    ? new Field[0]
                    : new Field[] {Field.constant(bits.length(), Integer.parseInt(bits, 2))};
        }

        FrameFormat format() {
            FrameFormat format = FrameFormat.of(pixel.toArray(Field[]::new))
                    .withHeader(constant(header))
                    .withGroups(perChip, constant(chipHeader))
                    .withTrailer(constant("00001111"))
                    .withPadding(0xc3, length -> 1);
            return farthestFirst ? format.withFarthestFirst() : format;
        }

        String frame(List<String> pixels, boolean clocked) {
            while (pixels.size() % perChip != 0) {
                pixels.add(bitsOf(pixel, Pixel.BLACK));
            }
            if (farthestFirst) {
                Collections.reverse(pixels);
            }
            String data = IntStream.range(0, pixels.size())
                    .mapToObj(i -> (i % perChip == 0 ? chipHeader : "") + pixels.get(i))
                    .collect(Collectors.joining("", header, "00001111"));
            int fill = clocked ? -data.length() & 7 : 0;
            return (farthestFirst ? "0".repeat(fill) + data : data + "11000011".substring(8 - fill)) + "11000011";
        }
    }

    @Property(seed = "2", tries = 400)
    void everyLayoutComesOutBitForBit(@ForAll long seed) {
        Random random = new Random(seed);
        List<Field> fields = randomFields(random);
        int samples = random.nextBoolean() ? 1 : 3 + random.nextInt(random.nextBoolean() ? 3 : 30);
        boolean inverted = samples > 1 && random.nextBoolean();
        Shape shape = Shape.random(random, fields);
        ChipProfile.Builder builder = TestChips.clocked("RANDOM", shape.format());
        if (samples > 1) {
            SingleWire.Builder signal = SingleWire.builder()
                    .zero(Window.nanos(99, 101), Window.nanos(100L * samples - 101, 100L * samples - 99))
                    .one(Window.nanos(199, 201), Window.atLeastNanos(1))
                    .reset(Duration.ofNanos(5000));
            builder.signal((inverted ? signal.inverted() : signal).build());
        }
        FakePort port = new FakePort(
                Capabilities.builder(List.of(SampleRate.of(10_000_000, 1))).canIdleHigh(true));
        try (Strip strip =
                Strip.builder(builder.build(), 1 + random.nextInt(40)).open(port)) {
            for (int frame = 0; frame < 4; frame++) {
                List<String> pixels = new ArrayList<>();
                if (frame == 2) {
                    strip.clear();
                }
                for (int i = 0; i < strip.length(); i++) {
                    Pixel pixel = frame == 1
                            ? Pixel.rgbw16(
                                    random.nextInt(65_536),
                                    random.nextInt(65_536),
                                    random.nextInt(65_536),
                                    random.nextInt(9000))
                            : Pixel.rgbw(
                                    random.nextInt(256),
                                    random.nextInt(256),
                                    random.nextInt(256),
                                    frame == 3 ? random.nextInt(99) : 0);
                    strip.set(i, pixel);
                    pixels.add(bitsOf(fields, pixel));
                }
                strip.show();
                assertThat(binary(port.last(), inverted))
                        .matches(onTheLine(shape.frame(pixels, samples == 1), samples));
            }
        }
    }

    @Test
    void everyByteGetsItsNearestCodeAtEveryDepth() {
        for (int depth = 1; depth <= 16; depth++) {
            List<Field> fields = FrameFormat.of("GRB", depth).pixel();
            Shape shape = new Shape(fields, "", 1, "", false);
            FakePort port = new FakePort();
            try (Strip strip = Strip.builder(
                            TestChips.clocked("ANY", shape.format()).build(), 256)
                    .open(port)) {
                List<String> pixels = new ArrayList<>();
                for (int value = 0; value < 256; value++) {
                    strip.set(value, Pixel.rgb(value, 255 - value, value));
                    pixels.add(bitsOf(fields, strip.get(value)));
                }
                strip.show();
                assertThat(binary(port.last(), false)).isEqualTo(shape.frame(pixels, true));
            }
        }
    }

    private static List<Field> randomFields(Random random) {
        List<Field> fields = new ArrayList<>();
        int depth = List.of(8, 8, 16, 5, 7, 0).get(random.nextInt(6));
        for (Channel channel : List.of(Channel.values()).subList(0, 3 + random.nextInt(2))) {
            fields.add(Field.channel(depth > 0 ? depth : 1 + random.nextInt(16), channel));
        }
        if (random.nextInt(4) == 0) {
            fields.add(Field.checksum(
                    1 + random.nextInt(20), (red, green, blue, white) -> ~(red + 3 * green + 5 * blue + 7 * white)));
        }
        int toWholeBytes = -fields.stream().mapToInt(Field::bits).sum() & 7;
        int filler = random.nextInt(4) == 0 ? random.nextInt(3) : toWholeBytes + 8 * random.nextInt(2);
        if (filler > 0) {
            fields.add(Field.constant(filler, random.nextInt(1 << filler)));
        }
        Collections.shuffle(fields, random);
        return fields;
    }

    private static String bitsOf(List<Field> fields, Pixel pixel) {
        Map<Channel, Integer> codes = new EnumMap<>(Channel.class);
        List<Field> channels = fields.stream()
                .filter(field -> field.kind() == Field.Kind.CHANNEL)
                .toList();
        int mixedIn = channels.size() == 4 ? 0 : pixel.white16();
        for (Field field : channels) {
            int value = switch (field.channel()) {
                case RED -> pixel.red16() + mixedIn;
                case GREEN -> pixel.green16() + mixedIn;
                case BLUE -> pixel.blue16() + mixedIn;
                case WHITE -> pixel.white16();
                case WARM_WHITE -> pixel.warmWhite16();
            };
            // Light is worked out in 24 bits, so what lies a hair under half a step counts as half.
            double step = 1 << (24 - field.bits());
            long level = Math.round(Math.min(65_535, value) / 65_535.0 * ((1 << field.bits()) - 1) * step);
            codes.put(field.channel(), (int) Math.round(level / step));
        }
        StringBuilder bits = new StringBuilder();
        for (Field field : fields) {
            int value = switch (field.kind()) {
                case CHANNEL -> codes.get(field.channel());
                case CHECKSUM ->
                    field.checksum()
                            .of(
                                    codes.get(Channel.RED),
                                    codes.get(Channel.GREEN),
                                    codes.get(Channel.BLUE),
                                    codes.getOrDefault(Channel.WHITE, 0));
                default -> field.constant();
            };
            for (int bit = field.bits() - 1; bit >= 0; bit--) {
                bits.append(value >>> bit & 1);
            }
        }
        return bits.toString();
    }

    private static String onTheLine(String data, int samples) {
        return samples == 1
                ? data
                : data.chars()
                        .mapToObj(bit -> (bit == '1' ? "11" : "10") + "0".repeat(samples - 2))
                        .collect(Collectors.joining("", "0{8}(?:", ")0{51,}"));
    }

    private static String binary(String hex, boolean inverted) {
        String bits = new BigInteger("1" + hex, 16).toString(2).substring(1);
        return inverted ? bits.replace('0', 'x').replace('1', '0').replace('x', '1') : bits;
    }
}
