package marker.server.review;

import static marker.course.review.StaffList.Role.LECTURER;
import static marker.course.review.StaffList.Role.MARKER;

import io.javalin.config.RoutesConfig;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.html.PageText;
import marker.course.review.StaffList;
import marker.server.staff.StaffSessions;

/** The addresses of the marking pages, each with the role that it needs. All of one assignment's lie in one folder. */
public final class ReviewRoutes implements AutoCloseable {
    private static final String OF_AN_ASSIGNMENT = "/staff/marking/{assignment}/";

    private final OpenAssignments open;
    private final StaffSessions sessions;
    private final RemarkPage remarks = new RemarkPage();

    @FunctionalInterface
    private interface Page {
        void show(Visit visit) throws IOException;
    }

    @FunctionalInterface
    private interface Change {
        Answer make(Visit visit) throws IOException;
    }

    public ReviewRoutes(OpenAssignments open, StaffSessions sessions) {
        this.open = open;
        this.sessions = sessions;
    }

    public void addTo(RoutesConfig routes) {
        CoursePages course = new CoursePages(open);
        routes.get(
                "/staff/marking/",
                sessions.guarding(MARKER, context -> inFolder(context, "marking", () -> course.assignments(context))));
        routes.get("/staff/people", sessions.guarding(LECTURER, course::people));
        routes.post(
                "/staff/people",
                sessions.guarding(LECTURER, context -> ReviewPage.answer(context, () -> course.changePeople(context))));
        routes.get("/staff/final/{file}", sessions.guarding(LECTURER, course::gradebook));

        get(
                routes,
                "",
                MARKER,
                visit -> inFolder(
                        visit.context(), PageText.inAddress(visit.assignment().id()), () -> ScriptList.show(visit)));
        get(routes, "hand-marks.csv", MARKER, ScriptList::export);
        post(routes, "hand-marks.csv", MARKER, ScriptList::importTable);
        get(routes, "next", MARKER, ScriptList::goOn);
        get(routes, "script", MARKER, MarkingPage::show);
        get(routes, "progress", MARKER, ScriptList::progress);
        routes.post(
                OF_AN_ASSIGNMENT + "script", sessions.guarding(MARKER, context -> MarkingPage.save(visitOf(context))));
        get(routes, "groups", MARKER, GroupPages::list);
        get(routes, "group", MARKER, GroupPages::show);
        post(routes, "group", MARKER, GroupPages::write);
        get(routes, "bank", MARKER, BankPage::show);
        post(routes, "bank", MARKER, BankPage::add);
        post(routes, "bank-change", LECTURER, BankPage::change);
        get(routes, "sharing", LECTURER, SharingPages::show);
        post(routes, "sharing", LECTURER, SharingPages::change);
        get(routes, "moderation", LECTURER, SharingPages::moderation);
        get(routes, "settle", LECTURER, SharingPages::differences);
        post(routes, "settle", LECTURER, SharingPages::settle);
        get(routes, "student", LECTURER, DecisionPage::show);
        post(routes, "student", LECTURER, DecisionPage::decide);
        get(routes, "remark", LECTURER, remarks::show);
        post(routes, "remark", LECTURER, remarks::start);
        get(routes, "release", LECTURER, ReleasePages::show);
        post(routes, "release", LECTURER, ReleasePages::change);
        get(routes, "appeals", LECTURER, ReleasePages::appeals);
        post(routes, "appeals", LECTURER, ReleasePages::answer);
        get(routes, "record", LECTURER, ReleasePages::record);
    }

    @Override
    public void close() {
        remarks.close();
        open.close();
    }

    private void get(RoutesConfig routes, String name, StaffList.Role role, Page page) {
        routes.get(OF_AN_ASSIGNMENT + name, sessions.guarding(role, context -> {
            try {
                page.show(visitOf(context));
            } catch (BadInputException | MarkingException e) {
                throw new ConflictResponse(Reasons.of(e));
            }
        }));
    }

    private void post(RoutesConfig routes, String name, StaffList.Role role, Change change) {
        routes.post(
                OF_AN_ASSIGNMENT + name,
                sessions.guarding(role, context -> ReviewPage.answer(context, () -> change.make(visitOf(context)))));
    }

    private Visit visitOf(Context context) {
        return open.visit(context, context.pathParam("assignment")).orElseThrow(NotFoundResponse::new);
    }

    /** The page's links are relative, so its address must end in a slash. */
    private static void inFolder(Context context, String name, Runnable page) {
        if (context.path().endsWith("/")) {
            page.run();
        } else {
            context.redirect(name + "/");
        }
    }
}
