package dev.pixelwire.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintableTest {
    @ParameterizedTest
    @ValueSource(strings = {"0000", "000a", "001b", "007f", "009b", "2028", "2029", "202e", "d800", "e0001"})
    void whatCannotBeSeenIsEscapedOrSpaced(String code) {
        String unseen = Character.toString(Integer.parseInt(code, 16));
        assertThat(Printable.escaped("a" + unseen + "b")).isEqualTo("a\\u" + code + "b");
        assertThat(Printable.spaced(unseen + "a" + unseen + unseen + "b" + unseen))
                .isEqualTo("a b");
    }

    @Test
    void allOtherTextStays() {
        String text = "Bühne  舞台 💡 $1 C:\\maps";
        assertThat(Printable.escaped(text)).isEqualTo(text);
        assertThat(Printable.spaced(text)).isEqualTo(text);
    }
}
