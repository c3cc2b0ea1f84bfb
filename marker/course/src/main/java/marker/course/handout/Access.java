package marker.course.handout;

import marker.course.action.Kind;

/** The right to push that a student's account was given, by the host's ids. */
public record Access(long repository, long account, String login, State state) {

    public static final Kind<Access> KIND = new Kind<>("repository-access", Access.class);

    public enum State {
        /** On record before the host is asked, so that it can be taken back even if the answer is lost. */
        ASKED,
        /** The student has yet to accept. */
        INVITED,
        ACTIVE,
        WITHDRAWN
    }

    public Access in(State newState) {
        return new Access(repository, account, login, newState);
    }

    @Override
    public String toString() {
        return "Access for " + login + " to repository " + repository + " "
                + switch (state) {
                    case ASKED -> "asked for";
                    case INVITED -> "offered";
                    case ACTIVE -> "given";
                    case WITHDRAWN -> "withdrawn";
                };
    }
}
