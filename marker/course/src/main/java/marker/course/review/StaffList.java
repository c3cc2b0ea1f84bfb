package marker.course.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import marker.common.BadInputException;
import marker.common.Digest;
import marker.course.action.Action;
import marker.course.action.Author;
import marker.course.action.Kind;
import marker.course.action.Scope;
import marker.course.ledger.Ledger;
import marker.course.report.ReportJson;
import marker.course.text.VisibleText;
import org.apache.commons.lang3.StringUtils;

/** The course's named staff. The ledger has only a digest of each one's token, so a copy of it lets nobody in. */
public record StaffList(Ledger ledger) {
    /** Who acts with the course's own token. */
    public static final String TOKEN_HOLDER = "staff token";

    private static final int TOKEN_BYTES = 24;
    private static final int LONGEST_NAME = 100;
    private static final SecureRandom RANDOM = new SecureRandom();

    public enum Role {
        LECTURER,
        /** Has only the scripts that they are given. */
        MARKER
    }

    /** With an empty digest, their sign-in is withdrawn. */
    public record Account(String name, Role role, String tokenDigest) {
        public static final Kind<Account> KIND = new Kind<>("staff", Account.class);

        @Override
        public String toString() {
            return name
                    + (tokenDigest.isEmpty() ? " is withdrawn" : " has a new sign-in as a " + ReportJson.word(role));
        }
    }

    /** Those who can sign in, by name. */
    public List<Action<Account>> all() {
        return ledger.actions().standing().of(Account.KIND, "", "").stream()
                .filter(action -> !action.content().tokenDigest().isEmpty())
                .toList();
    }

    /** Letter case does not count. */
    public Optional<Action<Account>> named(String name) {
        return all().stream()
                .filter(action -> action.scope().equals(scopeOf(name)))
                .findFirst();
    }

    public Optional<Action<Account>> withToken(String token) {
        String digest = Digest.sha256sum(token.getBytes(UTF_8));
        return all().stream()
                .filter(action -> action.content().tokenDigest().equals(digest))
                .findFirst();
    }

    /** Returns their token. Any earlier one of theirs stops working, and so do its sessions. */
    public String add(String typed, Role role, Author author) {
        String name = typed.strip();
        if (name.isEmpty()
                || name.length() > LONGEST_NAME
                || !VisibleText.oneLine(name).equals(name)
                || name.equalsIgnoreCase(TOKEN_HOLDER)) {
            throw new BadInputException("`" + StringUtils.abbreviate(name, LONGEST_NAME)
                    + "` cannot be a name. Give their login name, of at most " + LONGEST_NAME + " characters.");
        }
        byte[] bytes = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(bytes);
        String token = HexFormat.of().formatHex(bytes);
        // Scripts are given to the name as it was first spelt.
        String spelt = ledger.actions()
                .standing()
                .content(Account.KIND, scopeOf(name))
                .map(Account::name)
                .orElse(name);
        ledger.actions()
                .record(
                        Account.KIND,
                        scopeOf(name),
                        new Account(spelt, role, Digest.sha256sum(token.getBytes(UTF_8))),
                        author);
        return token;
    }

    public void withdraw(String name, Author author) {
        Account account = named(name)
                .map(Action::content)
                .orElseThrow(() -> new BadInputException("`" + name + "` is not on the staff list. Check the name."));
        ledger.actions().record(Account.KIND, scopeOf(name), new Account(account.name(), account.role(), ""), author);
    }

    private static Scope scopeOf(String name) {
        return new Scope("", "", name.strip().toLowerCase(Locale.ROOT));
    }
}
