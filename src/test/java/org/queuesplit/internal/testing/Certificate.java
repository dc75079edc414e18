package org.queuesplit.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.security.KeyStore;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A new certificate for localhost, and a TLS context that uses it and trusts it. */
public record Certificate(Path store, SSLContext tls) {
    public static final String PASSWORD = "changeit";

    public static Certificate in(Path folder) throws Exception {
        Path store = folder.resolve("keys.p12");
        Run made = Jar.run(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "RSA",
                "-dname",
                "CN=localhost",
                "-ext",
                "SAN=dns:localhost,dns:planning.test",
                "-storepass",
                PASSWORD,
                "-keystore",
                store.toString()));
        assertThat(made.status()).as(made.err()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray());
        KeyManagerFactory own = KeyManagerFactory.getInstance("PKIX");
        own.init(keys, PASSWORD.toCharArray());
        TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
        trusted.init(keys);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
        return new Certificate(store, tls);
    }
}
