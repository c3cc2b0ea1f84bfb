package marker.server.review;

import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.course.hand.Hold;
import marker.course.ledger.History;
import marker.course.review.Appeals;
import marker.course.review.Journal;
import marker.course.review.MarkedAssignment;
import marker.course.review.Releasing;
import marker.course.text.Times;

/** For lecturers: the release, the appeals that follow it, and the record of what was decided for the whole class. */
final class ReleasePages {
    private ReleasePages() {}

    static void show(Visit visit) {
        MarkedAssignment assignment = visit.assignment();
        visit.send(
                "release",
                Map.of(
                        "obstacles",
                        releasing(visit).obstacles(),
                        "released",
                        assignment.isReleased(),
                        "held",
                        visit.standing().all(Hold.KIND, assignment.id()).stream()
                                .filter(hold -> hold.content().held())
                                .toList()));
    }

    static Answer change(Visit visit) {
        if (visit.form().text("do").equals("withdraw")) {
            Releasing.withdraw(visit.assignment(), visit.authorWithReason());
            return new Answer("The final reports are hidden from students.", "release");
        }
        Releasing releasing = releasing(visit);
        boolean forced = visit.form().has("force");
        if (!forced && !releasing.obstacles().isEmpty()) {
            throw new BadInputException(releasing.obstacles().get(0).fact()
                    + releasing.obstacles().get(0).remedy() + ", or tick the box to release anyway.");
        }
        return new Answer(
                String.join(" ", releasing.release(forced, forced ? visit.authorWithReason() : visit.author())),
                "release");
    }

    static void appeals(Visit visit) {
        visit.send("appeals", Map.of("cases", new Appeals(visit.assignment()).all(), "zone", visit.zone()));
    }

    static Answer answer(Visit visit) {
        new Appeals(visit.assignment())
                .answer(
                        visit.number("appeal"),
                        visit.number("base"),
                        visit.form().text("text"),
                        visit.form().text("mark"),
                        visit.author());
        return new Answer("The student can now see the answer.", "appeals");
    }

    static void record(Visit visit) {
        MarkedAssignment assignment = visit.assignment();
        ZoneId zone = visit.zone();
        Stream<History.Event> actions = Stream.of(assignment.id(), "")
                .flatMap(id -> Journal.of(assignment.ledger().actions().history(id, "")).stream());
        Stream<History.Event> releases = assignment.ledger().decisions().releases(assignment.id()).stream()
                .map(History::event);
        visit.send(
                "record",
                Map.of(
                        "events",
                        Stream.concat(actions, releases)
                                .sorted(Comparator.comparing(History.Event::at).reversed())
                                .map(event -> List.of(Times.show(event.at(), zone), event.what(), event.detail()))
                                .toList()));
    }

    private static Releasing releasing(Visit visit) {
        return new Releasing(visit.assignment(), () -> visit.workspace().timetable(visit.assignment()), visit.zone());
    }
}
