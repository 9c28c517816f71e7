package dev.pixelwire;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.internal.ManualScheduler;
import dev.pixelwire.transport.ColourCapabilities;
import dev.pixelwire.transport.ColourLink;
import dev.pixelwire.transport.ColourPort;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random trees of joins and budgets, through faults, retries, dither and closes, against a model in real numbers. */
class SendModelTest {
    /** Each output has one grey pixel of 16 bits, which draws 1 mA and 30 more at full. */
    private static final double FULL = 30;

    private final ManualScheduler clock = new ManualScheduler();
    private final List<Node> nodes = new ArrayList<>();
    private final List<String> overdraws = new CopyOnWriteArrayList<>();

    private static class Node {
        final List<Node> parts = new ArrayList<>();
        final List<Leaf> leaves = new ArrayList<>();
        Strip strip;
        double budget = Double.POSITIVE_INFINITY;

        double lit() {
            return leaves.stream().mapToDouble(leaf -> 1 + leaf.lit).sum();
        }

        /** What it draws if all are dimmed to a scale, and then each part further where its own budget asks. */
        double drawAt(double scale) {
            return parts.stream()
                    .mapToDouble(part -> Math.min(part.budget, part.drawAt(scale)))
                    .sum();
        }

        void checkShare(double outerScale, double slack) {
            double fits = drawAt(outerScale) <= budget ? outerScale : 0;
            for (double step = outerScale / 2; fits < outerScale && step > 1e-9; step /= 2) {
                fits += drawAt(fits + step) <= budget ? step : 0;
            }
            assertThat(lit()).isCloseTo(drawAt(fits), within(slack));
            for (Node part : parts) {
                part.checkShare(fits, slack);
            }
        }
    }

    private final class Leaf extends Node implements ColourPort, ColourLink {
        final List<String> warnings = new CopyOnWriteArrayList<>();
        boolean retries;
        double wanted;
        volatile double lit;
        int closes;
        int opens;
        volatile Runnable fault = () -> {};
        volatile boolean broken;
        volatile boolean failsLate;

        @Override
        double drawAt(double scale) {
            return 1 + FULL * wanted * scale;
        }

        @Override
        public ColourCapabilities colourCapabilities(int length, int channels) {
            return ColourCapabilities.of(16);
        }

        @Override
        public ColourLink openColour(Plan plan) {
            fault.run();
            opens++;
            return this;
        }

        @Override
        public void write(byte[] colours) {
            if (!failsLate) {
                fault.run();
            }
            synchronized (nodes) {
                lit = FULL * ((colours[0] & 0xff) << 8 | (colours[1] & 0xff)) / 0xffff;
                nodes.stream()
                        .filter(node -> node.lit() > node.budget + 1e-6)
                        .forEach(node -> overdraws.add(node.lit() + " mA of " + node.budget));
            }
            fault.run();
        }

        @Override
        public void close() {
            closes++;
        }

        void breakDown(int how) {
            broken = how > 0;
            failsLate = how == 2;
            fault = List.<Runnable>of(() -> {}, FakePort::absent, FakePort::fail, () -> Integer.parseInt("bug"))
                    .get(how);
        }
    }

    private Node grow(Random random, int depth) {
        Node node = depth == 0 ? leaf(random) : new Node();
        for (int i = depth == 0 ? 0 : 1 + random.nextInt(3); i > 0; i--) {
            node.parts.add(grow(random, random.nextInt(depth)));
        }
        if (depth > 0) {
            node.parts.forEach(part -> node.leaves.addAll(part.leaves));
            node.strip = Strip.join(node.parts.stream().map(part -> part.strip).toArray(Strip[]::new));
        }
        if (random.nextInt(3) > 0) {
            node.budget = node.leaves.size() * (1 + FULL * random.nextDouble());
            node.strip.setMaxMilliamps(node.budget);
        }
        nodes.add(node);
        return node;
    }

    private Leaf leaf(Random random) {
        Leaf leaf = new Leaf();
        leaf.leaves.add(leaf);
        leaf.retries = random.nextBoolean();
        leaf.breakDown(leaf.retries && random.nextInt(4) == 0 ? 1 : 0);
        leaf.strip = Strip.builder(TestChips.DEEP, 1)
                .retry(leaf.retries)
                .dither(random.nextBoolean())
                .refresh(random.nextBoolean() ? 0 : 20)
                .onWarning(leaf.warnings::add)
                .scheduler(clock)
                .open(leaf);
        return leaf;
    }

    @Property(seed = "18", tries = 250)
    void budgetsHoldAtEveryMomentAndThePictureIsRightOnceTheFaultsEnd(@ForAll long seed) {
        nodes.clear();
        Random random = new Random(seed);
        Node root = grow(random, 1 + random.nextInt(3));
        for (int round = 0; round < 3; round++) {
            IntStream.range(0, 25).forEach(step -> act(random, root));
            root.leaves.forEach(leaf -> leaf.breakDown(0));
            var unused = catchThrowable(root.strip::flush);
            // Only a frame can find that a device is back.
            root.strip.show();
            clock.advance(ofMillis(200));
            root.strip.show();

            assertThat(root.strip.fault()).isEmpty();
            // Each level of the tree may leave a hundredth unused.
            root.checkShare(1, 0.04 * root.drawAt(1));
            assertThat(root.strip.estimateMilliamps()).isCloseTo(root.lit(), within(1e-6));
            root.leaves.forEach(
                    leaf -> assertThat(leaf.strip.estimateMilliamps()).isCloseTo(leaf.lit(), within(1e-6)));
        }
        closeInAnyOrder(random, root);
        assertThat(overdraws).isEmpty();
    }

    private void act(Random random, Node root) {
        Node node = nodes.get(random.nextInt(nodes.size()));
        Leaf leaf = root.leaves.get(random.nextInt(root.leaves.size()));
        switch (random.nextInt(6)) {
            case 0 -> {
                // A fault that began in the middle of a frame would not be the seed's.
                var unused = catchThrowable(root.strip::flush);
                leaf.breakDown(random.nextInt(4));
            }
            case 1 -> {
                var unused = catchThrowable(root.strip::flush);
                clock.advance(ofMillis(random.nextInt(300)));
            }
            default -> {
                for (Leaf each : node.leaves) {
                    int value = random.nextInt(3) == 0 ? 0 : random.nextInt(0x10000);
                    each.wanted = value / 65_535.0;
                    each.strip.fill(Pixel.rgb16(value, value, value));
                }
                show(node, random.nextBoolean());
            }
        }
    }

    private void show(Node node, boolean async) {
        Throwable failure = catchThrowable(async ? node.strip::showAsync : node.strip::show);
        if (failure instanceof DeviceException) {
            assertThat(node.leaves).as("retry throws no device's fault").anyMatch(leaf -> !leaf.retries);
        } else if (failure != null) {
            assertThat(failure).isInstanceOf(NumberFormatException.class);
        } else if (!async) {
            node.leaves.stream()
                    .filter(leaf -> leaf.broken)
                    .forEach(leaf -> assertThat(
                                    leaf.retries && leaf.strip.fault().isPresent())
                            .as("a fault is thrown or shown")
                            .isTrue());
        }
    }

    private void closeInAnyOrder(Random random, Node root) {
        List<Leaf> open = new ArrayList<>(root.leaves);
        while (!open.isEmpty()) {
            Leaf leaf = open.remove(random.nextInt(open.size()));
            leaf.breakDown(random.nextInt(2));
            var unused = catchThrowable(leaf.strip::show);
            Throwable failure = catchThrowable(leaf.strip::close);
            if (!leaf.broken) {
                assertThat(leaf.lit).isZero();
            } else if (leaf.retries) {
                assertThat(leaf.warnings).last().asString().contains("may still be lit");
            }
            assertThat(failure != null).isEqualTo(leaf.broken && !leaf.retries);
            assertThat(leaf.closes).isEqualTo(leaf.opens).isEqualTo(1);
            for (Leaf other : open) {
                other.strip.fill(Pixel.WHITE);
                other.strip.show();
            }
            clock.advance(ofMillis(100));
        }
        root.strip.close();
    }
}
