package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.picture.Fit;
import dev.pixelwire.graphics.picture.Picture;
import dev.pixelwire.graphics.picture.Recording;
import dev.pixelwire.installation.Installation;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that users name, on a file system with Windows' drives, separators, letter case and forbidden letters. */
class WindowsPathsTest {
    private final FileSystem windows = Jimfs.newFileSystem(Configuration.windows().toBuilder()
            .setRoots("C:\\", "D:\\", "\\\\nas\\leds\\")
            .setWorkingDirectory("C:\\Users\\Zoë B")
            .build());

    @AfterEach
    void close() throws IOException {
        windows.close();
    }

    private Path write(String name, String text) throws IOException {
        Path file = windows.getPath(name);
        Files.createDirectories(file.toAbsolutePath().getParent());
        return Files.writeString(file, text);
    }

    private Path installationWithMap(String name) throws IOException {
        return write("My LEDs\\wall.toml", "chip = 'pi556'\r\nmap = '" + name + "'\r\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maps\\star.json           | C:\\Users\\Zoë B\\My LEDs\\maps\\star.json
            maps/star.json            | C:\\Users\\Zoë B\\My LEDs\\maps\\star.json
            ..\\STAR.JSON             | C:\\Users\\Zoë B\\star.json
            D:\\shows (2)\\star.json  | D:\\shows (2)\\star.json
            D:/star.json              | D:\\star.json
            \\\\nas\\leds\\star.json  | \\\\nas\\leds\\star.json
            """)
    void anInstallationFindsItsMap(String named, String real) throws IOException {
        write(real, "{\"map\":[2,1,0]}");
        assertThat(Installation.read(installationWithMap(named)).length()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"star?.json", "a:b:c.json", "star*.json"})
    void aNameThatWindowsForbidsIsRefusedInItsPlace(String name) throws IOException {
        Path file = installationWithMap(name);
        assertThatThrownBy(() -> Installation.read(file))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("wall.toml", name, "is not a file name");
    }

    @Test
    void aMissingFileIsNamedAsWindowsWritesIt() {
        assertThatThrownBy(() -> Installation.read(windows.getPath("D:/shows/wall.toml")))
                .hasMessageContaining("D:\\shows\\wall.toml does not exist");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.gif", "D:\\OUT.GIF", "\\\\nas\\leds\\a b.png"})
    void aRecordingReplacesItsFileAndIsReadBack(String name) throws IOException {
        Path file = write(name, "older");
        Recording recording = Recording.to(file, 1, 1);
        recording.add(List.of(List.of(Pixel.RED)), 0);
        recording.add(List.of(List.of(Pixel.BLUE)), 1);
        recording.finish(2);
        assertThat(Picture.read(file, 1, 1, Fit.CONTAIN).isAnimated()).isEqualTo(!name.endsWith("png"));
    }

    @Test
    void aRecordingOnADriveThatIsNotThereIsRefused() {
        assertThatThrownBy(() -> Recording.to(windows.getPath("E:\\out.gif"), 1, 1))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("E:\\out.gif cannot be written");
    }
}
