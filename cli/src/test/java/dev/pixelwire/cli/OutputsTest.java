package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Layouts, installation files, outputs that fail, and outputs that drop a still. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OutputsTest {
    @TempDir
    Path directory;

    private final Probe first = new Probe();
    private final Probe second = new Probe();

    private Path twoRows(Object top, Object bottom) throws IOException {
        String output = "[[output]]\nchip = 'pi556'\nlength = 2\nto = '%s'\n";
        return Files.writeString(
                directory.resolve("wall.toml"),
                "matrix = '2x2'\nserpentine = true\n" + output.formatted(top) + output.formatted(bottom));
    }

    private Path redPicture() throws IOException {
        return Files.write(directory.resolve("red.png"), TestPictures.png(1, 8, 2, List.of("ff0000")));
    }

    private static Runnable failing(int times) {
        AtomicInteger left = new AtomicInteger(times);
        return () -> {
            if (left.getAndDecrement() > 0) {
                Probe.fail();
            }
        };
    }

    @Test
    void tilesMapsAndSkipsPlaceThePixels() throws IOException {
        Call.of("set --chip pi556 --matrix 4x2 --tiles 2x1 --to {} red red blue blue", first)
                .succeeded();
        assertThat(first.last()).isEqualTo("ff0000".repeat(4) + "0000ff".repeat(4));
        Path map = Files.writeString(directory.resolve("ledmap.json"), "{\"width\":3,\"height\":1,\"map\":[1,-1,0]}");
        Call.of("set --chip pi556 --map {} --skip 1 --to {} red lime blue", map, first)
                .succeeded();
        assertThat(first.last()).isEqualTo("000000" + "0000ff" + "ff0000");
    }

    @Test
    void aFileJoinsItsOutputsAndFlagsOverrideIt() throws IOException {
        Path file = twoRows(first, second);
        assertThat(Call.of("set --config {} red blue", file).succeeded()).hasLineCount(2);
        Call.of("set --config {} --serpentine=false --brightness 0.5 red blue", file)
                .succeeded();
        assertThat(first.frames).containsExactly("ff00000000ff", "800000000080");
        assertThat(second.frames).containsExactly("0000ffff0000", "800000000080");
    }

    @Test
    void theReleasedSpellingsOfNumbersAreTaken() {
        Call.of("set --chip pi556 --length +1 --brightness 1e-4 --max-milliamps Infinity --gamma .5 red")
                .succeeded();
    }

    @Test
    void joinedSimulatorsAreDrawnAndSavedAsOnePicture() throws IOException {
        Path saved = directory.resolve("wall.gif");
        String out = Call.with(
                        new byte[0],
                        true,
                        "set --config {} --save-scale 1 --save {} red blue",
                        twoRows("sim:", "sim:"),
                        saved)
                .succeeded();
        assertThat(TestPictures.gifFrames(saved).get(0)).startsWith("ff00000000ff".repeat(2));
        assertThat(out).containsPattern("255;0;0m.*0;0;255m.*\r\n.*255;0;0m.*0;0;255m");
    }

    @ParameterizedTest
    @ValueSource(strings = {"set red", "play --frames 1 fire", "plan", "doctor"})
    void nothingIsPlannedTwice(String call) {
        Call.of(call + " --chip pi556 --length 1 --to {}", first).succeeded();
        assertThat(first.plans).hasValue(1);
    }

    @Test
    void withoutRetryAFaultEndsThePlay() {
        first.beforeWrite = failing(1);
        Call.of("play --chip pi556 --length 1 --to {} fire", first).failed(1, "cable is out");
    }

    @Test
    void retrySaysSoOnceAndGoesOnWhenTheCableIsBack() {
        first.endAfter(5);
        Runnable ending = first.beforeWrite;
        Runnable unplugged = failing(3);
        first.beforeWrite = () -> {
            if (first.frames.size() == 2) {
                unplugged.run();
            }
            ending.run();
        };
        Call call = Call.of("play --chip pi556 --length 1 --retry --to {} fire", first);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(call.exitCode()).isZero();
        assertThat(call.err()).containsOnlyOnce("cable is out");
    }

    @Test
    void retryWaitsWithAStillForADeviceThatIsMissingAtFirst() throws IOException {
        first.beforeOpen = failing(2);
        Call call = Call.of("play --chip pi556 --length 1 --retry --to {} {}", first, redPicture());
        assertThat(call.exitCode()).isZero();
        assertThat(first.frames).isNotEmpty().containsOnly("ff0000");
    }

    @Test
    void anOutputThatFailsDoesNotStopTheOthersFrames() throws IOException {
        first.beforeWrite = Probe::fail;
        Path file = twoRows(first, second);
        Call call = Call.of("play --config {} --frames 6 --fps 200 --stay-lit fire", file);
        call.failed(1, "cable is out");
        assertThat(call.out()).hasLineCount(1).contains("6 frames sent", second.toString());
        assertThat(second.frames).hasSize(6);
        Call.of("set --config {} red", file).failed(1, "cable is out");
        assertThat(second.last()).isEqualTo("ff0000ff0000");
        Call.of("play --config {} {}", file, redPicture()).failed(1, "cable is out");
        assertThat(second.frames).hasSize(8).endsWith("ff0000ff0000");
    }

    @Test
    void anOutputThatDoesNotOpenFreesTheOthers() throws IOException {
        second.beforeOpen = Probe::fail;
        Call call = Call.of("play --config {} fire", twoRows(first, second));
        call.failed(1, "cable is out");
        assertThat(call.err()).hasLineCount(2);
        assertThat(first.closes).hasValue(first.opens.get());
    }

    @Test
    void setWarnsWhereItsFrameWillBeDropped() {
        first.dropsStills = true;
        for (Call call : List.of(
                Call.of("set --chip pi556 --length 1 --to {} red", first),
                Call.of("set --chip tm1814 --length 1 red"))) {
            assertThat(call.exitCode()).isZero();
            assertThat(call.err()).hasLineCount(1).contains("warning", "--hold");
        }
    }

    @Test
    void holdAndAStillPlayGoOnSendingAndThenEndDark() throws IOException {
        for (String call : List.of("set --hold red", "play " + redPicture())) {
            Probe probe = new Probe();
            probe.dropsStills = true;
            probe.endAfter(4);
            int exitCode =
                    Call.of(call + " --chip pi556 --length 1 --to {}", probe).exitCode();
            assertThat(Thread.interrupted()).isTrue();
            assertThat(exitCode).isZero();
            assertThat(probe.frames)
                    .startsWith("ff0000", "ff0000", "ff0000", "ff0000")
                    .endsWith("000000");
        }
    }

    @Test
    void anSpiDevicesNameAndUnitsAreTakenAsFlags() {
        assertThat(Call.of("plan --chip pi556 --length 2 --to /dev/spidev0.0 --brightness 50% --max-milliamps 2A")
                        .succeeded())
                .contains("on spi:0.0");
    }
}
