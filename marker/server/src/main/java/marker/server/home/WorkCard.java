package marker.server.home;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.course.coursefile.Brief;
import marker.course.deadline.Due;
import marker.course.deadline.LateDays;
import marker.course.ledger.Push;
import marker.course.report.Marks;
import marker.course.student.StudentId;
import marker.course.text.Wording;
import marker.server.store.Job;
import marker.server.upload.FileCheck;
import marker.server.upload.UploadLimits;
import marker.server.upload.UploadStore;
import marker.server.web.Backend;
import marker.server.web.HandingIn;
import marker.server.web.Reader;
import marker.server.web.ReaderDeadlines;
import marker.server.web.StudentAppeals;
import marker.server.web.StudentView.Fact;
import marker.server.web.StudentView.Link;
import marker.server.web.StudentView.Tag;

/** Words what a home page shows of one assignment, at one moment. */
final class WorkCard {
    private final Work work;
    private final Backend backend;
    private final UploadStore uploads;
    private final Reader reader;
    private final ReaderDeadlines deadlines;
    private final Instant now;

    WorkCard(Work work, Backend backend, UploadStore uploads) {
        this.work = work;
        this.backend = backend;
        this.uploads = uploads;
        this.reader = work.reader(backend);
        this.deadlines = new ReaderDeadlines(reader, backend.records().ledger().decisions());
        this.now = backend.clock().instant();
    }

    HomeView.Card view(RepositoryLinks repositories) throws IOException {
        List<Push> sent = new ArrayList<>(work.assigned().isUploaded() ? uploads.of(work.assigned()) : List.of());
        Collections.reverse(sent);
        List<String> notices = new ArrayList<>();
        if (!reader.notice().isEmpty()) {
            notices.add(reader.notice());
        }
        if (!sent.isEmpty() && !reader.seesFinal()) {
            uploads.find(work.assigned(), String.valueOf(sent.get(0).commit()))
                    .ifPresent(latest -> latest.receipt()
                            .warnings()
                            .forEach(warning -> notices.add("In your latest upload: " + warning)));
        }
        return new HomeView.Card(
                work.anchor(),
                work.assignment().title(),
                finalMark(),
                links(),
                facts(sent),
                notices,
                reader.handingIn() == HandingIn.PUSHES
                        ? repositories
                                .offerFor(work.visitor(), work.assignment())
                                .orElse(null)
                        : null,
                reader.handingIn() == HandingIn.UPLOADS ? uploadForm(sent) : null,
                work.assignment().setting().lateDays().most() > 0 && !reader.seesFinal() ? lateDayForm() : null);
    }

    /** Such as "3 / 4 on the visible checks". */
    static String outcomeOf(Job job) {
        return switch (job.state()) {
            case WAITING -> "Not marked yet";
            case REPLACED -> "Replaced by newer work before it was marked";
            case FAILED -> "It could not be marked. This is not a zero, and staff can see the reason";
            case MARKED ->
                job.mark() == null
                        ? "Nothing to mark was found"
                        : Marks.text(job.mark()) + " / " + Marks.text(job.outOf()) + " on the visible checks";
        };
    }

    private String finalMark() {
        if (!reader.seesFinal()) {
            return "";
        }
        return backend.records()
                .ledger()
                .finalReport(work.assignment().id(), work.member().id().text())
                .filter(report -> report.mark() != null)
                .map(report -> Marks.text(report.mark()) + " / " + Marks.text(report.outOf()))
                .orElse("Not ready");
    }

    private List<Link> links() {
        List<Link> links = new ArrayList<>();
        if (reader.seesFinal() || !reader.history().isEmpty()) {
            links.add(new Link(
                    reader.seesFinal() ? "Final report" : "Feedback",
                    "../../" + work.link(backend).path()));
        }
        Brief brief = work.assignment().setting().brief();
        if (brief != null) {
            links.add(new Link(
                    "Brief",
                    brief.address() == null
                            ? work.path() + "brief"
                            : brief.address().toString()));
        }
        if (work.files(backend).hasKit()) {
            links.add(new Link("Kit (zip)", work.path() + "kit.zip"));
        }
        return links;
    }

    private List<Fact> facts(List<Push> sent) {
        List<Fact> facts = new ArrayList<>(deadlines.facts(now));
        StudentAppeals.of(reader, backend.records().ledger())
                .map(StudentAppeals::inBrief)
                .filter(sentences -> !sentences.isEmpty())
                .ifPresent(sentences -> facts.add(
                        new Fact("Appeals", String.join(" ", sentences) + " See your final report.", List.of())));
        if (!work.member().group().isEmpty()) {
            facts.add(new Fact(
                    "Group", work.member().group().stream().map(StudentId::text).collect(joining(", ")), List.of()));
        }
        if (reader.handingIn() == HandingIn.ELSEWHERE && !reader.seesFinal()) {
            facts.add(new Fact(
                    "Handing in", "Not on this page. Your mark will appear here when it is released.", List.of()));
        } else if (reader.handingIn() == HandingIn.UPLOADS) {
            facts.add(
                    sent.isEmpty()
                            ? new Fact("Latest upload", "None yet", List.of())
                            : new Fact("Latest upload", show(sent.get(0).at()), tagsOf(sent.get(0))));
        }
        if (!reader.seesFinal()) {
            reader.history().stream()
                    .findFirst()
                    .ifPresent(job -> facts.add(new Fact("Latest feedback", outcomeOf(job), List.of())));
        }
        return facts;
    }

    private HomeView.UploadForm uploadForm(List<Push> sent) {
        List<String> expected = FileCheck.expectedBy(work.assignment().scheme().assignment());
        boolean late = dues().stream().anyMatch(due -> due.daysLate(now) > 0);
        return new HomeView.UploadForm(
                work.visitor().action(work.path() + "uploads"),
                expected.isEmpty() ? "" : "Hand in " + String.join(", ", expected) + ".",
                UploadLimits.of(work.assignment()),
                late ? deadlines.tags("", now) : List.of(),
                sent.stream()
                        .map(push -> new HomeView.Row(
                                HandingIn.UPLOADS.name(String.valueOf(push.commit())),
                                work.path() + "uploads/" + push.commit() + "/",
                                show(push.at()),
                                tagsOf(push)))
                        .toList());
    }

    private HomeView.LateDayForm lateDayForm() {
        LateDays.Balance balance = work.lateDays().balance(work.member());
        List<HomeView.Choice> choices = Stream.concat(
                        IntStream.rangeClosed(-balance.canTakeBack(), 0).boxed(), balance.canSpend().stream())
                .map(more -> new HomeView.Choice(
                        balance.spent() + more, Wording.count(balance.spent() + more, "late day") + dueWith(more)))
                .toList();
        String terms = "Each moves your deadline by a day"
                + (work.member().group().isEmpty() ? "" : ", and costs every member of your group one")
                + ". You can take a day back until it has begun.";
        return new HomeView.LateDayForm(
                work.visitor().action(work.path() + "late-days"),
                "You have spent " + Wording.count(balance.spent(), "late day") + " here, and have " + balance.left()
                        + " left. " + (choices.size() > 1 ? terms : balance.whyNot()),
                balance.spent(),
                choices.size() > 1 ? choices : List.of());
    }

    private String dueWith(int more) {
        List<Due> dues = dues();
        return dues.size() == 1
                ? ": due " + show(dues.get(0).time().plusDays(more).toInstant())
                : "";
    }

    private List<Due> dues() {
        return work.assignment().timetable().of(work.member());
    }

    private List<Tag> tagsOf(Push upload) {
        return deadlines.tags(String.valueOf(upload.commit()), upload.at());
    }

    private String show(Instant time) {
        return work.visitor().course().show(time);
    }
}
