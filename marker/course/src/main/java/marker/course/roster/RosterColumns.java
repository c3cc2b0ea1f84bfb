package marker.course.roster;

import marker.course.sheet.Column;

/** The columns that say who a student is and where their work is. */
public final class RosterColumns {
    public static final Column STUDENT = Column.of(
            "student",
            "student id",
            "student number",
            "student no",
            "student identifier",
            "roster identifier",
            "identifier",
            "id number",
            "candidate number",
            "candidate",
            "user id",
            "id",
            "username",
            "login",
            "user",
            "github username",
            "students",
            "email",
            "email address",
            "student name",
            "full name",
            "name",
            "student email",
            "university email",
            "participant");

    static final Column REPOSITORY = Column.of(
            "repository",
            "repository url",
            "student repository url",
            "repo url",
            "clone url",
            "git url",
            "repo",
            "git repository",
            "git repo",
            "github repository",
            "github repo",
            "repository link",
            "repo link",
            "repository path",
            "repo path",
            "github url",
            "github link",
            "gitlab url",
            "repositories",
            "remote",
            "url",
            "link",
            "path");

    static final Column FIRST_NAME = Column.of("first name", "given name", "forename", "forenames");
    static final Column LAST_NAME = Column.of("last name", "family name", "surname");

    private RosterColumns() {}
}
