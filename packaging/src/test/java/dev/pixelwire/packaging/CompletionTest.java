package dev.pixelwire.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pixelwire.cli.Main;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Types into an interactive bash, and sees which arguments the command then gets. */
@Timeout(60)
class CompletionTest {
    private static final String BASH = "/bin/bash";

    /** Keeps that bash from taking over the terminal of whoever runs the build. */
    private static final String SETSID = "/usr/bin/setsid";

    @TempDir
    static Path home;

    @BeforeAll
    static void makeFiles() throws Exception {
        assumeTrue(Files.exists(Path.of(BASH)) && Files.exists(Path.of(SETSID)), "needs bash and setsid");
        Files.writeString(
                home.resolve(".bashrc"),
                Completion.of(Main.model().getCommandSpec()) + "pixelwire() { local IFS=,; echo \"$*\"; }\n");
        Files.createDirectory(home.resolve("maps"));
        for (String name : List.of("wall.toml", "my photo.png", "plaster cast.gif", "maps/tree.json")) {
            Files.createFile(home.resolve(name));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ser»                            | serve
            help doc»                       | help,doctor
            --plugins maps eff»             | --plugins,maps,effects
            set --max-m»                    | set,--max-milliamps
            set --config wa»                | set,--config,wall.toml
            set --config=wa»                | set,--config=wall.toml
            set --map ma»t»                 | set,--map,maps/tree.json
            set --to sim:?vcd=wa»           | set,--to,sim:?vcd=wall.toml
            set --length wa»                | set,--length,wa
            set --chip LPD88»               | set,--chip,lpd8806
            plan --chip=lpd88»              | plan,--chip=lpd8806
            chips lpd88»                    | chips,lpd8806
            play rainb»                     | play,rainbow
            play --serpentine rainb»        | play,--serpentine,rainbow
            play my»                        | play,my photo.png
            play my\\ p»                    | play,my photo.png
            play pl»                        | play,plas
            play pl»t»                      | play,plaster cast.gif
            play --palette oce»             | play,--palette,ocean
            play --fit cov»                 | play,--fit,cover
            serve --idle ho»                | serve,--idle,hold
            serve --idle aur»               | serve,--idle,aurora
            serve --password-file wa»       | serve,--password-file,wall.toml
            """)
    void tabCompletes(String typed, String arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(SETSID, BASH, "-i")
                .directory(home.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().clear();
        builder.environment().put("HOME", home.toString());
        builder.environment().put("TERM", "dumb");
        Process bash = builder.start();
        try (var keys = bash.getOutputStream()) {
            keys.write(("pixelwire " + typed.replace('»', '\t') + "\n").getBytes(UTF_8));
        }
        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).lines())
                .last()
                .isEqualTo(arguments);
    }
}
