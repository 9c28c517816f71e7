package dev.pixelwire.net.internal.receive;

import static dev.pixelwire.net.Packets.artDmx;
import static dev.pixelwire.net.Packets.ddp;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.sacn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.Protocol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Senders of many habits meet trouble, and must then have every frame shown whole and once. */
class SendersModelTest {
    private static final int SENDERS = 150;

    /** One pixel in each packet, whose value is the number of its frame. */
    private static final class Sender {
        final Random random;
        final Protocol protocol;
        final int parts;
        final Bench bench;
        final List<Integer> order;
        final int apart;
        final int rest;
        final boolean ascending;

        /** For DDP: 0 pushes nothing, 1 the last packet, 2 every second one as well. */
        final int pushes;

        final int step;
        int frame;
        int count = 1;
        int lastPart;

        Sender(Protocol protocol, long seed) {
            this.protocol = protocol;
            random = new Random(seed * 7919);
            parts = 2 + random.nextInt(5);
            bench = Bench.ofUniverses(protocol, parts + random.nextInt(2));
            order = new ArrayList<>(IntStream.range(0, parts).boxed().toList());
            apart = new int[] {0, 0, 1, 8, 20}[random.nextInt(5)];
            ascending = random.nextInt(3) > 0;
            if (ascending) {
                rest = apart + new int[] {0, 1, 10, 25, 400}[random.nextInt(5)];
            } else {
                // Only its timing can tell where such a sender's frames begin.
                Collections.shuffle(order, random);
                rest = 10 * apart + 25;
            }
            lastPart = order.get(parts - 1);
            pushes = random.nextInt(3);
            step = protocol == Protocol.ARTNET && random.nextBoolean() ? 250 : 1;
        }

        void send(List<Integer> some) {
            frame++;
            count += step;
            for (int i = 0; i < some.size(); i++) {
                bench.after(i == 0 ? 0 : apart).send(packet(some.get(i)));
            }
            bench.after(rest);
        }

        private byte[] packet(int part) {
            boolean push = pushes > 0 && (part == lastPart || (pushes == 2 && part % 2 == 0));
            return switch (protocol) {
                case SACN -> sacn(part + 1, count, filled(3, frame));
                case ARTNET -> artDmx(part + 1, (count - 1) % 255 + 1, filled(3, frame));
                default -> ddp(push ? 0x41 : 0x40, 0, 0x0b, 1, 3L * part, filled(3, frame));
            };
        }

        void sendWell(int frames) {
            IntStream.range(0, frames).forEach(each -> send(order));
        }

        void sendLosing(int index) {
            List<Integer> some = new ArrayList<>(order);
            some.remove(index);
            send(some);
        }

        void sendBadly() {
            List<Integer> some = new ArrayList<>(order);
            switch (random.nextInt(6)) {
                case 0 -> some.remove(random.nextInt(parts));
                case 1 -> Collections.shuffle(some, random);
                case 2 -> some.removeIf(part -> random.nextBoolean());
                case 3 -> some.add(some.get(random.nextInt(parts)));
                case 4 -> {
                    send(some.subList(0, random.nextInt(parts)));
                    bench.after(random.nextInt(300));
                    some = some.subList(random.nextInt(parts), parts);
                }
                default -> {
                    // sACN has a receiver drop what is a little behind, so there a restart takes its time.
                    bench.after(protocol == Protocol.SACN ? 1000 : 0);
                    count = 1 - step;
                }
            }
            send(some);
        }

        String whole(int number) {
            String sent = (number + " ").repeat(parts);
            return (bench.last().length > parts ? sent + "0" : sent).strip();
        }

        List<String> wholeFrom(int first) {
            return IntStream.rangeClosed(first, frame).mapToObj(this::whole).toList();
        }

        List<String> shown() {
            return bench.after(200).reds();
        }

        @Override
        public String toString() {
            return order + ", " + apart + " ms apart, resting " + rest + ", pushes " + pushes + ", step " + step;
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DDP", "SACN", "ARTNET"})
    void withoutTroubleEveryFrameIsShownWholeAndOnce(Protocol protocol) {
        for (int seed = 0; seed < SENDERS; seed++) {
            Sender sender = new Sender(protocol, seed);
            sender.sendWell(10);
            assertThat(sender.shown()).as("%s", sender).isEqualTo(sender.wholeFrom(1));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DDP", "SACN", "ARTNET"})
    void oneLostPacketAffectsOneFrame(Protocol protocol) {
        for (int seed = 0; seed < SENDERS; seed++) {
            Sender sender = new Sender(protocol, seed);
            sender.sendWell(4);
            sender.sendLosing(sender.random.nextInt(sender.parts));
            sender.sendWell(6);
            List<String> shown = sender.shown();
            // A sender with an order of its own may need one more frame to show where they begin.
            assertThat(shown)
                    .as("%s", sender)
                    .hasSizeLessThanOrEqualTo(sender.ascending ? 11 : 12)
                    .endsWith(sender.wholeFrom(sender.ascending ? 6 : 7).toArray(String[]::new));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DDP", "SACN", "ARTNET"})
    void aQuickSenderThatLeavesOutWhatHasNotChangedHasEachFrameShownAtOnce(Protocol protocol) {
        int frames = 0;
        int late = 0;
        for (int seed = 0; seed < SENDERS; seed++) {
            Sender sender = new Sender(protocol, seed);
            if (sender.ascending && sender.apart == 0 && sender.rest >= 10) {
                sender.sendWell(3);
                for (int i = 0; i < 40; i++) {
                    int changed = sender.random.nextInt(sender.parts);
                    List<Integer> some = sender.order.stream()
                            .filter(part -> part == changed || sender.random.nextBoolean())
                            .toList();
                    sender.lastPart = some.get(some.size() - 1);
                    sender.send(some);
                    frames++;
                    late += sender.bench
                                    .reds()
                                    .get(sender.bench.reds().size() - 1)
                                    .matches("(.* )?" + sender.frame + "( .*)?")
                            ? 0
                            : 1;
                }
            }
        }
        // One that begins just where the last ended looks like the rest of it. Twice, and it is waited for.
        assertThat(late).isLessThan(frames / 20);
    }

    @ParameterizedTest
    @EnumSource(names = {"DDP", "SACN", "ARTNET"})
    void aSlowSenderRecoversFromFramesThatCameInOneBurst(Protocol protocol) {
        for (int seed = 0; seed < SENDERS; seed++) {
            Sender sender = new Sender(protocol, seed);
            sender.sendWell(3);
            for (int stalled = 0; stalled < 3; stalled++) {
                sender.frame++;
                sender.count += sender.step;
                sender.order.forEach(part -> sender.bench.send(sender.packet(part)));
                sender.bench.after(sender.rest);
            }
            sender.sendWell(3);
            int first = sender.frame + 1;
            sender.sendWell(6);
            assertThat(sender.shown())
                    .as("%s", sender)
                    .endsWith(sender.wholeFrom(first).toArray(String[]::new));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 7})
    void aSenderThatPausesAfterEveryFewPacketsIsShownWholeWhereverThePausesFall(int batch) {
        Bench bench = Bench.ofUniverses(Protocol.SACN, 8);
        int sent = 0;
        for (int frame = 1; frame <= 20; frame++) {
            for (int part = 0; part < 8; part++) {
                bench.send(sacn(part + 1, frame, filled(3, frame))).after(++sent % batch == 0 ? 8 : 0);
            }
            bench.after(25);
        }
        assertThat(bench.after(200).reds())
                .isEqualTo(IntStream.rangeClosed(1, 20)
                        .mapToObj(frame -> (frame + " ").repeat(8).strip())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void aPacketLostFromABatchDoesNotSplitItsFrame(int lost) {
        Bench bench = Bench.ofUniverses(Protocol.SACN, 6);
        for (int frame = 1; frame <= 8; frame++) {
            for (int part = 0; part < 6; part++) {
                if (frame != 5 || part != lost) {
                    bench.send(sacn(part + 1, frame, filled(3, frame)));
                }
                bench.after(part % 2 == 1 ? 8 : 0);
            }
            bench.after(25);
        }
        assertThat(bench.after(200).reds())
                .hasSize(8)
                .endsWith(
                        ("5 ".repeat(lost) + "4" + " 5".repeat(5 - lost)), "6 6 6 6 6 6", "7 7 7 7 7 7", "8 8 8 8 8 8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"210", "120", "021", "3021", "2301"})
    void aSlowSenderWithAnOrderOfItsOwnNeedsOnlyAShortRest(String order) {
        Bench bench = Bench.ofUniverses(Protocol.ARTNET, order.length());
        for (int frame = 1; frame <= 20; frame++) {
            for (int i = 0; i < order.length(); i++) {
                if (frame != 10 || i != 0) {
                    bench.send(artDmx(order.charAt(i) - '0' + 1, frame, filled(3, frame)));
                }
                bench.after(8);
            }
            bench.after(8);
        }
        assertThat(bench.reds())
                .containsSubsequence(IntStream.of(1, 4, 5, 6, 7, 8, 9, 14, 15, 16, 17, 18, 19, 20)
                        .mapToObj(frame -> (frame + " ").repeat(order.length()).strip())
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"DDP", "SACN", "ARTNET"})
    void afterAnyTroubleItRecoversWithinThreeFrames(Protocol protocol) {
        for (int seed = 0; seed < 2 * SENDERS; seed++) {
            Sender sender = new Sender(protocol, seed);
            sender.sendWell(sender.random.nextInt(3));
            IntStream.range(0, 1 + sender.random.nextInt(8)).forEach(each -> sender.sendBadly());
            sender.sendWell(3);
            int first = sender.frame + 1;
            sender.sendWell(6);
            assertThat(sender.shown())
                    .as("seed %d: %s", seed, sender)
                    .endsWith(sender.wholeFrom(first).toArray(String[]::new));
        }
    }
}
