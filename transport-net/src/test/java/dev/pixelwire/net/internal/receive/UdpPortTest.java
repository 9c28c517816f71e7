package dev.pixelwire.net.internal.receive;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UdpPortTest {
    @ParameterizedTest
    @CsvSource({"Linux,true", "Mac OS X,false", "FreeBSD,false", "Windows 11,false"})
    void onlyLinuxBindsTheAddressOfEveryone(String system, boolean binds) {
        assertThat(UdpPort.bindsEveryone(system)).isEqualTo(binds);
    }
}
