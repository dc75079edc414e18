package org.queuesplit.internal.delivery.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.ssl.X509;
import org.queuesplit.internal.delivery.config.BadConfigException;
import org.queuesplit.internal.delivery.config.ConfigFile;

/** The server's own key for HTTPS. */
final class ServerCertificate {
    private static final String KEY = "https.keystore";

    private final KeyStore store;
    private final String password;
    private final List<X509> certificates = new ArrayList<>();

    private ServerCertificate(Path file, String password) throws IOException, GeneralSecurityException {
        this.password = password;
        store = KeyStore.getInstance(file.toFile(), password.toCharArray());
        for (String alias : Collections.list(store.aliases())) {
            if (store.getKey(alias, password.toCharArray()) != null
                    && store.getCertificate(alias) instanceof X509Certificate certificate) {
                certificates.add(new X509(alias, certificate));
            }
        }
    }

    static Optional<ServerCertificate> load(ConfigFile config, Map<String, String> environment)
            throws BadConfigException {
        Optional<Path> file = config.path(KEY);
        if (file.isEmpty()) {
            return Optional.empty();
        }
        String password = environment.getOrDefault(ConfigFile.KEYSTORE_PASSWORD, "");
        config.require(Files.isRegularFile(file.get()), KEY + " names " + file.get() + ", which is not a file.");
        config.require(
                !password.isEmpty(),
                KEY + " is set, so " + ConfigFile.KEYSTORE_PASSWORD + " must be in the environment.");
        try {
            ServerCertificate certificate = new ServerCertificate(file.get(), password);
            config.require(
                    !certificate.certificates.isEmpty(), file.get() + " holds no private key with a certificate.");
            return Optional.of(certificate);
        } catch (IOException | GeneralSecurityException e) {
            throw config.problem(
                    "Cannot open " + file.get() + ". It must be a readable PKCS #12 or JKS file, with the password in "
                            + ConfigFile.KEYSTORE_PASSWORD + ".");
        }
    }

    boolean isFor(String host) {
        return certificates.stream().anyMatch(certificate -> certificate.matches(host));
    }

    /** Returns a name that it is for, if it has one that is no wildcard. */
    Optional<String> anyName() {
        return certificates.stream()
                .flatMap(certificate -> certificate.getHosts().stream())
                .findFirst();
    }

    SslContextFactory.Server forJetty() {
        SslContextFactory.Server tls = new SslContextFactory.Server();
        tls.setKeyStore(store);
        tls.setKeyStorePassword(password);
        return tls;
    }
}
