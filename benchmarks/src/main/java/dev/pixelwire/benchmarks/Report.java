package dev.pixelwire.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Takes the measurements: all of them, or the sections named. */
public final class Report {
    private interface Measurement {
        void run(boolean brief) throws Exception;
    }

    private record Section(String title, Measurement measurement) {}

    private Report() {}

    private static Map<String, Section> sections() {
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("encoding", new Section("Encoding", EncodingReport::run));
        sections.put("paths", new Section("The paths that apps take, at 1,024 pixels", PathsReport::run));
        sections.put("chips", new Section("Each part, for each output byte", ChipsReport::run));
        sections.put("effects", new Section("Effects", EffectsReport::run));
        sections.put("light", new Section("A light of 32x32 pixels", LightReport::run));
        sections.put("pictures", new Section("Watching and saving a simulated 32x32 matrix", PicturesReport::run));
        sections.put("send", new Section("Sending over loopback", SendReport::run));
        sections.put("serve", new Section("Serving over loopback", ServeReport::run));
        sections.put("wire", new Section("Keeping the wire full", WireReport::run));
        sections.put(
                "garbage",
                new Section(
                        "Garbage for each frame, with every colour stage on; on spi: it is Pi4J's",
                        brief -> NativeReport.launch(brief ? "brief" : "full")));
        sections.put("memory", new Section("Memory beyond the wire buffers", brief -> MemoryReport.run()));
        sections.put("limits", new Section("Computed limits", brief -> LimitsReport.run()));
        return sections;
    }

    public static void main(String[] args) throws Exception {
        Map<String, Section> sections = sections();
        String mode = args.length == 0 ? "full" : args[0];
        List<String> named = List.of(args).subList(Math.min(1, args.length), args.length);
        if (!(List.of("full", "brief").contains(mode) || (mode.equals("soak") && named.isEmpty()))
                || !sections.keySet().containsAll(named)) {
            System.err.println("Usage: java -jar benchmarks.jar [full|brief [SECTION...] | soak]");
            System.err.println("Sections: " + String.join(" ", sections.keySet()));
            System.exit(2);
        }
        if (named.size() == 1) {
            Section section = requireNonNull(sections.get(named.get(0)));
            line("%n%s", section.title());
            section.measurement().run(mode.equals("brief"));
            return;
        }
        line(
                "Java %s, %s, %d cores%s",
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                mode.equals("brief") ? "; too brief to quote" : "");
        if (mode.equals("soak")) {
            NativeReport.launch(mode);
            ServeReport.soak();
            return;
        }
        for (String section : named.isEmpty() ? sections.keySet() : named) {
            runApart(mode, section);
        }
    }

    /** What the JIT learns in one section would slow the next, so each has a JVM of its own. */
    private static void runApart(String mode, String section) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        int exit = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Report.class.getName(), mode, section)
                .inheritIO()
                .start()
                .waitFor();
        if (exit != 0) {
            throw new IOException("The section " + section + " failed, with exit code " + exit + ".");
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // Not worth a dependency.
    static void line(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
