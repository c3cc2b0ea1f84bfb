package marker.server.home;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import marker.course.ledger.Push;
import marker.course.text.VisibleText;
import marker.server.page.Frame;
import marker.server.page.LiveState;
import marker.server.page.Replies;
import marker.server.store.Job;
import marker.server.upload.Receipt;
import marker.server.upload.Upload;
import marker.server.upload.UploadReceiver;
import marker.server.upload.UploadRefused;
import marker.server.upload.UploadStore;
import marker.server.watch.AssignedRepository;
import marker.server.web.Backend;
import marker.server.web.HandingIn;
import marker.server.web.QueueLine;
import marker.server.web.Reader;
import marker.server.web.ReaderDeadlines;
import marker.server.web.StudentView.Fact;
import marker.server.web.StudentView.Link;
import org.apache.commons.io.IOUtils;

/** Takes an upload, and shows its receipt. The receipt is read back from the disk, so there is none for work that is not there. */
final class UploadPages {
    private static final long MOST_BYTES_IGNORED = 1L << 30;

    private final Backend backend;
    private final UploadStore uploads;
    private final UploadReceiver receiver;

    UploadPages(Backend backend, UploadStore uploads, UploadReceiver receiver) {
        this.backend = backend;
        this.uploads = uploads;
        this.receiver = receiver;
    }

    void upload(Work work, Context context) throws IOException {
        AssignedRepository assigned = uploaded(work);
        try {
            Upload upload = receiver.receive(
                    assigned,
                    work.member().id(),
                    new UploadReceiver.Request(
                            context.contentType(),
                            context.req().getContentLengthLong(),
                            context.req().getInputStream()));
            backend.monitor().metrics().upload("stored");
            context.header(
                    "Location",
                    HomeFrame.root(context) + work.visitor().path() + work.path() + "uploads/" + upload.commit() + "/");
            Replies.text(context, 303, inWords(work, upload));
        } catch (UploadRefused refusal) {
            backend.monitor().metrics().upload(refusal.status() < 500 ? "refused" : "failed");
            backend.monitor()
                    .log()
                    .info("Refused an upload of " + work.assignment().id() + " by "
                            + work.member().id() + ". " + refusal.getMessage());
            HomeFrame.refuse(
                    context,
                    refusal.status(),
                    "This upload was not handed in",
                    List.of(String.valueOf(refusal.getMessage()), whatStands(work)),
                    HomeFrame.backTo(work, context));
            sendBeforeTheRest(context);
        }
    }

    void receipt(Work work, Context context) throws IOException {
        Upload upload = find(work, context);
        Reader reader = work.reader(backend);
        Receipt receipt = upload.receipt();
        Optional<Job> job = jobOf(reader, upload.commit());
        List<Push> all = uploads.of(work.assigned());
        boolean newer = !upload.commit().equals(all.get(all.size() - 1).commit());
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact(
                        "Received",
                        work.visitor().course().show(receipt.time()),
                        new ReaderDeadlines(reader, backend.records().ledger().decisions())
                                .tags(upload.commit(), receipt.time())),
                new Fact("From", receipt.student(), List.of())));
        job.ifPresent(known -> facts.add(new Fact("Feedback", WorkCard.outcomeOf(known), List.of())));
        String report = HomeFrame.root(context) + work.link(backend).path();
        Link feedback = job.map(known -> new Link("See the feedback", report + "?push=" + known.id()))
                .or(() -> reader.history().stream()
                        .findFirst()
                        .map(other -> new Link("See your latest feedback", report + "?push=" + other.id())))
                .orElse(null);
        ReceiptView view = new ReceiptView(
                work.assignment().title(),
                HandingIn.UPLOADS.name(upload.commit()),
                receipt,
                facts,
                newer,
                stateOf(reader, job),
                HomeFrame.backTo(work, context),
                feedback);
        Replies.page(context, Frame.render("receipt.jte", Map.of("view", view, "frame", HomeFrame.LIVE)));
    }

    void state(Work work, Context context) {
        Reader reader = work.reader(backend);
        context.json(stateOf(reader, jobOf(reader, context.pathParam("commit"))));
    }

    void file(Work work, Context context) throws IOException {
        Upload upload = find(work, context);
        String number = context.pathParam("number");
        if (!number.matches("\\d{1,6}")
                || Integer.parseInt(number) >= upload.receipt().files().size()) {
            throw new NotFoundResponse();
        }
        Receipt.Item file = upload.receipt().files().get(Integer.parseInt(number));
        Downloads.attach(context, file.path().substring(file.path().lastIndexOf('/') + 1))
                .result(uploads.read(work.assigned(), upload, file));
    }

    private LiveState stateOf(Reader reader, Optional<Job> job) {
        String version = job.map(known -> known.id() + " " + known.state()).orElse("none");
        return job.filter(known -> known.state() == Job.State.WAITING)
                .map(waiting -> QueueLine.of(waiting, backend.pipeline().queue(), reader.course()))
                .map(line -> new LiveState(version, line.text(), line.busy()))
                .orElse(new LiveState(version, "", false));
    }

    private static Optional<Job> jobOf(Reader reader, String commit) {
        return reader.history().stream()
                .filter(job -> job.commit().equals(commit))
                .findFirst();
    }

    private Upload find(Work work, Context context) throws IOException {
        return uploads.find(uploaded(work), context.pathParam("commit")).orElseThrow(NotFoundResponse::new);
    }

    private static AssignedRepository uploaded(Work work) {
        return Optional.of(work.assigned())
                .filter(AssignedRepository::isUploaded)
                .orElseThrow(NotFoundResponse::new);
    }

    private String whatStands(Work work) {
        return uploads.of(work.assigned()).stream()
                .reduce((earlier, later) -> later)
                .map(last -> "Your upload of " + work.visitor().course().show(last.at()) + " still stands.")
                .orElse("You have not handed anything in yet.");
    }

    /** For a script, which may not follow the redirect. */
    private static String inWords(Work work, Upload upload) {
        Receipt receipt = upload.receipt();
        return Stream.of(
                        Stream.of(
                                HandingIn.UPLOADS.name(upload.commit()) + " was received at "
                                        + work.visitor().course().show(receipt.time()) + ".",
                                "Digest: " + receipt.digest()),
                        receipt.files().stream().map(file -> file.sha256() + "  " + file.path()),
                        receipt.warnings().stream().map(warning -> "Warning: " + warning))
                .flatMap(lines -> lines)
                .map(VisibleText::oneLine)
                .collect(joining("\n"));
    }

    /** Answers at once, and then lets the body go by, since a browser reads nothing until it has sent it all. */
    private static void sendBeforeTheRest(Context context) {
        try {
            byte[] reply = requireNonNull(context.resultInputStream()).readAllBytes();
            context.res().setContentLength(reply.length);
            context.res().getOutputStream().write(reply);
            context.res().flushBuffer();
            IOUtils.skip(context.req().getInputStream(), MOST_BYTES_IGNORED);
        } catch (IOException senderHasStopped) {
            // It has its answer, or wants none.
        }
    }
}
