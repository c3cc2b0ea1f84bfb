package marker.server.home;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Optional;
import marker.course.deadline.LateDays;
import marker.course.deadline.Member;
import marker.course.html.PageText;
import marker.server.store.Links;
import marker.server.watch.AssignedRepository;
import marker.server.watch.EnrolledStudents;
import marker.server.watch.ServedAssignment;
import marker.server.watch.StudentFiles;
import marker.server.web.Backend;
import marker.server.web.Reader;

/** One student's part in one assignment. Every page about an assignment starts from here, so none can reach another's. */
record Work(Visitor visitor, ServedAssignment assignment, Member member) {

    static Work of(Visitor visitor, Context context) {
        return visitor.course()
                .assignment(context.pathParam("assignment"))
                .flatMap(assignment -> of(visitor, assignment))
                .orElseThrow(NotFoundResponse::new);
    }

    static Optional<Work> of(Visitor visitor, ServedAssignment assignment) {
        return visitor.memberIn(assignment).map(member -> new Work(visitor, assignment, member));
    }

    AssignedRepository assigned() {
        return visitor.course().assignedTo(assignment, member);
    }

    /** To the page with their feedback and their final report. */
    Links.Link link(Backend backend) {
        return backend.records().linkRules().own(visitor.course(), assigned(), member.id());
    }

    /** It decides, as for that page, whether they may see a final mark. */
    Reader reader(Backend backend) {
        return Reader.of(link(backend).token(), backend);
    }

    LateDays lateDays() {
        EnrolledStudents all = visitor.course().students();
        return new LateDays(assignment.timetable(), (other, student) -> all.idIn(other, assignment.id(), student));
    }

    StudentFiles files(Backend backend) {
        return new StudentFiles(visitor.course().course(), assignment, backend.out());
    }

    /** From the home page. */
    String path() {
        return "work/" + PageText.inAddress(assignment.id()) + "/";
    }

    String anchor() {
        return "work-" + visitor.course().assignments().indexOf(assignment);
    }
}
