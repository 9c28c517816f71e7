package dev.pixelwire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.internal.Waits;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Real programs, ending. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExitTest {
    static final class App {
        private App() {}

        public static void main(String[] args) {
            FakeColourPort port = new FakeColourPort(new CopyOnWriteArrayList<>() {
                private static final long serialVersionUID = 1L;

                @Override
                public boolean add(String call) {
                    System.out.println(call);
                    return true;
                }
            });
            port.beforeWrite = () -> Waits.sleepNanos(50_000_000);
            if (args[0].equals("refresh")) {
                port.beforeWrite = () -> {
                    System.out.println("begun");
                    Waits.sleepNanos(50_000_000);
                };
                Strip.builder(TestChips.RGB, 1).refresh(10_000).open(port).show();
                Runtime.getRuntime().addShutdownHook(new Thread(() -> Waits.sleepNanos(175_000_000)));
                return;
            }
            boolean loops = args[0].equals("loop");
            Strip strip = Strip.builder(TestChips.RGB, 1).closeOnExit(loops).open(port);
            // Keeps Java alive long enough for the loop to meet the closed strip.
            Runtime.getRuntime().addShutdownHook(new Thread(() -> Waits.sleepNanos(loops ? 400_000_000 : 0)));
            while (loops) {
                strip.fill(Pixel.RED);
                strip.setBrightness(1);
                strip.show();
            }
            strip.fill(Pixel.RED);
            strip.showAsync();
            strip.fill(Pixel.BLUE);
            strip.showAsync();
        }
    }

    private static Process start(String mode) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), App.class.getName(), mode)
                .redirectErrorStream(true)
                .start();
    }

    @Test
    void theLastQueuedFramesAreSentWhenMainReturns() throws IOException {
        assertThat(start("return").inputReader(UTF_8).lines()).containsExactly("ff0000", "!", "0000ff", "!");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows ends a process without running its hooks")
    void aLoopThatIsStoppedEndsDarkAndQuietly() throws IOException {
        Process app = start("loop");
        BufferedReader out = app.inputReader(UTF_8);
        assertThat(out.readLine()).isEqualTo("ff0000");
        app.toHandle().destroy();
        List<String> lines = out.lines().toList();

        assertThat(lines).endsWith("000000", "!").isSubsetOf("ff0000", "000000", "!");
    }

    @Test
    void noRepeatIsCutShortWhenMainReturns() throws IOException {
        assertThat(start("refresh").inputReader(UTF_8).lines()).endsWith("begun", "000000", "!");
    }
}
