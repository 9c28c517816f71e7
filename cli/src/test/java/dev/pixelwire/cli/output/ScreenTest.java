package dev.pixelwire.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenTest {
    /** A console of 120x30 as cmd.exe leaves it: with processed output and wrapping, but no escape codes. */
    private static class Console extends WindowsTty.Kernel {
        final Map<Integer, Integer> modes = new HashMap<>(Map.of(Tty.OUT, 3, Tty.ERR, 3));
        int knownModes = 0x1f;

        @Override
        int mode(int stream) {
            return modes.getOrDefault(stream, NO_CONSOLE);
        }

        @Override
        boolean setMode(int stream, int mode) {
            return (mode & ~knownModes) == 0 && modes.replace(stream, mode) != null;
        }

        @Override
        Optional<Tty.Size> window(int stream) {
            return Optional.ofNullable(modes.get(stream)).map(mode -> new Tty.Size(120, 30));
        }

        Screen screen(String variables) {
            return Screen.of(new WindowsTty(this), environment(variables));
        }
    }

    /** A Unix terminal; without a size, one for which the library does not load. */
    private record Pty(Tty.Size size) implements Tty {
        @Override
        public boolean shows(int stream) {
            return true;
        }

        @Override
        public Optional<Size> size(int stream) {
            return Optional.of(Optional.ofNullable(size).orElseThrow(UnsatisfiedLinkError::new));
        }

        @Override
        public boolean enableEscapes() {
            return Tty.of("Mac OS X").enableEscapes();
        }

        @Override
        public boolean hasTrueColour() {
            return Tty.of("Mac OS X").hasTrueColour();
        }
    }

    private final Console console = new Console();

    private static Map<String, String> environment(String variables) {
        Map<String, String> environment = new HashMap<>();
        for (String variable : variables.split(" ", -1)) {
            String[] parts = variable.split("=", 2);
            environment.put(parts[0], parts[parts.length - 1]);
        }
        return environment;
    }

    @Test
    void aWindowsConsoleIsToldToObeyEscapeCodesAndGivesItsSize() {
        assertThat(Tty.of("Windows 11")).isInstanceOf(WindowsTty.class);
        assertThat(console.screen("")).isEqualTo(new Screen(true, true, true, true, 120, 30));
        assertThat(console.mode(Tty.OUT)).isEqualTo(7);
    }

    @Test
    void anOldConsoleGetsText() {
        console.knownModes = 3;
        assertThat(console.screen("")).isEqualTo(new Screen(true, true, false, true, 120, 30));
    }

    @Test
    void withOutputInAFileErrorsAreStillWrapped() {
        console.modes.remove(Tty.OUT);
        assertThat(console.screen("")).isEqualTo(new Screen(false, true, false, true, 120, 30));
    }

    @ParameterizedTest
    @CsvSource({"NO_COLOR=1", "TERM=dumb"})
    void aConsoleThatIsNotDrawnOnIsLeftAlone(String variable) {
        assertThat(console.screen(variable).canDraw()).isFalse();
        assertThat(console.mode(Tty.OUT)).isEqualTo(3);
    }

    @Test
    void withoutTheLibraryWindowsGetsText() {
        Console unreachable = new Console() {
            @Override
            int mode(int stream) {
                throw new NoClassDefFoundError();
            }
        };
        assertThat(unreachable.screen("")).isEqualTo(new Screen(false, false, false, true, 80, 24));
    }

    @Test
    void withoutTheLibraryLinuxDrawsAtTheUsualSize() {
        assertThat(Screen.of(new Pty(null), Map.of())).isEqualTo(new Screen(true, true, true, false, 80, 24));
    }

    @ParameterizedTest
    @CsvSource({
        "'',132,5,132,5",
        "COLUMNS=9 LINES=3,132,50,9,3",
        "COLUMNS=100,132,7,100,7",
        "COLUMNS=x LINES=0,0,0,80,24",
        "COLUMNS=1 LINES=1,0,0,2,1"
    })
    void anySizeOfTerminalIsBelieved(String variables, int realColumns, int realLines, int columns, int lines) {
        assertThat(Screen.of(new Pty(new Tty.Size(realColumns, realLines)), environment(variables)))
                .extracting(Screen::columns, Screen::lines)
                .containsExactly(columns, lines);
    }

    @ParameterizedTest
    @CsvSource({
        "TERM=xterm-256color TERM_PROGRAM=Apple_Terminal,false",
        "TERM=xterm-256color TERM_PROGRAM=Apple_Terminal COLORTERM=truecolor,true",
        "TERM=xterm-256color,false",
        "TERM=xterm-256color LC_TERMINAL=iTerm2,true",
        "TERM=xterm-256color WT_SESSION=1,true",
        "TERM=xterm-kitty,true",
        "COLORTERM=24bit,true",
        "COLORTERM=rxvt,false"
    })
    void trueColourTakesASign(String variables, boolean trueColour) {
        assertThat(Screen.of(new Pty(null), environment(variables)).trueColour())
                .isEqualTo(trueColour);
    }
}
