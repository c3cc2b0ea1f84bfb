package marker.course.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marker.common.BadInputException;
import marker.common.MarkingException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterTest {
    private static final String CLEAN = "student,repository\n007,a.git\nété b,b.git\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "```csv\n" + CLEAN + "```\n",
                "\uFEFFstudent,repository\r\n007,a.git\r\nété b,b.git",
                "Student ID;Repo URL\n007;a.git\nété b;b.git\n",
                "REPOSITORY\tName\tstudent_id\na.git\tx, y\t007\nb.git\tz\tété b\n",
                "sep=:\nstudent:repository\n007:a.git\nété b:b.git\n",
                "\"Class\" list, autumn\n\nstudent,repository,\n,,\n 007\u00a0, \"a.git\" ,\n\nété b,b.git,\n,,\n",
                "student,repository\n=\"007\",a.git\n# late joiners\nstudent,repository\nété b,b.git\n"
            })
    void readsWhatSpreadsheetsSave(String text) throws IOException {
        assertThat(rows(read(text, UTF_8))).containsExactly("007=a.git", "été b=b.git");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsOtherEncodingsAndSaysWhenItGuessed(String charset) throws IOException {
        Roster roster = read(CLEAN, Charset.forName(charset));
        assertThat(rows(roster)).containsExactly("007=a.git", "été b=b.git");
        assertThat(roster.warnings()).hasSize(charset.startsWith("windows") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "student,repository/a,x//A,y | :4: student `A` is already on line 2 as `a`; remove",
                "student,repository,note/a,x,\"two/lines\"/b | :4: student `b` has no repository; fill",
                "student,repository/,x | :2: this row has no student id",
                "student,repository/a,x/\"b,y/c,z | :3: a quotation mark is never closed",
                "name,student,repository/x, y,a,z | :2: this row has more cells",
                "student,repository/1.23457E+11,x | :2: a spreadsheet has rounded the id `1.23457E+11`",
                "title/student,repositry/a,x | :2: no column is headed `repository`; rename `repositry`",
                "student,repo,Repo/a,x,y | :1: two columns are headed `repo`",
                "identifier,github_username/a,x | :1: no column is headed `repository`; add one, or rename the column that holds it, or give a repository pattern",
                "a,x/b,y | :1: found no headings",
                "student,repository/ | :1: there are no students"
            })
    void namesTheLineAndTheFix(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'), UTF_8))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("roster.csv" + message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GBK", "IBM850"})
    void refusesIdsThatAnotherCodePageGarbles(String charset) {
        assertThatThrownBy(() -> read(CLEAN, Charset.forName(charset)))
                .hasMessageContaining(":3: the id")
                .hasMessageContaining("CSV UTF-8");
    }

    @Test
    void readsGitHubClassroomsRosterThroughAPattern() throws IOException {
        Roster roster = read("""
                "identifier","github_username","github_id","name"
                "007","linked-account","11","Linked Account"
                "008","","",""
                """, "https://git.invalid/course/{assignment}-{username}");
        assertThat(rows(roster)).containsExactly("007=https://git.invalid/course/wordle-linked-account", "008=");
        assertThatThrownBy(() -> roster.entries().get(1).address(folder))
                .isInstanceOf(MarkingException.class)
                .hasMessageContaining("Line 3 of the roster has no `github username`");
    }

    @Test
    void readsClassroom50sRosterWithItsDetails() throws IOException {
        Roster roster = read(
                "Students\nusername;first_name;last_name;email;section;github_id\nhandle;Given;Family;g@x.invalid;B;9\n",
                "git@git.invalid:course/{section}-{assignment}-{username}.git");
        assertThat(rows(roster)).containsExactly("handle=git@git.invalid:course/B-wordle-handle.git");
        assertThat(roster.find("G@X.invalid").orElseThrow().detail(Detail.NAME)).isEqualTo("Given Family");
        assertThat(roster.find("")).isEmpty();
    }

    @Test
    void aTitleIsNotTakenForTheOnlyHeading() throws IOException {
        assertThat(rows(read("Students\nstudent\nété b\n", "repos/{student}"))).containsExactly("été b=repos/été b");
    }

    @Test
    void aCellCannotChangeTheHostOrTheFolderAndANamedRepositoryWins() throws IOException {
        String text = "student,username,repository\na,x@other.invalid/y,\nb,..,\nc,@c,own.git\nd,@d,\n";
        assertThat(rows(read(text, "https://git.invalid/{username}/work")))
                .containsExactly(
                        "a=https://git.invalid/x-other.invalid-y/work",
                        "b=",
                        "c=own.git",
                        "d=https://git.invalid/d/work");
    }

    @Test
    void onlyAGroupMayShareARepositoryWithoutAWarning() throws IOException {
        assertThat(read("student,team\na,Red Team\nb,Red Team\n", "repos/{group}")
                        .warnings())
                .isEmpty();
        assertThat(read("student,team,repo\na,red,x\nb,blue,x.git\n", UTF_8).warnings())
                .singleElement()
                .asString()
                .contains("`a`, `b`");
    }

    @ParameterizedTest
    @CsvSource({
        "repos/same,needs a column's heading",
        "repos/{student,needs a column's heading",
        "repos/{assignment},the same for every student",
        "repos/{sectoin},:1: no column is headed `sectoin`; rename `section`"
    })
    void refusesAPatternThatCannotWork(String pattern, String message) {
        assertThatThrownBy(() -> read("student,section\na,b\n", pattern))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private Roster read(String text, String pattern) throws IOException {
        return Roster.read(
                Files.writeString(folder.resolve("roster.csv"), text),
                RepositoryPattern.parse(pattern).with("assignment", "wordle"));
    }

    private Roster read(String text, Charset charset) throws IOException {
        return Roster.read(Files.writeString(folder.resolve("roster.csv"), text, charset));
    }

    private static List<String> rows(Roster roster) {
        return roster.entries().stream()
                .map(entry -> entry.student() + "=" + entry.repository())
                .toList();
    }
}
