package dev.pixelwire.net.internal.receive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.net.internal.Literals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressRangeTest {
    @ParameterizedTest
    @CsvSource({
        "192.0.2.7,192.0.2.7,true",
        "192.0.2.7,192.0.2.6,false",
        "192.0.2.130/25,192.0.2.128,true",
        "192.0.2.130/25,192.0.2.127,false",
        "0.0.0.0/0,255.1.2.3,true",
        "0.0.0.0/0,::1,false",
        "[fd00::]/8,fdff::1,true",
        "fd00::/8,fe00::1,false"
    })
    void holdsTheAddressesThatStartAlike(String range, String address, boolean held) {
        assertThat(AddressRange.parse(range).contains(Literals.parse(address).orElseThrow()))
                .isEqualTo(held);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "desk.invalid", "desk.invalid:80", "192.0.2", "192.0.2.0/33", "192.0.2.0/", "::/129"})
    void refusesAnythingElse(String text) {
        assertThatThrownBy(() -> AddressRange.parse(text))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("192.168.1.0/24");
    }
}
