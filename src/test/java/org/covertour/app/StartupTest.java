package org.covertour.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.covertour.api.ApiSettings;
import org.covertour.runs.RunSettings;
import org.covertour.store.StoreLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is refused before anything is opened. Nothing here listens or connects. */
class StartupTest {
    private static final AccessTokens TOKENS =
            AccessTokens.parse("tokens", List.of("ana:admin:a-secret-of-some-length"));

    @ParameterizedTest
    @CsvSource({"0.0.0.0,", "::,", "192.0.2.1,", "127.0.0.1, https://plans.example.org"})
    void aServerThatOthersCanReachNeedsASignIn(String address, URI publicUrl) {
        assertThatThrownBy(() ->
                        settings(address, publicUrl, AccessTokens.NONE, null).check())
                .hasMessageContaining("needs a sign-in");
        assertThatCode(() -> settings(address, publicUrl, TOKENS, null).check()).doesNotThrowAnyException();
    }

    @Test
    void aProviderElsewhereNeedsHttps() {
        OidcSettings plain = new OidcSettings(URI.create("http://id.example.org"), "covertour", null, "sub", "roles");
        assertThatThrownBy(() ->
                        settings("127.0.0.1", null, AccessTokens.NONE, plain).check())
                .hasMessageContaining("https://");
    }

    @ParameterizedTest
    @CsvSource({
        "ana:admin:hush, 20 ASCII characters",
        "ana:chief:hush-hush-hush-hush-hush, the role must be",
        "hush-hush-hush-hush-hush, NAME:ROLE:SECRET",
        "# hush, holds no token"
    })
    void aBadTokenIsNamedButNotRepeated(String entry, String cure) {
        assertThatThrownBy(() -> AccessTokens.parse("tokens", List.of(entry)))
                .hasMessageContaining(cure)
                .hasMessageNotContaining("hush");
    }

    @Test
    void theBaseMapAddsOnlyItsOriginsToThePagesPolicy() {
        assertThat(ApiSettings.BaseMap.of(
                                "https://tiles.example.org:8443/{z}/{x}/{y}.png?key=1",
                                "",
                                List.of("https://*.example.org"))
                        .origins())
                .containsExactly("https://tiles.example.org:8443", "https://*.example.org");
        assertThatThrownBy(() -> ApiSettings.BaseMap.of("https://example.org; script-src *", "", List.of()))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private static ServerSettings settings(String address, URI publicUrl, AccessTokens tokens, OidcSettings oidc)
            throws UnknownHostException {
        return new ServerSettings(
                "1",
                InetAddress.getByName(address),
                0,
                publicUrl,
                new StoreLocation.Folder(Path.of("unused")),
                false,
                tokens,
                oidc,
                null,
                1,
                new RunSettings(1, 1, Duration.ofHours(1)));
    }
}
