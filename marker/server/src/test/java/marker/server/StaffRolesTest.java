package marker.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.course.action.Author;
import marker.course.hand.Allocation;
import marker.course.ledger.Ledger;
import marker.course.review.CommentBank;
import marker.course.review.MarkedAssignment;
import marker.course.review.Script;
import marker.course.review.Scripts;
import marker.course.review.Sharing;
import marker.course.review.StaffList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Nobody can read or change what is not theirs. Marker a has the script of student one, and marker b that of student two. */
class StaffRolesTest extends ReleasedCourse {
    private static final String PAGES = "/staff/marking/words/";
    private static final String SECRET_OF_B = "Only marker b wrote this.";
    private static final List<String> FOR_MARKERS = List.of(
            "GET ",
            "GET hand-marks.csv",
            "POST hand-marks.csv",
            "GET next",
            "GET script",
            "POST script",
            "GET progress",
            "GET groups",
            "GET group",
            "POST group",
            "GET bank",
            "POST bank");
    private static final List<String> FOR_LECTURERS = List.of(
            "POST bank-change",
            "GET sharing",
            "POST sharing",
            "GET moderation",
            "GET settle",
            "POST settle",
            "GET student",
            "POST student",
            "GET remark",
            "POST remark",
            "GET release",
            "POST release",
            "GET appeals",
            "POST appeals",
            "GET record");
    private static final List<String> OTHERS_FOR_LECTURERS = List.of(
            "GET /staff/people",
            "POST /staff/people",
            "GET /staff/state.json",
            "GET /staff/links.csv",
            "GET /staff/home-links.csv",
            "POST /staff/replace-link",
            "POST /staff/retry",
            "GET /staff/feedback/words/index.html",
            "GET /staff/final/words/marks.csv",
            "GET /staff/final/words/students/two/report.json",
            "GET /staff/final/gradebook.csv");
    private static final Author LECTURER = new Author("lecturer", "");

    private Ledger ledger;
    private Scripts scripts;
    private String tokenOfA;
    private String tokenOfB;
    private String one;
    private String two;

    @BeforeEach
    void share() {
        rig.byHand = true;
        rig.start();
        rig.until(() -> rig.asStaff("/staff/").body().contains("Marked as of"));
        ledger = Ledger.open(rig.out());
        tokenOfA = new StaffList(ledger).add("marker-a", StaffList.Role.MARKER, LECTURER);
        tokenOfB = new StaffList(ledger).add("marker-b", StaffList.Role.MARKER, LECTURER);
        scripts = Scripts.of(MarkedAssignment.of(ledger, "words", null)).orElseThrow();
        one = give("one", "marker-a", "");
        two = give("two", "marker-b", "");
    }

    @AfterEach
    void closeLedger() {
        ledger.close();
    }

    @Test
    void everyRouteRefusesStrangersStudentsAndThoseWithoutItsRole() throws Exception {
        String routes = Files.readString(Path.of(
                System.getProperty("project.root"),
                "marker/server/src/main/java/marker/server/review/ReviewRoutes.java"));
        assertThat(Pattern.compile("(get|post)\\(\\s*(?:routes,\\s*|OF_AN_ASSIGNMENT \\+ )\"([^\"]*)\"")
                        .matcher(routes)
                        .results()
                        .map(route -> route.group(1).toUpperCase(Locale.ROOT) + " " + route.group(2)))
                .as("the routes that this test knows")
                .containsExactlyInAnyOrderElementsOf(Stream.concat(FOR_MARKERS.stream(), FOR_LECTURERS.stream())
                        .toList());
        String studentsSecret = rig.link("one").split("/")[2];
        long before = ledger.actions().lastId();
        for (String route : Stream.of(FOR_MARKERS, FOR_LECTURERS, OTHERS_FOR_LECTURERS)
                .flatMap(List::stream)
                .toList()) {
            assertThat(send(route, "Accept", "*/*").statusCode()).as(route).isEqualTo(401);
            assertThat(send(route, bearer(studentsSecret)).statusCode())
                    .as(route)
                    .isEqualTo(401);
            assertThat(send(route, "X-Remote-User", "marker-a").statusCode())
                    .as(route)
                    .isEqualTo(401);
            assertThat(send(route, bearer(tokenOfA)).statusCode() == 403)
                    .as(route)
                    .isEqualTo(!FOR_MARKERS.contains(route));
        }
        assertThat(ledger.actions().lastId()).isEqualTo(before);
        for (String route : FOR_LECTURERS) {
            assertThat(send(route, bearer(Rig.STAFF_TOKEN)).statusCode())
                    .as(route)
                    .isIn(200, 422);
        }
    }

    @Test
    void aMarkerHasOnlyTheirOwnScriptsAndTheirOwnRound() throws Exception {
        assertThat(save(two, 0, "7", SECRET_OF_B, bearer(tokenOfB)).statusCode())
                .isEqualTo(200);
        assertThat(rig.get(PAGES + "script?s=" + two, bearer(tokenOfA)).statusCode())
                .isEqualTo(404);
        assertThat(save(two, 0, "1", "", bearer(tokenOfA)).statusCode()).isEqualTo(404);
        assertThat(rig.post(PAGES + "hand-marks.csv", "student,task 2\ntwo,1\n", bearer(tokenOfA))
                        .body())
                .contains("Line 2", "not a script that you can mark");
        String groupOfTwo = "group?task=1&signature="
                + scripts.of("two").orElseThrow().mistakes().get("1");
        assertThat(rig.get(PAGES + groupOfTwo, bearer(tokenOfB)).statusCode()).isEqualTo(200);
        assertThat(rig.get(PAGES + groupOfTwo, bearer(tokenOfA)).statusCode()).isEqualTo(404);
        assertThat(rig.post(PAGES + groupOfTwo, "base=0&text=x", bearer(tokenOfA))
                        .statusCode())
                .isEqualTo(404);
        assertNothingOfB("", "hand-marks.csv", "groups", "bank");
        assertThat(rig.get(PAGES, bearer(tokenOfA)).body()).contains(one).doesNotContain(two);

        give("two", "marker-b", "marker-a");
        assertThat(rig.get(PAGES + "script?s=" + two, bearer(tokenOfA)).statusCode())
                .isEqualTo(404);
        assertNothingOfB("", "hand-marks.csv", "script?round=second&s=" + two);
        assertThat(save(two + "&round=second", 0, "3", "From a.", bearer(tokenOfA))
                        .statusCode())
                .isEqualTo(200);
        assertThat(rig.get(PAGES + "script?round=second&s=" + two, bearer(tokenOfB))
                        .statusCode())
                .isEqualTo(404);
        assertThat(rig.get(PAGES + "script?s=" + two, bearer(tokenOfB)).body())
                .contains(SECRET_OF_B)
                .doesNotContain("From a.", "marker-a");

        assertThatThrownBy(() -> give("two", "marker-a", "marker-b")).hasMessageContaining("has begun");
        assertThat(rig.post(PAGES + groupOfTwo, "base=0&text=From+b.", bearer(tokenOfB))
                        .statusCode())
                .isEqualTo(200);
        assertThat(rig.post(PAGES + groupOfTwo, "base=" + ledger.actions().lastId() + "&text=Mine", bearer(tokenOfA))
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void twoPeopleNeverOverwriteEachOtherAndAReleaseClosesTheScript() throws Exception {
        assertThat(save(one, 0, "7", "", bearer(tokenOfA)).statusCode()).isEqualTo(200);
        long base = ledger.actions().lastId();
        HttpResponse<String> late = save(one, 0, "2", "", bearer(Rig.STAFF_TOKEN));
        assertThat(late.statusCode()).isEqualTo(409);
        assertThat(late.body()).startsWith("marker-a has saved");
        assertThat(save(one, base, "11", "", bearer(tokenOfA)).body()).contains("from 0 to 9.5");
        for (String damaged : List.of("", "null", "{}", "{\"tasks\": {\"2\": null}}")) {
            assertThat(rig.post(PAGES + "script?s=" + one, damaged, bearer(tokenOfA))
                            .statusCode())
                    .isEqualTo(400);
        }

        release(true);
        String sample = "do=sample&percent=100&marker=marker-a&marker=marker-b";
        assertThat(rig.post(PAGES + "sharing", sample, bearer(Rig.STAFF_TOKEN)).body())
                .contains("The reason is empty");
        give("one", "marker-a", "marker-b");
        assertThat(save(one, base, "9", "", bearer(tokenOfA)).body()).contains("Ask a lecturer");
        give("one", "marker-a", "");
        assertThat(rig.post(PAGES + "hand-marks.csv", "student,task 2\none,9\n", bearer(tokenOfA))
                        .body())
                .contains("Ask a lecturer");
        assertThat(save(one, base, "9", "", bearer(Rig.STAFF_TOKEN)).body()).contains("Give a reason");
        assertThat(ledger.finalReport("words", "one").orElseThrow().mark()).isEqualByComparingTo("7.5");
    }

    @Test
    void aChangeNeedsTheFormsTokenAndAWithdrawalEndsTheSession() throws Exception {
        String cookie = signIn(tokenOfA);
        String token = formTokenOn(PAGES + "script?s=" + one, "Cookie", cookie);
        String tokenOfAnother = formTokenOn(PAGES + "script?s=" + two, "Cookie", signIn(tokenOfB));
        assertThat(save(one, 0, "7", "", "Cookie", cookie).statusCode()).isEqualTo(403);
        assertThat(save(one, 0, "7", "", "Cookie", cookie, "X-Form-Token", tokenOfAnother)
                        .statusCode())
                .isEqualTo(403);
        assertThat(save(one, 0, "7", "", "Cookie", cookie, "X-Form-Token", token, "Sec-Fetch-Site", "same-site")
                        .statusCode())
                .isEqualTo(403);
        assertThat(save(one, 0, "7", "", "Cookie", cookie, "X-Form-Token", token)
                        .statusCode())
                .isEqualTo(200);
        assertThat(rig.get("/staff/people", "Cookie", cookie.replaceFirst("=\\d+\\.", "="))
                        .statusCode())
                .as("a cookie with no account")
                .isEqualTo(401);
        String ofTheLecturer = signIn(Rig.STAFF_TOKEN);
        for (String route : Stream.of(FOR_MARKERS, FOR_LECTURERS, OTHERS_FOR_LECTURERS)
                .flatMap(List::stream)
                .filter(each -> each.startsWith("POST") && !each.endsWith("retry"))
                .toList()) {
            assertThat(send(route, "Cookie", ofTheLecturer).statusCode())
                    .as(route)
                    .isEqualTo(403);
        }

        new StaffList(ledger).withdraw("Marker-A", LECTURER);
        assertThat(rig.get(PAGES, "Cookie", cookie).statusCode()).isEqualTo(401);
        assertThat(rig.get(PAGES, bearer(tokenOfA)).statusCode()).isEqualTo(401);
        assertThat(ledger.finalReport("words", "one").orElseThrow().mark()).isEqualByComparingTo("7.5");
    }

    @Test
    void aProxysHeaderIsBelievedOnlyFromThatProxyAndOnlyForStaff() throws Exception {
        rig.course("sign-on: {header: X-Remote-User, proxies: [192.0.2.1]}", ASSIGNMENT);
        rig.restart();
        assertThat(rig.get(PAGES, "X-Remote-User", "marker-a", "X-Forwarded-For", "192.0.2.1")
                        .statusCode())
                .isEqualTo(401);

        rig.course("sign-on: {header: X-Remote-User, proxies: [127.0.0.1]}", ASSIGNMENT);
        rig.restart();
        String token = formTokenOn(PAGES + "script?s=" + one, "X-Remote-User", "Marker-A");
        assertThat(rig.get(PAGES, "X-Remote-User", "one").statusCode()).isEqualTo(401);
        assertThat(rig.get(PAGES, "X-Remote-User", "marker-b", "X-Remote-User", "one")
                        .statusCode())
                .isEqualTo(401);
        assertThat(rig.get("/staff/people", "X-Remote-User", "marker-a").statusCode())
                .isEqualTo(403);
        assertThat(save(one, 0, "7", "", "X-Remote-User", "marker-a").statusCode())
                .isEqualTo(403);
        assertThat(save(one, 0, "7", "", "X-Remote-User", "marker-a", "X-Form-Token", token)
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void aLecturerGrantsAnExtensionAndChoosesACommit() throws Exception {
        String late =
                Rig.commitOf(rig.commit("two", "words.scala", "first second", IN_TIME.plus(Duration.ofDays(400))));
        String page = PAGES + "student?id=two";
        assertThat(rig.post(page, "do=commit&commit=" + late, bearer(Rig.STAFF_TOKEN))
                        .body())
                .contains("The reason is empty");
        assertThat(rig.post(page, "do=commit&reason=Agreed.&commit=" + late, bearer(Rig.STAFF_TOKEN))
                        .statusCode())
                .isEqualTo(200);
        assertThat(rig.post(PAGES + "remark", "do=preview", bearer(Rig.STAFF_TOKEN))
                        .statusCode())
                .isEqualTo(200);
        rig.until(() -> rig.asStaff(PAGES + "remark").body().contains("staff chose the commit"));
        assertThat(ledger.finalReport("words", "two").orElseThrow().commit()).isNotEqualTo(late);

        assertThat(rig.post(page, "do=extend&reason=Ill.&until=3", bearer(Rig.STAFF_TOKEN))
                        .statusCode())
                .isEqualTo(200);
        assertThat(rig.asStaff(page).body()).contains("2020-01-22 17:00 UTC (extended)", "by staff token: Ill.");
        assertThat(rig.get(PAGES + "script?s=" + two, bearer(tokenOfB)).body()).doesNotContain("Ill.", "xtended");
    }

    @Test
    void anOldFormPutsNothingBack() throws Exception {
        assertThat(rig.post(PAGES + "sharing", "do=settings&base=0&anonymous=on", bearer(Rig.STAFF_TOKEN))
                        .statusCode())
                .isEqualTo(200);
        assertThat(rig.post(PAGES + "sharing", "do=settings&base=0&tolerance=1", bearer(Rig.STAFF_TOKEN))
                        .statusCode())
                .isEqualTo(409);
        String id = new CommentBank(scripts).add("Name this.", "2", "1", LECTURER);
        String change = "id=" + id + "&base=" + ledger.actions().lastId() + "&task=2&text=Name+it.&deduction=";
        assertThat(rig.post(PAGES + "bank-change", change + "2", bearer(Rig.STAFF_TOKEN))
                        .statusCode())
                .isEqualTo(200);
        assertThat(rig.post(PAGES + "bank-change", change + "1", bearer(Rig.STAFF_TOKEN))
                        .statusCode())
                .isEqualTo(409);
    }

    private void assertNothingOfB(String... pages) throws Exception {
        for (String page : pages) {
            HttpResponse<String> reply = rig.get(PAGES + page, bearer(tokenOfA));
            assertThat(reply.statusCode()).as(page).isEqualTo(200);
            assertThat(reply.body()).as(page).doesNotContain(SECRET_OF_B, "marker-b", ">7<", "\"7\"");
        }
    }

    private String give(String student, String first, String second) {
        Script script = scripts.of(student).orElseThrow();
        new Sharing(scripts).move(script, new Allocation(first, second), LECTURER);
        return script.code();
    }

    private HttpResponse<String> save(String script, long base, String mark, String comment, String... headers)
            throws Exception {
        return rig.post(PAGES + "script?s=" + script, """
                {"base": %d, "work": "", "tasks": {"2": {"chosen": [], "mark": "%s", "comment": "%s"}},
                 "comments": [], "comment": "", "finish": true, "reason": ""}""".formatted(base, mark, comment), headers);
    }

    private HttpResponse<String> send(String route, String... headers) throws Exception {
        String name = route.substring(route.indexOf(' ') + 1);
        String path = (name.startsWith("/") ? name : PAGES + name) + "?s=" + two;
        return route.startsWith("GET") ? rig.get(path, headers) : rig.post(path, "", headers);
    }

    private String signIn(String token) throws Exception {
        return rig.post("/staff/sign-in", "token=" + token, "Content-Type", "application/x-www-form-urlencoded")
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .split(";")[0];
    }

    private String formTokenOn(String page, String... headers) throws Exception {
        return Pattern.compile("name=\"form-token\" value=\"([^\"]+)")
                .matcher(rig.get(page, headers).body())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static String[] bearer(String token) {
        return new String[] {"Authorization", "Bearer " + token};
    }
}
