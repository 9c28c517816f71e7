package dev.pixelwire.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.cli.Main;
import dev.pixelwire.installation.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;
import picocli.CommandLine;

class PackagingTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));

    @Test
    void theManualHasEveryCommandAndFlag() {
        CommandLine model = Main.model();
        String page =
                ManualPage.of(model.getCommandSpec(), "1", LocalDate.EPOCH).replace("\\-", "-");
        model.getSubcommands().forEach((name, command) -> {
            assertThat(page).contains("\n.SS " + name);
            assertThat(command.getCommandSpec().options())
                    .filteredOn(option -> !option.hidden())
                    .allSatisfy(option -> assertThat(page).containsPattern("\\\\fB.*" + option.longestName() + "\\b"));
        });
        assertThat(page).containsOnlyOnce("\\fB--chip NAME").doesNotContain("%n", "\n\n");
    }

    @Test
    void theExampleIsSafeAsItComesAndWorksAsItsCommentsSay(@TempDir Path folder) throws Exception {
        Path example = ROOT.resolve("packaging/src/deb/installation.toml");
        Installation shipped = Installation.read(example);
        assertThat(shipped.outputs()).map(Installation.Output::address).containsExactly("sim:");
        assertThat(shipped.serve("listen", text -> text)).isEmpty();

        String edited = Files.readString(example).replaceAll("(?m)^# ([a-z-]+ = )", "$1");
        Installation opened = Installation.read(Files.writeString(folder.resolve("edited.toml"), edited));
        assertThat(opened.serve("password-file", Path::of)).contains(folder.resolve("password"));
    }

    @Test
    void theBomHasEveryLibraryAndNothingElse() throws Exception {
        List<String> libraries = texts("pom.xml", "/*/*[name()='modules']/*").stream()
                .filter(module -> Files.exists(ROOT.resolve(module + "/src/main/java/module-info.java")))
                .map(module -> "pixelwire-" + module)
                .toList();
        assertThat(texts("bom/pom.xml", "//*[name()='dependency']/*[name()='artifactId']"))
                .contains("pixelwire-sdk-api")
                .containsExactlyInAnyOrderElementsOf(libraries);
        assertThat(texts("bom/pom.xml", "/*/*[name()='parent']")).isEmpty();
        String version = "/*/*[name()='version']";
        assertThat(texts("bom/pom.xml", version)).hasSize(1).isEqualTo(texts("pom.xml", version));
    }

    private static List<String> texts(String pom, String path) throws Exception {
        InputSource source = new InputSource(ROOT.resolve(pom).toUri().toString());
        XPathNodes nodes = XPathFactory.newInstance().newXPath().evaluateExpression(path, source, XPathNodes.class);
        List<String> texts = new ArrayList<>();
        nodes.forEach(node -> texts.add(node.getTextContent()));
        return texts;
    }
}
