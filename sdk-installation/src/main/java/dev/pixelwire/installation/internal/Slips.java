package dev.pixelwire.installation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds keys that are right by the rules, and probably not what was meant. Such a file opens, with a warning. */
final class Slips {
    /** These make a strip, and an output's other keys usually follow them. */
    private static final List<Key> STRIP = List.of(Key.CHIP, Key.LENGTH, Key.TO);

    /** These may well differ between outputs of different chips. */
    private static final List<Key> BY_CHIP = List.of(Key.WHITE_BALANCE, Key.EXTRACT_WHITE, Key.CHANNEL_ORDER);

    private static final List<ServeKey> PROTOCOLS = List.of(ServeKey.DDP, ServeKey.SACN, ServeKey.ARTNET, ServeKey.OPC);
    private static final Map<ServeKey, List<ServeKey>> USED_BY = Map.ofEntries(
            Map.entry(ServeKey.SACN_UNIVERSE, List.of(ServeKey.SACN)),
            Map.entry(ServeKey.ARTNET_UNIVERSE, List.of(ServeKey.ARTNET)),
            Map.entry(ServeKey.START_SLOT, List.of(ServeKey.SACN, ServeKey.ARTNET)),
            Map.entry(ServeKey.SLOTS, List.of(ServeKey.SACN, ServeKey.ARTNET)),
            Map.entry(ServeKey.SPLIT_PIXELS, List.of(ServeKey.SACN, ServeKey.ARTNET)),
            Map.entry(ServeKey.DDP_OFFSET, List.of(ServeKey.DDP)),
            Map.entry(ServeKey.GROUP, PROTOCOLS),
            Map.entry(ServeKey.CHANNELS, PROTOCOLS),
            Map.entry(ServeKey.BITS, PROTOCOLS),
            Map.entry(ServeKey.ALLOW, PROTOCOLS),
            Map.entry(ServeKey.PASSWORD_FILE, List.of(ServeKey.WEB)),
            Map.entry(ServeKey.WEB_HOST, List.of(ServeKey.WEB)));
    private static final int FIRST_USER_PORT = 1024;

    private final Table top;
    private final List<Table> outputs;
    private final Table serve;
    private final List<String> warnings = new ArrayList<>();

    private Slips(Table top, List<Table> outputs, Table serve) {
        this.top = top;
        this.outputs = outputs;
        this.serve = serve;
    }

    static List<String> in(Table top, List<Table> outputs, Table serve) {
        Slips slips = new Slips(top, outputs, serve);
        slips.unusedDefaults();
        if (outputs.size() > 1) {
            slips.keysAtTheEnd();
        }
        for (ServeKey key : ServeKey.values()) {
            serve.get(key).ifPresent(setting -> {
                slips.switchAsPort(key, setting);
                slips.leftOff(key, setting);
            });
        }
        return slips.warnings;
    }

    private void unusedDefaults() {
        List<Setting> strip = new ArrayList<>();
        for (Key key : Key.values()) {
            Setting unused = top.get(key).orElse(null);
            if (unused != null
                    && key.scope() == Key.Scope.OUTPUT
                    && outputs.stream().allMatch(own -> own.has(key))) {
                if (STRIP.contains(key)) {
                    strip.add(unused);
                } else {
                    warnings.add(unusedDefault(unused, unused.phrase()));
                }
            }
        }
        if (!strip.isEmpty()) {
            warn(
                    strip.get(0),
                    "Nothing uses " + strip.stream().map(Setting::phrase).collect(Collectors.joining(" or "))
                            + ". Beside an [[output]] the top level is no strip but only defaults, and every output has"
                            + " its own. For a strip, put [[output]] above its chip, length and to; or else remove"
                            + " what is unused.");
        }
    }

    static String unusedDefault(Setting setting, String phrase) {
        return setting.place()
                .says("Nothing uses " + phrase + ": it is a default, and every output that could take it has its own."
                        + " Remove it, or theirs.");
    }

    /** A line that is added at the end of the file falls into the last output. */
    private void keysAtTheEnd() {
        Table last = outputs.get(outputs.size() - 1);
        List<Table> others = outputs.subList(0, outputs.size() - 1);
        int stripEnds = STRIP.stream()
                .flatMap(key -> last.get(key).stream())
                .mapToInt(setting -> setting.place().line())
                .max()
                .orElse(0);
        boolean oneChip = outputs.stream()
                        .map(own ->
                                own.get(Key.CHIP).or(() -> top.get(Key.CHIP)).map(chip -> Values.plain(chip.text())))
                        .distinct()
                        .count()
                == 1;
        for (Key key : Key.values()) {
            // Like length and to, skip tells how one chain is wired.
            if (key != Key.SKIP
                    && (oneChip || !BY_CHIP.contains(key))
                    && !top.has(key)
                    && others.stream().noneMatch(own -> own.has(key))) {
                last.get(key).ifPresent(setting -> atTheEnd(setting, setting.phrase(), stripEnds));
            }
        }
        last.chipOptions().forEach((name, option) -> {
            if (oneChip
                    && !last.optionsHaveHeader()
                    && !top.chipOptions().containsKey(name)
                    && others.stream().noneMatch(own -> own.chipOptions().containsKey(name))) {
                atTheEnd(option, "The chip option " + name, stripEnds);
            }
        });
    }

    private void atTheEnd(Setting stray, String phrase, int stripEnds) {
        if (stray.place().line() > stripEnds) {
            warn(
                    stray,
                    phrase + " holds only for the last of the " + outputs.size()
                            + " outputs, since it stands below that [[output]]"
                            + (stray.key() == Key.MAX_MILLIAMPS ? ", and the file gives the rest no limit" : "")
                            + ". For all of them, move it to the top of the file; for that one alone, to just below"
                            + " its [[output]].");
        }
    }

    private void switchAsPort(ServeKey key, Setting setting) {
        if (key.kind() != ServeKey.Kind.PORT || !Numbers.isDigits(setting.text())) {
            return;
        }
        int port = Integer.parseInt(setting.text());
        if (port == 0) {
            warn(
                    setting,
                    setting.phrase() + " is read as on, with any free port. To turn it off, write " + key
                            + " = false.");
        } else if (port < (key == ServeKey.WEB ? 80 : FIRST_USER_PORT)) {
            warn(
                    setting,
                    setting.phrase() + " is read as port " + port + ". For the usual port, write " + key + " = true."
                            + (key == ServeKey.SACN || key == ServeKey.ARTNET
                                    ? " A universe is set by " + key + "-universe."
                                    : ""));
        }
    }

    private void leftOff(ServeKey key, Setting setting) {
        List<ServeKey> users = USED_BY.get(key);
        // An offset or universe of 0 is the default, and asks for nothing.
        if (users != null && !setting.text().equals("0") && users.stream().noneMatch(this::isOn)) {
            ServeKey user = users.get(0);
            warn(
                    setting,
                    "Nothing in the file uses " + (key.kind() == ServeKey.Kind.PATH ? key : setting.phrase()) + ": "
                            + (serve.has(user) ? user + " is off" : "once a protocol is turned on, the others are off")
                            + ". Write " + user + " = true, or remove it.");
        }
    }

    private boolean isOn(ServeKey key) {
        return serve.has(key)
                ? isTurnedOn(key)
                : key == ServeKey.WEB || PROTOCOLS.stream().noneMatch(this::isTurnedOn);
    }

    private boolean isTurnedOn(ServeKey key) {
        return serve.get(key).filter(setting -> !setting.text().equals("false")).isPresent();
    }

    private void warn(Setting setting, String text) {
        warnings.add(setting.place().says(text));
    }
}
