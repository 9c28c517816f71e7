package dev.pixelwire.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellWordTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Windows 11 | C:\\leds\\wall.toml | C:\\leds\\wall.toml
            Windows 11 | Jo's wall.toml      | "Jo's wall.toml"
            Windows 11 | sacn:a?b=1&c=2      | "sacn:a?b=1&c=2"
            Linux      | /leds/wall.toml     | /leds/wall.toml
            Mac OS X   | Jo's wall.toml      | 'Jo'\\''s wall.toml'
            """)
    void aWordIsQuotedAsTheSystemsShellReadsIt(String system, String word, String written) {
        assertThat(ShellWord.quoted(word, system)).isEqualTo(written);
    }
}
