package dev.pixelwire.server.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.server.internal.Journal;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Base64;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PasswordTest {
    private static final String RIGHT = basic("anyone:grün:lit");
    private static final String WRONG = basic("anyone:grün:li");

    private long now = -5;
    private final Journal journal = new Journal(line -> {}, () -> now);
    private final Password password = new Password("grün:lit".toCharArray(), journal, () -> now);

    @AfterEach
    void close() {
        journal.close();
    }

    private static String basic(String pair) {
        return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
    }

    private int status(int caller, String authorization) throws UnknownHostException {
        try {
            password.check(
                    InetAddress.getByAddress(new byte[] {127, 0, (byte) (caller >> 8), (byte) caller}), authorization);
            return 200;
        } catch (Refusal refusal) {
            return refusal.status();
        }
    }

    @Test
    void onlyThePasswordItselfPasses() throws UnknownHostException {
        assertThat(status(0, RIGHT)).isEqualTo(200);
        assertThat(status(0, basic(":grün:lit"))).isEqualTo(200);
        String[] wrong = {null, "", "Basic", "Basic !", "Bearer grün:lit", basic("grün:lit"), basic("a:"), WRONG};
        for (int i = 0; i < wrong.length; i++) {
            assertThat(status(i, wrong[i])).as(wrong[i]).isEqualTo(401);
        }
        assertThat(journal.recent()).isNotEmpty().asString().doesNotContain("grün");
    }

    @Test
    void aGuesserMustWaitEvenWithTheRightPasswordButOthersNeedNot() throws UnknownHostException {
        for (int i = 0; i < 5; i++) {
            assertThat(status(1, RIGHT)).isEqualTo(200);
            assertThat(status(1, basic(":" + i))).isEqualTo(401);
        }
        assertThat(status(1, RIGHT)).isEqualTo(429);
        assertThat(status(2, RIGHT)).isEqualTo(200);
        now += SECONDS.toNanos(1);
        assertThat(status(1, RIGHT)).isEqualTo(200);
    }

    @Test
    void anOldPasswordThatKeepsComingLocksNobodyOut() throws UnknownHostException {
        for (int i = 0; i < 20; i++) {
            assertThat(status(1, basic("user" + i + ":old"))).isEqualTo(401);
        }
        assertThat(status(1, RIGHT)).isEqualTo(200);
    }

    @Test
    void anHourGivesAboutSixtyGuessesAndIsForgivenLater() throws UnknownHostException {
        int compared = 0;
        for (int second = 0; second < 3600; second++) {
            now += SECONDS.toNanos(1);
            compared += status(1, basic(":" + second)) == 401 ? 1 : 0;
        }
        assertThat(compared).isBetween(60, 70);
        now += MINUTES.toNanos(15);
        assertThat(status(1, WRONG)).isEqualTo(401);
        assertThat(status(1, RIGHT)).isEqualTo(200);
    }

    @Test
    void manyAddressesShareOneAllowanceAndDoNotShutOutAKnownOne() throws UnknownHostException {
        assertThat(status(0, RIGHT)).isEqualTo(200);
        int compared = 0;
        for (int caller = 1; caller < 2000; caller++) {
            compared += status(caller, basic(":" + caller)) == 401 ? 1 : 0;
        }
        assertThat(compared).isEqualTo(255 + 5);
        assertThat(status(0, RIGHT)).isEqualTo(200);
    }
}
