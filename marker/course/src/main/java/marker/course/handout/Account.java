package marker.course.handout;

import marker.course.action.Kind;

/**
 * A student's account on the git host. Only the id is sure to stay theirs.
 *
 * @param site the host on which the id means something
 * @param id 0 once the account has been taken from the student
 * @param listedAs the roster's username at the time. While that is unchanged, it is not looked up again
 * @param signedIn whether the student proved it to be theirs
 */
public record Account(String site, long id, String login, String listedAs, boolean signedIn) {

    public static final Kind<Account> KIND = new Kind<>("account", Account.class);

    public Account forgotten() {
        return new Account(site, 0, login, listedAs, false);
    }

    @Override
    public String toString() {
        return "Account " + login + " on " + site + (id == 0 ? " forgotten" : signedIn ? " connected" : " looked up");
    }
}
