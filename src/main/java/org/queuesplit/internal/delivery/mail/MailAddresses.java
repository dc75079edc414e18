package org.queuesplit.internal.delivery.mail;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks mail addresses. It allows only plain ones, since quoting, groups and routes can hide another recipient. */
public final class MailAddresses {
    private static final String DOMAIN = "[a-z0-9]([a-z0-9-]*[a-z0-9])?(\\.[a-z0-9]([a-z0-9-]*[a-z0-9])?)*";
    private static final Pattern PLAIN =
            Pattern.compile("[\\w'+=&#-]+(\\.[\\w'+=&#-]+)*@" + DOMAIN, Pattern.CASE_INSENSITIVE);
    private static final Pattern NAMED = Pattern.compile("[^<>@\\p{Cc}]*<([^<>]*)>");
    private static final int MAX_LENGTH = 254;

    private MailAddresses() {}

    /** Returns the bare address in "a@example.org" or "Name &lt;a@example.org&gt;". */
    public static Optional<String> parse(String text) {
        Matcher named = NAMED.matcher(text.strip());
        String address = named.matches() ? named.group(1) : text.strip().replaceFirst("^mailto:", "");
        return address.length() <= MAX_LENGTH && PLAIN.matcher(address).matches()
                ? Optional.of(address)
                : Optional.empty();
    }

    static boolean isDomain(String text) {
        return text.startsWith("@") && parse("x" + text).isPresent();
    }

    /** Drops those that repeat an earlier one in another case. */
    public static List<String> distinct(List<String> addresses) {
        Set<String> seen = new HashSet<>();
        return addresses.stream()
                .filter(address -> seen.add(address.toLowerCase(Locale.ROOT)))
                .toList();
    }
}
