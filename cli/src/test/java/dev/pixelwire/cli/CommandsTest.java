package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @Test
    void demoPrintsAPlainSummaryWhenNotOnATerminal() {
        String out = Call.of("demo").succeeded();
        assertThat(out).contains("PI556", "PI20", "PI33", "PC20", "PI13").doesNotContain("\u001b");
        assertThat(out.lines().filter(line -> line.endsWith(" 0 timing violations")))
                .hasSize(5);
    }

    @Test
    void chipsListsAllEightPartsAndTheirOptions() {
        String out = Call.of("chips").succeeded();
        assertThat(out.lines().filter(line -> line.startsWith("IN-"))).hasSize(8);
        assertThat(out).contains("GRBW", "end-frame", "default 11");
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "chips", "effects", "devices", "doctor", "set", "plan", "play", "serve"})
    void everyCommandHasHelp(String command) {
        assertThat(Call.of(command + " --help").succeeded())
                .contains("Usage: pixelwire " + command, "--plugins", "Exit codes");
        assertThat(Call.of("--help").succeeded()).contains("  " + command + " ");
    }

    @Test
    void onlyTheCommandThatIsCalledIsBuilt() {
        assertThat(Main.commandsNeeded("set", "--chip", "play")).containsExactly("set");
        assertThat(Main.commandsNeeded("--plugins", "set", "--plugins=plan", "chips"))
                .containsExactly("chips");
        for (String line : new String[] {"", "--help", "help set", "sett", "--plugins", "--help set"}) {
            assertThat(Main.commandsNeeded(Call.arguments(line)))
                    .containsExactlyElementsOf(Main.model().getSubcommands().keySet());
        }
        assertThat(Call.of("help play").succeeded()).contains("--text-colour");
    }

    @Test
    void setRepeatsItsColours() {
        assertThat(Call.of("set --chip PI556 --length 5 red 0,128,0 --brightness 0.5")
                        .succeeded())
                .contains("#800000 #004000 #800000 #004000 #800000");
        assertThat(Call.of("set --chip pi556 --matrix 2x2 --serpentine red blue")
                        .succeeded())
                .contains("#ff0000 #0000ff #0000ff #ff0000");
    }

    @Test
    void aMatrixIsDrawnAsItsViewerSeesIt() {
        assertThat(Call.with(new byte[0], true, "set --chip pi556 --matrix 2x2 --serpentine red blue")
                        .succeeded()
                        .lines()
                        .limit(2))
                .allMatch(row -> row.matches(".*255;0;0m.*0;0;255m.*"));
    }

    @Test
    void planShowsPulsesMarginsRateAndCurrent() {
        assertThat(Call.of("plan --chip pi556 --length 1024 --to ftdi:").succeeded())
                .containsPattern("T0H +\\[-+\\^-+]")
                .containsPattern("T1H +2 +600.0 ns +450-750 ns +150.0 ns")
                .containsPattern("T0L +3 +900.0-933.3 ns +750-1050 ns +116.7 ns")
                .containsPattern("T0L +\\[-+\\^{2,}-+]")
                // 12,326 bytes, each of eight 300 ns samples and 33.3 ns.
                .contains("up to 33.3 a second", "37888 mA worst case", "every pulse is inside", "33.3 ns longer");
        assertThat(Call.of("plan --chip pi13 --length 1 --to ftdi:").succeeded().replaceAll("\\s+", " "))
                .contains(
                        "T1H [^^]",
                        "T0L 18 600.0-700.0 ns 430-470 ns -230.0 ns (runs over)",
                        "highs are inside their windows, and lows run over their windows by up to 230.0 ns",
                        "T0L by up to 230.0 ns, T1L by up to 213.3 ns");
        assertThat(Call.of("plan --chip pi13 --length 1 --to sim:?timing=gap-safe")
                        .succeeded())
                .contains("(runs over)");
        assertThat(Call.of("plan --chip pc20 --length 1 --to ftdi:?clock-hz=1000000")
                        .succeeded())
                .contains("1.000 MHz");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sett                                                           | 2 | pixelwire set
            set --chip pi556 --length 1                                    | 2 | COLOUR
            set --length 1 red                                             | 2 | --chip
            set --chip pi556 red                                           | 2 | --length
            set --chip pi556 --length 2 --matrix 1x1 red                   | 2 | either
            set --chip pi565 --length 1 red                                | 2 | Did you mean pi556?
            set --chip pi556 --length 0 red                                | 2 | 1 to 100000
            set --chip pi556 --length ten red                              | 2 | --length
            set --chip pi556 --matrix 99999x99999 red                      | 2 | 1 to 100000
            set --chip pi556 --matrix 8 red                                | 2 | 16x8
            set --chip pi556 --length 1 red blue                           | 2 | do not fit
            set --chip pi556 --length 1 redd                               | 2 | not a colour
            set --chip pi556 --length 1 --serpentine red                   | 2 | --matrix
            set --chip pi556 --length 1 --to usb: red                      | 2 | No transport
            set --chip pi556 --length 1 --to sim:?vdc=x red                | 2 | Did you mean vcd?
            set --chip pi556 --length 1 --brightness 2 red                 | 2 | brightness must be 0 to 1
            set --chip pi556 --length 1 --gamma NaN red                    | 2 | gamma
            set --chip pi556 --length 9 --max-milliamps 8 red              | 2 | idle draw
            set --chip pc20 --length 1 --chip-option level=10 red          | 2 | overdrive=true
            set --chip pc20 --length 1 --chip-option level red             | 2 | K=V
            set --chip pi556 --length 1 --to sim:?vcd=no/such/dir/x red    | 1 | cannot be written
            set --chip pi556 --length 1 --save no/such/dir/x.png red       | 1 | cannot be written
            set --chip pi556 --length 1 --to null: --save x.png red        | 2 | sim:
            plan --chip pi556 --length 400 --to spi:0.0?bufsiz=4096        | 1 | spidev.bufsiz=4992
            play --chip pi556 --length 1 rainbw                            | 2 | rainbow
            play --chip pi556 --length 1 --frames 0 fire                   | 2 | --frames
            play --chip pi556 --length 1 --fps 0 fire                      | 2 | --fps
            play --chip pi556 --length 1 --colour red fire                 | 2 | --colour
            play --chip pi556 --length 1 missing.png                       | 1 | does not exist
            play --chip pi556 --length 1 -                                 | 1 | before the first frame
            play --chip pi556 --length 1                                   | 2 | EFFECT
            play --chip pi556 --length 1 fire chase                        | 2 | --each
            play --chip pi556 --length 1 --each 2 fire                     | 2 | --each applies only
            play --chip pi556 --length 1 --each 0 fire chase               | 2 | --each must be
            play --chip pi556 --length 1 --each 2 fire test                | 2 | 'test' is neither
            play --chip pi556 --length 1 --colour red --palette a chase    | 2 | either --colour or --palette
            play --chip pi556 --length 1 --palette oceen plasma            | 2 | ocean
            play --chip pi556 --length 1 --colour red test                 | 2 | --colour applies only
            play --chip pi556 --length 1 --colour red --text Hi            | 2 | --text-colour
            play --chip pi556 --length 1 --seed 1 -                        | 2 | --seed applies only
            play --chip pi556 --length 1 --speed 2 test                    | 2 | --speed applies only
            play --chip pi556 --length 1 --speed 0 fire                    | 2 | --speed must be
            play --chip pi556 --length 1 --live fire                       | 2 | --live applies only
            play --chip pi556 --length 1 --fit cover fire                  | 2 | --fit applies only
            play --chip pi556 --length 1 --fit fill a.png                  | 2 | stretch, contain or cover
            play --chip pi556 --length 1 --font small fire                 | 2 | --font applies only
            play --chip pi556 --length 1 --text-colour red fire            | 2 | --text-colour applies only
            play --chip pi556 --length 1 --text Hi test                    | 2 | --text applies only
            play --chip pi556 --length 1 --text Hi --clock                 | 2 | either --text or --clock
            play --chip pi556 --length 1 --clock={                         | 2 | pattern
            play --chip pi556 --length 1 --text Hi --font missing.bdf      | 1 | missing.bdf
            set --chip pi556 --length 1 --brightness 50 red                | 2 | 0.5 is half
            play --chip pi556 --length 1 --speed 50% fire                  | 2 | --speed cannot be '50%'. Give a number
            set --chip pi556 --length 1.5 red                              | 2 | Give a whole number
            set --chip pi556 --length 99999999999 red                      | 2 | too many digits
            play --chip pi556 --length 1 plasm                             | 2 | Did you mean plasma?
            play --chip pi556 --length 1 --clock HH:mm                     | 2 | --clock="EEE HH:mm"
            play --chip pi556 --length 1 --clock EEE HH:mm fire            | 2 | --clock="EEE HH:mm"
            play --chip pi556 --length 1 --text Hello world!               | 2 | needs quotes
            play --chip pi556 --length 1 --text Hello big world fire       | 2 | needs quotes
            play --chip pi556 --length 1 --text Hi plasm                   | 2 | Did you mean plasma?
            play --chip pi556 --length 1 --text Hi --font big              | 2 | Give standard, small or
            play --chip pi556 --length 1 --text Hi missing.png             | 1 | does not exist
            set --chip pi556 --length 1 --gamma 1,2 red                    | 2 | gamma
            set --chip pi556 --matrix 4x4 --tiles 3x1 red                  | 2 | tiles
            set --config missing.toml red                                  | 1 | missing.toml
            chips ws2812x                                                  | 2 | Did you mean WS2812
            chips --plugins no/such/dir                                    | 1 | plugin directory
            """)
    void aFailureGetsAMessageAndItsExitCode(String line, int exitCode, String words) {
        Call.of(line).failed(exitCode, words);
    }
}
