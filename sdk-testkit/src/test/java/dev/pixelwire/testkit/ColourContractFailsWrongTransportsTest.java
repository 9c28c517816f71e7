package dev.pixelwire.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.ColourCapabilities;
import dev.pixelwire.transport.ColourLink;
import dev.pixelwire.transport.ColourPort;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.TransportPlugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;

public class ColourContractFailsWrongTransportsTest {
    private static final Queue<byte[]> SHOWN = new ConcurrentLinkedQueue<>();
    private static volatile boolean farEndOn;
    private static volatile String subject;
    private static URLClassLoader loader;

    /** A transport in memory, whose address names the mistake that it makes. */
    public static final class Paint implements TransportPlugin {
        @Override
        public String scheme() {
            return "paint";
        }

        @Override
        public Port port(Address address) {
            String mistake = address.target();
            return new ColourPort() {
                @Override
                public ColourCapabilities colourCapabilities(int length, int channels) {
                    if (mistake.equals("refuses") || (mistake.equals("small") && (channels == 4 || length > 100))) {
                        throw new ConfigurationException(
                                ConfigurationException.Reason.FRAME_TOO_LONG, "It is too much.", "Send less.");
                    }
                    return ColourCapabilities.of(mistake.startsWith("deep") ? 16 : 8);
                }

                @Override
                public ColourLink openColour(Plan plan) {
                    if (mistake.equals("flashes")) {
                        SHOWN.add(new byte[plan.frameBytes()]);
                    }
                    return new PaintLink(mistake, plan);
                }
            };
        }
    }

    private static final class PaintLink implements ColourLink {
        private final String mistake;
        private final Plan plan;
        private byte[] written;
        private boolean dead;

        PaintLink(String mistake, Plan plan) {
            this.mistake = mistake;
            this.plan = plan;
        }

        @Override
        public void write(byte[] colours) {
            if (!farEndOn && mistake.equals("crashes")) {
                throw new IllegalStateException("It is off.");
            }
            dead |= !farEndOn && mistake.equals("stays-dead");
            if (!farEndOn
                    || (mistake.equals("interruptible")
                            && Thread.currentThread().isInterrupted())) {
                throw new DeviceException(DeviceException.Reason.IO, "It failed.", "Try again.");
            }
            written = mistake.equals("keeps") ? colours : colours.clone();
            switch (mistake) {
                case "changes" -> Arrays.fill(colours, (byte) 0);
                case "one-universe" -> Arrays.fill(written, Math.min(510, written.length), written.length, (byte) 0);
                case "no-white" -> Arrays.fill(written, 3 * plan.length(), written.length, (byte) 0);
                case "deep-low-byte-first" -> {
                    written[0] = colours[1];
                    written[1] = colours[0];
                }
                default -> {}
            }
        }

        @Override
        public void present() {
            if (!dead && !mistake.equals("never-shows")) {
                SHOWN.add(written);
            }
        }

        @Override
        public void close() {
            if (mistake.equals("loses-the-last")) {
                SHOWN.clear();
            }
        }
    }

    /** A static class, so that only this test runs it. */
    static class Contract extends ColourTransportContract {
        Contract() {
            setFarEndOn(true);
        }

        @Override
        protected String address() {
            return subject;
        }

        @Override
        protected Optional<byte[]> nextFrame(int bytes, Duration patience) {
            return Optional.ofNullable(SHOWN.poll());
        }

        @Override
        protected final void setFarEndOn(boolean on) {
            SHOWN.clear();
            farEndOn = on;
        }

        @Override
        protected Plugins plugins() {
            return Plugins.load(loader);
        }
    }

    @BeforeAll
    static void register(@TempDir Path directory) throws IOException {
        Path services = Files.createDirectories(directory.resolve("META-INF/services"));
        Files.writeString(services.resolve(TransportPlugin.class.getName()), Paint.class.getName());
        loader = new URLClassLoader(new URL[] {directory.toUri().toURL()}, Paint.class.getClassLoader());
    }

    @AfterAll
    static void unregister() throws IOException {
        loader.close();
    }

    private static List<String> failures(String address) {
        subject = address;
        var tests = EngineTestKit.engine("junit-jupiter")
                .selectors(DiscoverySelectors.selectClass(Contract.class))
                .execute()
                .testEvents();
        assertThat(tests.started().count()).isEqualTo(8);
        return tests.failed()
                .map(event -> event.getTestDescriptor().getDisplayName().replace("()", ""))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"paint:", "paint:deep", "paint:small"})
    void passesARightTransport(String address) {
        assertThat(failures(address)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "other:,isDiscovered",
        "paint:refuses,carriesRgbOfEveryLengthThatItAccepts",
        "paint:one-universe,carriesRgbOfEveryLengthThatItAccepts",
        "paint:deep-low-byte-first,carriesRgbOfEveryLengthThatItAccepts",
        "paint:loses-the-last,carriesRgbOfEveryLengthThatItAccepts",
        "paint:no-white,carriesRgbwOrRefusesIt",
        "paint:never-shows,sendsFromAnotherThread",
        "paint:keeps,neitherChangesNorKeepsTheColours",
        "paint:changes,neitherChangesNorKeepsTheColours",
        "paint:interruptible,sendsFromAnInterruptedThread",
        "paint:flashes,lightsNothingWhenProbed",
        "paint:crashes,goesOnWhenTheFarEndIsBack",
        "paint:stays-dead,goesOnWhenTheFarEndIsBack"
    })
    void failsAWrongTransport(String address, String test) {
        assertThat(failures(address)).contains(test);
    }
}
