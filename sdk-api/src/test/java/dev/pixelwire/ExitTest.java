package dev.pixelwire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.internal.Waits;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Real programs, ending. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExitTest {
    static final class App {
        private App() {}

        /** Holds a write up until Java is exiting, and Pixelwire's hook has had to wait for it. */
        private static void awaitTheHook() {
            Eventually.holds(() -> Thread.getAllStackTraces().entrySet().stream()
                    .anyMatch(thread -> thread.getKey().getName().equals("pixelwire-exit")
                            && thread.getKey().getState() == Thread.State.WAITING));
        }

        public static void main(String[] args) {
            FakeColourPort port = new FakeColourPort(new CopyOnWriteArrayList<>() {
                private static final long serialVersionUID = 1L;

                @Override
                public boolean add(String call) {
                    System.out.println(call);
                    return true;
                }
            });
            StripBuilder builder = Strip.builder(TestChips.RGB, 1);
            switch (args[0]) {
                case "refresh" -> returnDuringARepeat(builder.refresh(10_000), port);
                case "loop" -> loop(builder.closeOnExit(true).open(port));
                case "busy" -> returnWhileShowing(builder.open(port), port);
                default -> {
                    port.beforeWrite = App::awaitTheHook;
                    Strip strip = builder.open(port);
                    strip.fill(Pixel.RED);
                    strip.showAsync();
                    strip.fill(Pixel.BLUE);
                    strip.showAsync();
                }
            }
        }

        private static void returnDuringARepeat(StripBuilder builder, FakeColourPort port) {
            Semaphore begun = new Semaphore(0);
            port.beforeWrite = () -> port.beforeWrite = () -> {
                System.out.println("begun");
                begun.release();
                awaitTheHook();
            };
            builder.open(port).show();
            begun.acquireUninterruptibly();
        }

        private static void returnWhileShowing(Strip strip, FakeColourPort port) {
            Semaphore shown = new Semaphore(0);
            // No frame ends before the next is queued, so the wire is never free.
            port.beforeWrite = () -> {
                awaitTheHook();
                shown.acquireUninterruptibly();
            };
            strip.showAsync();
            Thread drawing = new Thread(() -> {
                while (true) {
                    strip.showAsync();
                    shown.release();
                }
            });
            drawing.setDaemon(true);
            drawing.start();
        }

        private static void loop(Strip strip) {
            Thread main = Thread.currentThread();
            // Keeps Java alive until the loop has met the closed strip.
            Runtime.getRuntime().addShutdownHook(new Thread(() -> Waits.join(main)));
            for (int afterClosing = 0; afterClosing < 3; afterClosing += strip.isClosed() ? 1 : 0) {
                strip.fill(Pixel.RED);
                strip.setBrightness(1);
                strip.show();
            }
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
    void aThreadThatGoesOnShowingDoesNotHoldTheExitUp() throws IOException {
        // Frames leave only while the hook waits, which is for the two that can be under way.
        assertThat(start("busy").inputReader(UTF_8).lines()).containsExactly("000000", "!", "000000", "!");
    }

    @Test
    void noRepeatIsCutShortWhenMainReturns() throws IOException {
        assertThat(start("refresh").inputReader(UTF_8).lines()).containsExactly("000000", "!", "begun", "000000", "!");
    }
}
