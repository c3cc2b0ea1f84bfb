package marker.course.distribute;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import marker.course.coursefile.CourseAssignment;
import marker.course.git.RemoteAddress;
import marker.course.handout.HandedOut;
import marker.course.handout.Handouts;
import marker.course.handout.MadeRepository;
import marker.course.hosting.HostException;
import marker.course.hosting.RepositoryHost.Proposal;
import marker.course.hosting.RepositoryHost.Repository;
import marker.course.hosting.Webhook;
import org.jspecify.annotations.Nullable;

/** Brings one repository up to date. Each step is recorded once it is done, and does no harm if it is repeated. */
record RepositoryMaker(
        CourseAssignment assignment,
        Grants grants,
        String site,
        KitVersions kit,
        @Nullable Webhook webhook) {

    private static final String USUAL_BRANCH = "main";

    /** Empty only in a dry run, for one that is yet to be made. */
    Optional<Repository> update(Recipient recipient, Steps steps) throws IOException, Refused {
        Optional<MadeRepository> known = records().repository(assignment.id(), recipient.owner());
        if (known.isEmpty() && steps.isDryRun()) {
            Optional<Repository> namesake = namesake(recipient);
            if (namesake.isPresent()) {
                requireOurs(namesake.get(), recipient);
            }
            steps.take("create, with the kit" + (webhook == null ? "" : " and a webhook"), () -> {});
            return Optional.empty();
        }
        if (known.isPresent() && !known.get().site().equals(site)) {
            throw new Refused("Its repository is on " + known.get().site() + ", and the course file now names " + site
                    + ". Correct the course file, or make another with `--forget-repository`.");
        }
        Repository repository = known.isPresent() ? grants.find(known.get()) : create(recipient, steps);
        MadeRepository made =
                records().repository(assignment.id(), recipient.owner()).orElseThrow();
        if (!made.address().equals(repository.cloneUrl())) {
            steps.take("follow it from " + made.address(), () -> record(made.at(repository.cloneUrl())));
        }
        fill(made.at(repository.cloneUrl()), repository, recipient, steps);
        return Optional.of(repository);
    }

    private Repository create(Recipient recipient, Steps steps) throws IOException, Refused {
        grants.pace().await();
        Repository repository;
        try {
            repository = grants.host().create(recipient.name(), description(recipient), branch());
        } catch (HostException e) {
            // After a lost answer or a killed run, the name is taken by the very repository that was wanted.
            repository = (e.isTemporary() ? Optional.<Repository>empty() : namesake(recipient)).orElseThrow(() -> e);
        }
        requireOurs(repository, recipient);
        MadeRepository made = new MadeRepository(
                recipient.owner(), site, repository.id(), repository.cloneUrl(), repository.cloneUrl(), 0, "", false);
        steps.take("create", () -> record(made));
        return repository.isPrivate() ? repository : grants.find(made);
    }

    private void fill(MadeRepository made, Repository repository, Recipient recipient, Steps steps)
            throws IOException, Refused {
        RemoteAddress address = RemoteAddress.parse(repository.cloneUrl(), Path.of(""));
        if (made.version() == 0) {
            steps.take("push the kit", () -> {
                grants.host().open(repository, branch());
                if (!kit.push(address, branch())) {
                    throw new Refused("Somebody pushed to " + repository.path()
                            + " before it had the kit. Delete it, and make" + " another with `--forget-repository`.");
                }
            });
        }
        String wanted = webhook == null ? made.webhook() : webhook.address() + " " + kit.digestOf(webhook.secret());
        if (webhook != null && !wanted.equals(made.webhook())) {
            Webhook given = webhook;
            steps.take("set the webhook", () -> {
                grants.pace().await();
                grants.host()
                        .setWebhook(
                                repository,
                                given,
                                made.webhook().isEmpty()
                                        ? given.address()
                                        : made.webhook().split(" ", 2)[0]);
            });
        }
        if (made.version() > 0 && made.version() < kit.version()) {
            steps.quietly(() -> record(made.with(made.version(), wanted)));
            correct(repository, address, recipient, steps);
        }
        steps.quietly(() -> record(made.with(kit.version(), wanted)));
    }

    /**
     * The marked branch is never moved under a student, even if they have not pushed yet: their own push would then be
     * rejected, perhaps at the deadline.
     */
    private void correct(Repository repository, RemoteAddress address, Recipient recipient, Steps steps)
            throws IOException, Refused {
        String into = assignment.branch() == null && !repository.defaultBranch().isEmpty()
                ? repository.defaultBranch()
                : branch();
        String branch = Handouts.BRANCH + kit.version();
        steps.take("offer the correction as " + branch, () -> {
            if (!kit.push(address, branch)) {
                throw new Refused(repository.path() + " already has a branch " + branch
                        + " with other commits on it, which was left alone." + " Ask " + recipient.owner()
                        + " to rename it.");
            }
            grants.pace().await();
            grants.host().propose(repository, new Proposal(branch, into, kit.title(), """
                    Staff have corrected the files that you were given. Nothing on `%1$s` has been changed.

                    Merge this request and then run `git pull`. Or commit your work, and run:

                        git pull --no-rebase origin %2$s

                    Git keeps your own changes, and asks you to choose wherever you changed the same lines.
                    """.formatted(into, branch)));
        });
    }

    /** A host also answers to the name that a repository used to have, though that name is free. */
    private Optional<Repository> namesake(Recipient recipient) throws HostException {
        return grants.host()
                .repository(recipient.name())
                .filter(found -> found.path().toLowerCase(Locale.ROOT).endsWith("/" + recipient.name()));
    }

    private void requireOurs(Repository repository, Recipient recipient) throws Refused {
        if (!repository.description().equals(description(recipient))) {
            throw new Refused(repository.path() + " exists, but this course's ledger did not make it for "
                    + recipient.owner() + ", so nobody was given it. "
                    + (repository.description().startsWith(purpose())
                            ? "It may hold work. If it is this year's, give the output folder that it was made with, by --out. If not, choose"
                            : "Rename it, or choose")
                    + " another `name` under `distribute`.");
        }
    }

    private String description(Recipient recipient) {
        return purpose() + kit.digestOf(recipient.owner());
    }

    private String purpose() {
        return "Coursework " + Destination.plain(assignment.id()) + ", reference ";
    }

    private String branch() {
        return requireNonNullElse(assignment.branch(), USUAL_BRANCH);
    }

    private void record(MadeRepository made) {
        records().record(assignment.id(), made, grants.author());
    }

    private HandedOut records() {
        return grants.records();
    }
}
