package dev.pixelwire.internal.discovery;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Runs {@link ServiceLoader} so that one broken provider costs only itself. */
final class Providers {
    /** ServiceLoader does not promise to move on after an error, so give up after this many. */
    private static final int MOST_ERRORS = 1000;

    private Providers() {}

    static <S, T> List<Discovery.Offer<T>> ask(
            Class<S> service,
            ClassLoader loader,
            Function<S, List<T>> question,
            Predicate<S> givesWay,
            List<String> problems) {
        List<Discovery.Offer<T>> offers = new ArrayList<>();
        Set<String> failures = new LinkedHashSet<>();
        Iterator<S> providers =
                ServiceLoader.load(service, new NamingLoader(loader)).iterator();
        for (int errors = 0; errors < MOST_ERRORS; ) {
            String plugin = "A plugin";
            try {
                if (!providers.hasNext()) {
                    break;
                }
                S provider = providers.next();
                String name = provider.getClass().getName();
                plugin = "Plugin " + name;
                boolean yields = givesWay.test(provider);
                List.copyOf(question.apply(provider))
                        .forEach(value -> offers.add(new Discovery.Offer<>(name, yields, value)));
            } catch (ServiceConfigurationError | LinkageError | AssertionError | RuntimeException failure) {
                errors++;
                failures.add(plugin + " is broken and was skipped: " + describe(failure) + ". Update or remove it.");
            }
        }
        problems.addAll(failures);
        return offers;
    }

    private static String describe(Throwable failure) {
        String text = failure instanceof ServiceConfigurationError
                ? String.valueOf(failure.getMessage())
                : failure.toString();
        Throwable cause = failure.getCause();
        if (cause instanceof ExceptionInInitializerError && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return (cause == null ? text : text + " (" + cause + ")").replaceFirst("\\.$", "");
    }

    /** A class that cannot be linked is reported by what it lacks; this adds which provider it was. */
    private static final class NamingLoader extends ClassLoader {
        private final ClassLoader real;

        NamingLoader(ClassLoader real) {
            super(real);
            this.real = real;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            try {
                Class<?> provider = real.loadClass(name);
                // Reflection links the class, which ServiceLoader would do next without naming it.
                var unused = provider.getConstructors();
                return provider;
            } catch (LinkageError failure) {
                throw new ServiceConfigurationError(name + " cannot be loaded", failure);
            }
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            return real.getResources(name);
        }
    }
}
