package marker.course.distribute;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import marker.course.gitlab.GitLabStandIn;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.testing.StudentClone;
import marker.engine.result.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class OnGitLabTest extends HostContract<GitLabStandIn> {

    @Override
    GitLabStandIn open(Path folder) throws IOException {
        return new GitLabStandIn(folder);
    }

    @Test
    void theDailyLimitEndsTheRunAndTheNextGoesOn() throws Exception {
        course.roster("s1,", "s2,", "s3,");
        host.allowProjects(1);
        course.distribute();
        assertThat(course.outcome.stop()).contains("86400 s");
        assertThat(course.outcome.ready()).isOne();

        host.allowProjects(200);
        course.distribute();
        assertThat(course.outcome.ready()).isEqualTo(3);
    }

    @Test
    void theSecretItselfIsGivenOnlyToAGitLabThatCannotSign() throws Exception {
        course.useWebhook("/webhook");
        course.roster("new,");
        course.distribute();
        host.ignoreSigningTokens();
        course.roster("new,", "old,");
        course.distribute();

        assertThat(host.project("words-new").hooks.values())
                .singleElement()
                .matches(hook -> hook.has("signing_token") && !hook.has("token"));
        assertThat(host.project("words-old").hooks.values())
                .singleElement()
                .matches(hook -> hook.path("token").asText().equals(course.webhook.secret()));
    }

    /** The times come from GitLab's events alone, and every commit is dated before the deadline. */
    @Test
    @Tag("slow")
    void theKitIsNobodysWorkAndMakesNobodyLate() throws Exception {
        Instant deadline = Instant.now().plus(Duration.ofDays(1)).truncatedTo(ChronoUnit.SECONDS);
        course.clock = host.clock;
        course.write("{assignment}-{student}", ", deadline: '" + deadline + "', late: {per-day: 10%, counts: latest}");
        course.kit("extra.scala", "");
        course.roster("idle,e", "shut-out,", "merges,a", "works,b", "late,c", "astray,d");
        course.distribute();
        StudentClone works = course.cloneAs("b", "words-works").orElseThrow();
        String onTime = works.push("words.scala", "second");
        StudentClone astray = course.cloneAs("d", "words-astray").orElseThrow();
        astray.startBranch("work");
        astray.push("words.scala", "second");

        host.clock.skipTo(deadline.plusSeconds(60));
        course.kit("extra.scala", "first");
        course.roster("idle,e", "shut-out,", "merges,a", "works,b", "late,c", "astray,d", "joins,f");
        course.distribute();
        works.mergeAndPush("handout-2");
        course.cloneAs("a", "words-merges").orElseThrow().mergeAndPush("handout-2");
        course.cloneAs("c", "words-late").orElseThrow().push("words.scala", "second");
        Function<String, Report> reports = course.mark();

        assertThat(Stream.of("idle", "merges", "joins").map(reports)).allSatisfy(report -> {
            assertThat(report.status()).isEqualTo(Status.NO_SUBMISSION);
            assertThat(report.deadlines()).singleElement().matches(due -> due.daysLate() == 0 && !due.flagged());
        });
        assertThat(reports.apply("idle").notes())
                .singleElement()
                .matches(note -> note.message().startsWith("Nothing was pushed"));
        assertThat(reports.apply("works").commit()).isEqualTo(onTime);
        assertThat(reports.apply("works").notes())
                .anyMatch(note -> note.message().contains("according to GitLab"));
        assertThat(reports.apply("late").mark()).isEqualByComparingTo("8.5");
        assertThat(reports.apply("late").deadlines())
                .singleElement()
                .matches(due -> due.source() == ReportDeadline.Source.ACTIVITY && !due.flagged());
        assertThat(Stream.of("astray", "shut-out").map(reports))
                .allMatch(report -> report.deadlines().get(0).flagged());
    }
}
