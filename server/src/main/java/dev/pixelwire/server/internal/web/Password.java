package dev.pixelwire.server.internal.web;

import dev.pixelwire.server.internal.Journal;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * HTTP's Basic authentication, with any user name. An address that keeps guessing must wait ever longer between tries,
 * and meanwhile its requests are not even compared, so that guessing in parallel gains nothing and holds no thread.
 * The same wrong password again is no new guess, so a program that still has an old one locks nobody out.
 */
public final class Password {
    static final int FREE_GUESSES = 4;
    static final int TRACKED_ADDRESSES = 256;
    private static final long LONGEST_WAIT_SECONDS = 60;
    private static final long FORGET_NANOS = TimeUnit.MINUTES.toNanos(15);
    private static final String SCHEME = "Basic ";

    private final byte[] digest;
    private final Journal journal;
    private final LongSupplier clock;
    private final Map<InetAddress, Caller> callers = new HashMap<>();

    /** Stands for all addresses that the table has no room for, so that having many of them gains nothing. */
    private final Caller others = new Caller();

    public Password(char[] password, Journal journal, LongSupplier clock) {
        this.journal = journal;
        this.clock = clock;
        digest = digest(StandardCharsets.UTF_8.encode(CharBuffer.wrap(password)));
    }

    synchronized void check(InetAddress from, @Nullable String authorization) throws Refusal {
        if (authorization == null) {
            throw ask("This controller needs its password, with any user name.");
        }
        long now = clock.getAsLong();
        Caller caller = caller(from, now);
        long wait = caller.secondsToWait(now);
        if (wait > 0) {
            throw new Refusal(
                    429,
                    "Too many wrong passwords. Try again in " + wait + " s.",
                    Map.of("Retry-After", Long.toString(wait)));
        }
        // Digests are compared, in constant time, so that not even the length shows.
        byte[] guess = digestOfPassword(authorization);
        if (!MessageDigest.isEqual(digest, guess)) {
            caller.guessedWrong(guess, now);
            journal.say("A wrong password for the page came from " + from.getHostAddress() + ".");
            throw ask("The password is wrong.");
        }
    }

    private Caller caller(InetAddress address, long now) {
        Caller known = callers.get(address);
        if (known == null) {
            callers.values().removeIf(caller -> now - caller.seenNanos >= FORGET_NANOS);
            known = callers.size() < TRACKED_ADDRESSES ? callers.computeIfAbsent(address, key -> new Caller()) : others;
        }
        known.seenNanos = now;
        return known;
    }

    /** Returns no bytes if the header has no password. */
    private static byte[] digestOfPassword(String authorization) {
        if (!authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return new byte[0];
        }
        try {
            byte[] pair = Base64.getDecoder()
                    .decode(authorization.substring(SCHEME.length()).strip());
            int start = new String(pair, StandardCharsets.ISO_8859_1).indexOf(':') + 1;
            return start > 0 ? digest(ByteBuffer.wrap(pair, start, pair.length - start)) : new byte[0];
        } catch (IllegalArgumentException notBase64) {
            return new byte[0];
        }
    }

    private static byte[] digest(ByteBuffer bytes) {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            sha.update(bytes);
            return sha.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }

    private static Refusal ask(String message) {
        return new Refusal(401, message, Map.of("WWW-Authenticate", "Basic realm=\"Pixelwire\", charset=\"UTF-8\""));
    }

    /** A right password does not clear the count: an open page and a guesser may share an address. */
    private static final class Caller {
        private int wrong;
        private long wrongNanos;
        private long seenNanos;
        private byte[] lastGuess = new byte[0];

        void guessedWrong(byte[] guess, long now) {
            if (MessageDigest.isEqual(guess, lastGuess)) {
                return;
            }
            lastGuess = guess;
            wrong = now - wrongNanos >= FORGET_NANOS ? 1 : Math.min(wrong + 1, 30);
            wrongNanos = now;
        }

        long secondsToWait(long now) {
            if (wrong <= FREE_GUESSES) {
                return 0;
            }
            return Math.min(LONGEST_WAIT_SECONDS, 1L << (wrong - FREE_GUESSES - 1))
                    - TimeUnit.NANOSECONDS.toSeconds(now - wrongNanos);
        }
    }
}
