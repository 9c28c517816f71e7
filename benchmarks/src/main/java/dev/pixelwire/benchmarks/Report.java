package dev.pixelwire.benchmarks;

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
        line(
                "Java %s, %s, %d cores%s",
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                mode.equals("brief") ? "; too brief to quote" : "");
        if (mode.equals("soak")) {
            NativeReport.launch(mode);
            return;
        }
        for (Map.Entry<String, Section> section : sections.entrySet()) {
            if (named.isEmpty() || named.contains(section.getKey())) {
                line("%n%s", section.getValue().title());
                section.getValue().measurement().run(mode.equals("brief"));
            }
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // Not worth a dependency.
    static void line(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
