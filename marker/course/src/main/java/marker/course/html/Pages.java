package marker.course.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Map;
import marker.course.gradebook.Gradebook;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.student.Names;
import marker.course.summary.Summary;

/** Renders pages that stand alone: there is nothing to fetch, and a student's has no script. */
public final class Pages {
    private static final TemplateEngine ENGINE =
            TemplateEngine.createPrecompiled(null, ContentType.Html, null, "marker.course.templates");
    private static final Stylesheet STUDENT_STYLE = Stylesheet.of("page.css", "report.css", "code.css");
    private static final Stylesheet COHORT_STYLE =
            Stylesheet.of("page.css", "table.css", "index.css").withScript("place.js", "index.js");

    private static final Stylesheet COURSE_STYLE = Stylesheet.of("page.css", "table.css");

    private Pages() {}

    public static String student(Report report) {
        return studentForStaff(report.forStudent());
    }

    /** Feedback itself does not say that its work was uploaded. */
    public static String student(Report report, boolean uploaded) {
        return report(report.forStudent(), uploaded);
    }

    /** With the advice that only staff can act on. */
    public static String studentForStaff(Report report) {
        return report(
                report,
                report.deadlines().stream().anyMatch(deadline -> deadline.source() == ReportDeadline.Source.UPLOAD));
    }

    private static String report(Report report, boolean uploaded) {
        return render(
                "report.jte", Map.of("view", new ReportView(report), "style", STUDENT_STYLE, "uploaded", uploaded));
    }

    /** For a cohort that has no roster. */
    public static String cohort(Summary summary, String csvName) {
        return cohort(summary, Names.NONE, csvName);
    }

    /** The page links to {@code csvName}, which lies beside it. */
    public static String cohort(Summary summary, Names names, String csvName) {
        return render(
                "index.jte",
                Map.of(
                        "summary",
                        summary,
                        "csvName",
                        csvName,
                        "names",
                        names,
                        "places",
                        new RowNumbers(summary),
                        "style",
                        COHORT_STYLE));
    }

    /** The course page. It links to the {@code downloads}, which lie beside it. */
    public static String course(Gradebook gradebook, Names names, List<String> downloads) {
        return render(
                "gradebook.jte",
                Map.of("gradebook", gradebook, "names", names, "downloads", downloads, "style", COURSE_STYLE));
    }

    /** The checks of one report, for a marker to read beside the code. */
    public static String checks(Report report) {
        return render("checks.jte", Map.of("view", new ReportView(report)));
    }

    /** How one of its tasks fails. */
    public static String failures(Report report, String task) {
        return render(
                "failures.jte",
                Map.of("view", new ReportView(report), "task", report.task(task).orElseThrow()));
    }

    static String render(String template, Map<String, Object> parameters) {
        StringOutput output = new StringOutput();
        ENGINE.render(template, parameters, output);
        return output.toString();
    }
}
