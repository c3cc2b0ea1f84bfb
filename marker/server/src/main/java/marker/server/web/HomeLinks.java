package marker.server.web;

import static java.util.stream.Collectors.joining;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marker.course.action.Author;
import marker.course.action.Scope;
import marker.course.deadline.Member;
import marker.course.hand.LinksReplaced;
import marker.course.roster.Detail;
import marker.course.summary.MarksCsv;
import marker.server.page.Form;
import marker.server.page.Frame;
import marker.server.page.Replies;
import marker.server.staff.StaffMember;
import marker.server.store.Homes;
import marker.server.watch.Enrolled;

/** For staff: the links to the students' home pages. The caller has checked who is asking. */
public final class HomeLinks {
    private final Backend backend;

    public HomeLinks(Backend backend) {
        this.backend = backend;
    }

    /** One row for each student, with what a mail merge needs. */
    public void csv(Context context) {
        List<Enrolled> students = backend.course().get().students().all();
        String text = "student,name,email,link\n"
                + backend.records()
                        .store()
                        .atomically(() -> students.stream()
                                .map(student -> Stream.of(
                                                student.id().text(),
                                                student.detail(Detail.NAME),
                                                student.detail(Detail.EMAIL))
                                        .map(MarksCsv::text)
                                        .collect(joining(",", "", "," + addressOf(student) + "\n")))
                                .collect(joining()));
        Replies.csv(context, text);
    }

    /** Takes the form field `student`, ends that student's links, and shows the new one. */
    public void replace(Context context) {
        String name = Form.of(context).text("student");
        Enrolled student = backend.course()
                .get()
                .students()
                .named(name)
                .orElseThrow(() -> new BadRequestResponse("The course has no student `" + name
                        + "`. No link was replaced. Give the student's id or e-mail address."));
        student.ids().forEach(backend.records().store().homes()::revoke);
        Author author = new Author(StaffMember.of(context).name(), "");
        student.byAssignment().values().stream()
                .map(Member::id)
                .distinct()
                .forEach(id -> backend.records()
                        .ledger()
                        .actions()
                        .record(LinksReplaced.KIND, Scope.of("", id.text()), new LinksReplaced(true), author));
        backend.monitor().log().info("Replaced the links of " + student.id() + ".");
        Replies.page(
                context,
                Frame.render(
                        "replacedLink.jte",
                        Map.of("frame", Frame.PLAIN, "student", student.id().toString(), "link", addressOf(student))));
    }

    public String addressOf(Enrolled student) {
        return backend.publicAddress().get() + "/"
                + Homes.path(backend.records().store().homes().tokenOf(student.id()));
    }
}
