package marker.course.distribute;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.LockFile;
import marker.common.Reasons;
import marker.course.action.Author;
import marker.course.batch.CohortRun;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.git.KitHistory;
import marker.course.handout.HandedOut;
import marker.course.handout.MadeRepository;
import marker.course.hosting.HostException;
import marker.course.hosting.RepositoryHost.Readers;
import marker.course.hosting.Webhook;
import marker.course.ledger.Ledger;
import marker.course.roster.Detail;
import marker.course.roster.Roster;
import marker.course.student.StudentId;
import org.jspecify.annotations.Nullable;

/** One run of {@code marker distribute}. It checks all that it can before it changes anything. */
public record Distribution(
        Course course, Ledger ledger, HostConnection connection, Pace pace, Options options, Listener listener) {

    /**
     * What staff have asked for.
     *
     * @param webhook null if the course has no server
     * @param move whether students may lose access to a repository that the roster no longer gives them
     * @param forgetAccounts students who are to connect another account
     * @param forgetRepositories students who are to get a new repository, in place of one that is gone
     */
    public record Options(
            @Nullable Webhook webhook,
            boolean dryRun,
            boolean move,
            List<String> forgetAccounts,
            List<String> forgetRepositories,
            Author author) {}

    /**
     * How far one assignment has got.
     *
     * @param ready how many of the {@code wanted} repositories have the kit
     * @param stop why the run ended early; null if it did not
     */
    public record Outcome(
            String assignment,
            int wanted,
            int ready,
            int changed,
            List<StudentId> withoutAccount,
            List<StudentId> invited,
            @Nullable String stop) {}

    public interface Listener {
        /** In a dry run, the steps are those that would be taken. */
        void changed(String repository, List<String> steps);

        void note(String text);

        /** Something was left undone, and staff must act. */
        void problem(String text);

        void finished(Outcome outcome);
    }

    private record Plan(
            CourseAssignment assignment, Destination destination, Roster roster, List<KitHistory.File> kit) {}

    /** A fault that concerns the whole course is a {@link BadInputException}. */
    public void run(List<CourseAssignment> chosen) {
        List<Plan> plans = chosen.stream()
                .map(assignment -> new Plan(
                        assignment,
                        Destination.of(assignment).orElseThrow(),
                        Usernames.rosterOf(assignment),
                        KitFolder.read(course, assignment)))
                .toList();
        Map<StudentId, String> usernames = Usernames.of(course, connection.address());
        if (!connection.hasCredentials()) {
            throw new BadInputException(
                    "Set " + connection.address().tokenVariable() + " to a token that may make repositories in "
                            + plans.get(0).destination().organisation() + ".");
        }
        try {
            Path folder = Files.createDirectories(
                    CohortRun.workFolder(ledger.folder()).resolve("handouts"));
            LockFile lock = LockFile.tryToTake(folder, "lock")
                    .orElseThrow(() -> new BadInputException(
                            "Another `marker distribute` is using " + ledger.folder() + ". Wait for it to end."));
            try (lock) {
                Accounts accounts = checkedAccounts(plans, usernames);
                for (Plan plan : plans) {
                    Outcome outcome = handOut(plan, accounts, folder);
                    listener.finished(outcome);
                    if (outcome.stop() != null) {
                        return;
                    }
                }
            }
        } catch (HostException e) {
            throw new BadInputException(Reasons.of(e) + " Nothing was handed out.", e);
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot write to " + ledger.folder() + " (" + Reasons.of(e) + "); choose another folder with --out",
                    e);
        }
    }

    /** Why students could read each other's work there. {@code accounts} gives each student's name by their account's id. */
    public static Optional<String> exposure(Readers readers, Map<Long, String> accounts) {
        List<String> students = readers.accounts().stream()
                .flatMap(id -> Stream.ofNullable(accounts.get(id)))
                .sorted()
                .toList();
        return Optional.ofNullable(readers.ifAllMembers())
                .or(() -> students.isEmpty()
                        ? Optional.empty()
                        : Optional.of("These can read all its repositories: " + Reasons.some(students)
                                + ". Take them out of the organisation, or out of the roster if they are staff."));
    }

    private Accounts checkedAccounts(List<Plan> plans, Map<StudentId, String> usernames) throws HostException {
        Map<String, Readers> readers = new LinkedHashMap<>();
        for (Plan plan : plans) {
            readers.put(
                    plan.destination().organisation(),
                    connection.at(plan.destination()).readers());
        }
        Accounts accounts = new Accounts(records(), connection.site());
        options.forgetAccounts().forEach(name -> accounts.forget(named(name, plans)));
        options.forgetRepositories().forEach(name -> named(name, plans));
        List<String> problems =
                accounts.lookUp(usernames, connection.at(plans.get(0).destination()));
        Map<Long, String> students = new HashMap<>();
        usernames
                .keySet()
                .forEach(student -> accounts.of(student)
                        .ifPresent(account -> students.put(account.id(), student + " (" + account.login() + ")")));
        readers.forEach((organisation, all) -> exposure(all, students).ifPresent(reason -> {
            throw new BadInputException("Students could read each other's work in " + organisation
                    + ", so nothing was handed out. " + reason);
        }));
        problems.forEach(listener::problem);
        if (!options.dryRun()) {
            accounts.recordProposed(usernames::containsKey, options.author());
        }
        return accounts;
    }

    private Outcome handOut(Plan plan, Accounts accounts, Path folder) throws IOException {
        String id = plan.assignment().id();
        Grants grants = new Grants(id, connection.at(plan.destination()), records(), pace, options.author());
        forgetRepositories(plan, grants);
        List<Roster.Entry> entries = plan.roster().entries().stream()
                .filter(entry -> entry.repository().isEmpty())
                .toList();
        warnOfTheRoster(plan, entries);
        KitHistory history = new KitHistory(folder.resolve(new StudentId(id).folderName() + ".git"), connection.git());
        try (history) {
            KitVersions kit = new KitVersions(id, plan.kit(), records(), history);
            if (!kit.changes().isEmpty()) {
                listener.note("Version " + kit.version() + " of the kit of " + id + " changes "
                        + Reasons.some(kit.changes()) + ".");
            }
            if (!options.dryRun()) {
                kit.record(ledger.clock().instant(), options.author());
            }
            return new AssignmentHandout(
                            new RepositoryMaker(plan.assignment(), grants, connection.site(), kit, options.webhook()),
                            accounts,
                            options,
                            listener)
                    .run(
                            Recipients.of(
                                    entries,
                                    plan.destination(),
                                    student ->
                                            records().repositoryOf(id, student).map(MadeRepository::owner)),
                            plan.roster().entries().stream()
                                    .map(Roster.Entry::student)
                                    .collect(toSet()));
        }
    }

    private void warnOfTheRoster(Plan plan, List<Roster.Entry> entries) {
        String id = plan.assignment().id();
        plan.roster().warnings().forEach(listener::note);
        if (plan.destination().byGroup()) {
            List<String> alike = Recipients.lookalikes(entries);
            if (!alike.isEmpty()) {
                listener.note("These are taken to be different groups: " + Reasons.some(alike)
                        + ". If they are not, spell them alike in the roster.");
            }
        } else if (records().handouts(id).isEmpty()
                && entries.stream()
                        .anyMatch(entry -> !entry.detail(Detail.GROUP).isEmpty())) {
            listener.note("The roster has groups, but each student gets their own repository for " + id
                    + ". For one to a group, give `distribute` the name '{assignment}-{group}'.");
        }
    }

    /** Only one that is gone: any other may hold work. */
    private void forgetRepositories(Plan plan, Grants grants) throws HostException {
        String id = plan.assignment().id();
        for (String name : options.forgetRepositories()) {
            Optional<StudentId> student = plan.roster().find(name).map(Roster.Entry::student);
            Optional<MadeRepository> made =
                    student.flatMap(each -> records().repositoryOf(id, each).or(() -> unplaced(plan, each)));
            if (made.isEmpty()) {
                continue;
            }
            if (made.get().site().equals(connection.site())
                    && grants.host().repository(made.get().id()).isPresent()) {
                listener.note(made.get().address() + " still exists, so it is kept.");
            } else {
                listener.changed(made.get().address(), List.of("forget"));
                if (!options.dryRun()) {
                    records().record(id, made.get().forget(), options.author());
                }
            }
        }
    }

    /** One that was made for the student, and never got as far as being given to them. */
    private Optional<MadeRepository> unplaced(Plan plan, StudentId student) {
        return Recipients.of(plan.roster().entries(), plan.destination(), any -> Optional.empty()).stream()
                .filter(recipient -> recipient.students().contains(student))
                .findFirst()
                .flatMap(recipient -> records().repository(plan.assignment().id(), recipient.owner()));
    }

    private static StudentId named(String name, List<Plan> plans) {
        return plans.stream()
                .flatMap(plan -> plan.roster().find(name).stream())
                .findFirst()
                .map(Roster.Entry::student)
                .orElseThrow(() -> new BadInputException("The roster has no student `" + name + "`. Give their id."));
    }

    private HandedOut records() {
        return new HandedOut(ledger.actions());
    }
}
