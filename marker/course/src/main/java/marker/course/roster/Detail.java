package marker.course.roster;

import marker.course.sheet.Column;

/** What else a roster may say of a student. */
public enum Detail {
    GROUP("group", "group name", "team", "team name"),
    EMAIL("email", "email address", "mail", "student email", "university email"),
    /** At the git host. */
    USERNAME(
            "github username",
            "github login",
            "github user",
            "github handle",
            "gitlab username",
            "gitea username",
            "github",
            "username"),
    /** At the university. */
    LOGIN("login", "sis login id", "login id", "netid", "username", "user"),
    STUDENT_NUMBER("student number", "id number", "sis user id", "student id", "student no", "candidate number"),
    NAME("full name", "student name", "name"),
    /** The number that one Moodle assignment gave the student, which is not their user id. */
    MOODLE_ID("moodle participant", "participant", "participant number", "moodle identifier"),
    CANVAS_ID("canvas id", "canvas user id");

    @SuppressWarnings("ImmutableEnumChecker") // A column copies its headings.
    private final Column column;

    Detail(String... headings) {
        this.column = Column.of(headings);
    }

    public Column column() {
        return column;
    }
}
