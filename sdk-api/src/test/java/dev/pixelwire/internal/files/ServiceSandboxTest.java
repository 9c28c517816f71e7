package dev.pixelwire.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(value = OS.LINUX, disabledReason = "reads Linux's mounts")
class ServiceSandboxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /home/pi/a  | /systemd/inaccessible/dir /home ro,nosuid - tmpfs tmpfs rw | ProtectHome
            /home/pi/a  | / /home ro,nosuid - tmpfs tmpfs rw                         | ProtectHome
            /tmp/a      | /tmp/systemd-private-1-a.service-b/tmp /tmp rw - ext4 a rw | PrivateTmp
            /home/pi/a  | / /home rw - ext4 /dev/sda2 rw                             | nothing
            /homework/a | /systemd/inaccessible/dir /home ro,nosuid - tmpfs tmpfs rw | nothing
            """)
    void aMountOverTheFileIsNamed(String file, String mount, String cause) throws IOException {
        assertThat(ServiceSandbox.hiding(Path.of(file), List.of("90 80 0:25 " + mount))
                        .orElse("nothing"))
                .endsWith(cause);
    }
}
