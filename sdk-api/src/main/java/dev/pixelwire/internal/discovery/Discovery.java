package dev.pixelwire.internal.discovery;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.chip.ChipPlugin;
import dev.pixelwire.internal.Names;
import dev.pixelwire.transport.TransportPlugin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the plugins of one class loader offer, and what went wrong in asking them. */
public record Discovery(
        ClassLoader loader,
        List<Offer<ChipProfile>> chips,
        List<Offer<TransportPlugin>> transports,
        List<String> jarProblems,
        List<String> problems) {

    /** A chip or transport, and the class of the plugin that it came from. */
    public record Offer<T>(String plugin, boolean givesWay, T value) {}

    public static ClassLoader defaultLoader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        try {
            if (context != null && Class.forName(ChipPlugin.class.getName(), false, context) == ChipPlugin.class) {
                return context;
            }
        } catch (ClassNotFoundException notSeen) {
            // A host application's loader, which knows nothing of Pixelwire.
        }
        return requireNonNull(ChipPlugin.class.getClassLoader());
    }

    /** Whether the SDK was packed into a jar that we did not make, which may have lost service files. */
    public static boolean isInAnAppsJar() {
        String location = String.valueOf(Discovery.class.getResource("Discovery.class"));
        return location.startsWith("jar:") && !location.matches(".*/pixelwire(-sdk-api[^/]*)?\\.jar!.*");
    }

    public static Discovery in(ClassLoader loader, List<String> jarProblems) {
        List<String> problems = new ArrayList<>(jarProblems);
        List<Offer<ChipProfile>> chips =
                Providers.ask(ChipPlugin.class, loader, ChipPlugin::chips, ChipPlugin::givesWay, problems);
        List<Offer<TransportPlugin>> transports =
                Providers.ask(TransportPlugin.class, loader, Discovery::checked, TransportPlugin::givesWay, problems);
        chips.sort(Comparator.comparing(offer -> offer.value().partNumber()));
        transports.sort(Comparator.comparing(offer -> offer.value().scheme()));
        chips.stream()
                .flatMap(offer -> namesOf(offer.value()))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .forEach(name -> conflict(chips, chip -> chip.isNamed(name), "chip name '" + name + "'")
                        .ifPresent(problems::add));
        transports.stream()
                .map(offer -> offer.value().scheme())
                .distinct()
                .forEach(scheme -> conflict(
                                transports, plugin -> plugin.scheme().equals(scheme), "scheme '" + scheme + ":'")
                        .ifPresent(problems::add));
        return new Discovery(loader, List.copyOf(chips), List.copyOf(transports), jarProblems, List.copyOf(problems));
    }

    private static List<TransportPlugin> checked(TransportPlugin plugin) {
        if (!Names.isPlain(plugin.scheme())) {
            throw new IllegalArgumentException(
                    "its scheme '" + plugin.scheme() + "' must be lower-case letters, digits and hyphens");
        }
        if (!plugin.options().stream().allMatch(Names::isPlain)) {
            throw new IllegalArgumentException(
                    "its options " + plugin.options() + " must be lower-case letters, digits and hyphens");
        }
        return List.of(plugin);
    }

    public static Stream<String> namesOf(ChipProfile chip) {
        return Stream.concat(Stream.of(chip.partNumber()), chip.aliases().stream());
    }

    /** Returns the one offer that matches, if any, and refuses to choose between several. */
    public static <T> Optional<T> only(List<Offer<T>> offers, Predicate<T> matches, String what) {
        conflict(offers, matches, what).ifPresent(problem -> {
            throw new ConfigurationException(
                    ConfigurationException.Reason.DUPLICATE_NAME,
                    problem,
                    "Remove one of them, or use a name that only one has.");
        });
        return claimants(offers, matches).stream().map(Offer::value).findFirst();
    }

    /** Returns the offers' values, without those that have given way to another. */
    public static <T> List<T> listed(List<Offer<T>> offers, BiPredicate<T, T> takesNameOf) {
        List<T> listed = new ArrayList<>();
        for (Offer<T> offer : offers) {
            if (!offer.givesWay()
                    || claimants(offers, other -> takesNameOf.test(other, offer.value()))
                            .get(0)
                            .givesWay()) {
                listed.add(offer.value());
            }
        }
        return List.copyOf(listed);
    }

    private static <T> List<Offer<T>> claimants(List<Offer<T>> offers, Predicate<T> matches) {
        List<Offer<T>> firm = new ArrayList<>();
        List<Offer<T>> yielding = new ArrayList<>();
        for (Offer<T> offer : offers) {
            if (matches.test(offer.value())) {
                (offer.givesWay() ? yielding : firm).add(offer);
            }
        }
        return firm.isEmpty() ? yielding : firm;
    }

    private static <T> Optional<String> conflict(List<Offer<T>> offers, Predicate<T> matches, String what) {
        List<Offer<T>> claimants = claimants(offers, matches);
        return claimants.size() < 2
                ? Optional.empty()
                : Optional.of("The " + what + " is claimed by both "
                        + claimants.stream().map(Offer::plugin).collect(Collectors.joining(" and ")) + ".");
    }
}
