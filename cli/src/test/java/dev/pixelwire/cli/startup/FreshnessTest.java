package dev.pixelwire.cli.startup;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FreshnessTest {
    @ParameterizedTest
    @CsvSource({"1000,2000", "3000,3000"})
    void theLaterOfJarAndStampCounts(long stamped, long built) throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Path jar = Files.setLastModifiedTime(
                    Files.createFile(windows.getPath("pixelwire.jar")), FileTime.fromMillis(2000));
            assertThat(Freshness.builtAt(jar).toMillis()).isEqualTo(2000);
            Files.setLastModifiedTime(
                    Files.createFile(windows.getPath("pixelwire.built")), FileTime.fromMillis(stamped));
            assertThat(Freshness.builtAt(jar).toMillis()).isEqualTo(built);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pom.xml,true",
        "cli\\pom.xml,true",
        "sdk-api\\src\\main\\java\\Strip.java,true",
        "sdk-api\\src\\test\\java\\StripTest.java,false",
        "cli\\target\\classes\\Main.class,false",
        "README.md,false"
    })
    void onlyASourceThatIsNewerThanTheJarMakesItStale(String name, boolean stale) throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Path root = windows.getPath("C:\\My LEDs (2)");
            Path file = root.resolve(name);
            Files.createDirectories(file.getParent());
            long built = Files.getLastModifiedTime(Files.createFile(file)).toMillis() + 60_000;
            assertThat(Freshness.isStale(root, FileTime.fromMillis(built))).isFalse();
            Files.setLastModifiedTime(file, FileTime.fromMillis(built + 1));
            assertThat(Freshness.isStale(root, FileTime.fromMillis(built))).isEqualTo(stale);
        }
    }
}
