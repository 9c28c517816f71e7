package dev.pixelwire.server.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.net.httpserver.Headers;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SameSiteTest {
    private final SameSite check =
            new SameSite(Optional.of("porch.example"), List.of(SameSite.checkName("LEDs.test.")));

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:4080,,, 200",
        "192.0.2.7,,, 200",
        "[2001:db8::7]:4080, http://[2001:db8::7]:4080,, 200",
        "localhost:4080, http://localhost:4080, same-origin, 200",
        "Porch.local:4080, http://porch.local:4080,, 200",
        "porch.local.:4080,, none, 200",
        "porch:4080,,, 200",
        "porch.example,,, 200",
        "leds.test, https://leds.test,, 200",
        "other.local:4080,,, 403",
        "other.test:4080, http://other.test:4080, same-origin, 403",
        "127.0.0.1.other.test,,, 403",
        "porch.local.other.test,,, 403",
        "localhost:4080, http://other.test,, 403",
        "localhost:4080, http://localhost:8080,, 403",
        "localhost:4080, null,, 403",
        "localhost:4080,, cross-site, 403",
        "localhost:4080,, same-site, 403",
        "user@localhost,,, 400",
        ",,, 400"
    })
    void onlyOurOwnNamesAndOriginPass(String host, String origin, String site, int status) {
        assertThat(status(host, origin, site, false)).isEqualTo(status);
    }

    @Test
    void aLinkFromElsewhereOpensThePageButOnlyUnderOurName() {
        assertThat(status("porch.local", null, "cross-site", true)).isEqualTo(200);
        assertThat(status("other.test", null, "cross-site", true)).isEqualTo(403);
    }

    @Test
    void anAddressIsNoHostName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SameSite.checkName("http://leds.test:80"))
                .withMessageContaining("without http://");
    }

    private int status(String host, String origin, String site, boolean loadsPage) {
        Headers headers = new Headers();
        Optional.ofNullable(host).ifPresent(value -> headers.add("Host", value));
        Optional.ofNullable(origin).ifPresent(value -> headers.add("Origin", value));
        Optional.ofNullable(site).ifPresent(value -> headers.add("Sec-Fetch-Site", value));
        try {
            check.check(headers, loadsPage);
            return 200;
        } catch (Refusal refusal) {
            return refusal.status();
        }
    }
}
