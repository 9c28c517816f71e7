package dev.pixelwire.cli.command;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Plugins;
import dev.pixelwire.cli.output.CaptureSheet;
import dev.pixelwire.cli.output.Exit;
import dev.pixelwire.cli.output.Progress;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.sim.Capture;
import dev.pixelwire.sim.CaptureReport;
import dev.pixelwire.sim.Verdict;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a logic analyser's recording. */
@Command(
        name = "decode",
        description = "Read a logic analyser's recording, and judge its pulses against a part's datasheet.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:nothing is certainly outside the datasheet",
            "1:something is",
            "2:the call is wrong, or the file cannot be read"
        },
        footer = "%nExample: pixelwire decode ring.sr --chip ws2812b")
public final class DecodeCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    @Parameters(
            paramLabel = "FILE",
            description = "A sigrok session (.sr) that unpacks to at most 16 GiB, a VCD, or Saleae's digital CSV"
                    + " export, with up to 64 channels.")
    private Path file = Path.of("");

    @Option(
            names = "--chip",
            paramLabel = "NAME",
            description = "The part. Without it, list the parts that would accept the recording, and its timing.")
    private @Nullable String chip;

    @Option(names = "--data-channel", paramLabel = "NAME", description = "The data line, if several could be.")
    private @Nullable String dataChannel;

    @Option(names = "--clock-channel", paramLabel = "NAME", description = "The clock line, if several could be.")
    private @Nullable String clockChannel;

    @Option(names = "--colours", description = "Print only the whole frames' colours, a frame on each line.")
    private boolean colours;

    public DecodeCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public Integer call() {
        CaptureSheet sheet = new CaptureSheet(terminal);
        if (chip == null) {
            if (colours) {
                throw new IllegalArgumentException(
                        "--colours needs --chip. Leave both out to see which parts would accept the recording.");
            }
            sheet.print(capture().survey(plugins.get().chips()));
            return 0;
        }
        ChipProfile part = plugins.get().chip(chip);
        CaptureReport report = capture().decode(part, colours ? sheet::printColours : sheet::keep);
        if (colours) {
            sheet.warn(report);
        } else {
            sheet.print(report);
        }
        return report.verdict() == Verdict.OUTSIDE ? Exit.FAILED : 0;
    }

    private Capture capture() {
        Capture capture = Capture.of(file).withProgress(new Progress(terminal, System::nanoTime));
        capture = dataChannel == null ? capture : capture.withDataChannel(dataChannel);
        return clockChannel == null ? capture : capture.withClockChannel(clockChannel);
    }
}
