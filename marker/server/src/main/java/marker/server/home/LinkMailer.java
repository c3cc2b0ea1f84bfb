package marker.server.home;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marker.common.Reasons;
import marker.course.student.StudentId;
import marker.course.text.VisibleText;
import marker.server.mail.MailSettings;
import marker.server.mail.Smtp;
import marker.server.store.Homes;
import marker.server.support.Backoff;
import marker.server.support.Failures;
import marker.server.support.Loop;
import marker.server.watch.CourseInForce;
import marker.server.watch.Enrolled;
import marker.server.watch.EnrolledStudents;
import marker.server.web.Backend;
import marker.server.web.HomeLinks;

/**
 * Sends students their links. A request only leaves an address here. Whether it is a student's is found out later, on a
 * thread that keeps its own time, so neither a reply nor its speed can tell who is enrolled.
 */
final class LinkMailer implements AutoCloseable {
    static final Duration BETWEEN_MAILS = Duration.ofMinutes(5);
    static final int MAILS_A_DAY = 5;

    private static final String SENDING = "Sending links by e-mail";
    private static final int MOST_WAITING = 10_000;
    private static final Duration TICK = Duration.ofMillis(500);
    private static final Duration LONGEST_RETRY = Duration.ofMinutes(10);

    private final Backend backend;
    private final Homes homes;
    private final Set<String> asked = new LinkedHashSet<>();

    /** The address of each student who is owed a mail, in the order of asking. */
    private final Map<StudentId, String> owed = new LinkedHashMap<>();

    private final Loop loop;
    private Instant nextMail = Instant.MIN;
    private int failures;

    LinkMailer(Backend backend) {
        this.backend = backend;
        this.homes = backend.records().store().homes();
        this.loop = new Loop("mail", backend.monitor().log(), backend.clock(), this::step);
    }

    void start() {
        loop.start();
    }

    /** Returns false, whatever the address, if requests are flooding in. */
    synchronized boolean ask(String address) {
        if (asked.size() >= MOST_WAITING) {
            return false;
        }
        asked.add(EnrolledStudents.folded(address));
        return true;
    }

    @Override
    public void close() {
        loop.close();
    }

    private synchronized List<String> takeAsked() {
        List<String> all = List.copyOf(asked);
        asked.clear();
        return all;
    }

    private Duration step() {
        CourseInForce course = backend.course().get();
        Instant now = backend.clock().instant();
        for (String address : takeAsked()) {
            course.students()
                    .withAddress(address)
                    .filter(student -> isWithinLimits(student.id(), now))
                    .ifPresent(student -> owed.putIfAbsent(student.id(), address));
        }
        MailSettings settings = course.settings().mail();
        if (settings == null || owed.isEmpty() || now.isBefore(nextMail)) {
            return TICK;
        }
        StudentId id = owed.keySet().iterator().next();
        String address = requireNonNull(owed.remove(id));
        // The roster may have changed while the mail waited.
        course.students().withAddress(address).ifPresent(student -> send(settings, course, student, address));
        return Collections.min(List.of(TICK, gap(settings)));
    }

    private boolean isWithinLimits(StudentId student, Instant now) {
        return homes.mailsSince(student, now.minus(BETWEEN_MAILS)) == 0
                && homes.mailsSince(student, now.minus(Duration.ofDays(1))) < MAILS_A_DAY;
    }

    private void send(MailSettings settings, CourseInForce course, Enrolled student, String asked) {
        // Never the text that was typed, which may differ from the roster's in more than the case of ASCII letters.
        String address = student.byAssignment().values().stream()
                .map(EnrolledStudents::addressOf)
                .filter(own -> EnrolledStudents.folded(own).equals(asked))
                .findFirst()
                .orElseThrow();
        String own = "Sending the link of " + student.id();
        Failures report = backend.monitor().failures();
        Instant now = backend.clock().instant();
        nextMail = now.plus(gap(settings));
        try {
            new Smtp(settings, backend.environment())
                    .send(address, "Your link for coursework", textFor(course, student));
            homes.mailed(student.id(), now);
            failures = 0;
            report.clear(SENDING);
            report.clear(own);
            backend.monitor().log().info("Sent " + student.id() + " their link.");
        } catch (Smtp.NotSent e) {
            if (e.addressIsBad()) {
                homes.mailed(student.id(), now);
                report.report(own, Reasons.of(e));
            } else {
                owed.put(student.id(), asked);
                nextMail = now.plus(Backoff.after(++failures + 2, LONGEST_RETRY));
                report.report(SENDING, Reasons.of(e) + " It will be tried again.");
            }
        }
    }

    private static Duration gap(MailSettings settings) {
        return Duration.ofMinutes(1).dividedBy(settings.perMinute());
    }

    private String textFor(CourseInForce course, Enrolled student) {
        List<String> titles = course.assignments().stream()
                .filter(assignment -> student.in(assignment).isPresent())
                .map(assignment -> VisibleText.oneLine(assignment.title()))
                .toList();
        return """
                This is the link to your home page for coursework (%s):

                %s

                Keep it to yourself. Anybody who has it can see your marks, and hand in work in your name.

                If you did not ask for this message, you need do nothing. The link was sent only to you.
                """.formatted(Reasons.some(titles), new HomeLinks(backend).addressOf(student));
    }
}
