package marker.server.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import marker.common.Digest;
import marker.course.html.Pages;
import marker.course.report.Report;
import marker.server.support.Resources;

/**
 * What surrounds a page of the server's own: its styles, its one script, and the policy that allows them.
 *
 * @param report the body of a student's report as HTML, or nothing
 */
public record Frame(String css, String script, String report) {
    private static final String LIVE_SCRIPT = Resources.text(Frame.class, "live.js");

    private static final String END_OF_HEADER = "</header>";
    private static final String OWN_CSS = Resources.text(Frame.class, "server.css");
    private static final TemplateEngine ENGINE =
            TemplateEngine.createPrecompiled(null, ContentType.Html, null, "marker.server.templates");

    public static final Frame PLAIN = new Frame(Resources.text(Pages.class, "page.css") + OWN_CSS, LIVE_SCRIPT, "");

    /** The report is lifted from the page that a batch writes, so that the two never differ. */
    public static Frame around(Report report, boolean uploaded) {
        String page = Pages.student(report, uploaded);
        return new Frame(inside("style", page) + OWN_CSS, LIVE_SCRIPT, inside("main", page));
    }

    public static String render(String template, Map<String, Object> parameters) {
        StringOutput output = new StringOutput();
        ENGINE.render(template, parameters, output);
        return output.toString();
    }

    /** The report's title and mark, after which the page puts the deadline and its notices. */
    public String reportHeader() {
        int end = report.indexOf(END_OF_HEADER);
        return end < 0 ? "" : report.substring(0, end + END_OF_HEADER.length());
    }

    /** From there to the report's footer, before which the page puts the student's progress. */
    public String reportBody() {
        return report.substring(
                reportHeader().length(), report.length() - reportFooter().length());
    }

    public String reportFooter() {
        int start = report.lastIndexOf("<footer");
        return start < 0 ? "" : report.substring(start);
    }

    public String policy() {
        return "default-src 'none'; style-src " + hashOf(css) + "; script-src " + hashOf(script)
                + "; connect-src 'self'; base-uri 'none'; form-action 'self'";
    }

    private static String inside(String tag, String page) {
        return page.substring(page.indexOf('>', page.indexOf("<" + tag)) + 1, page.indexOf("</" + tag + ">"));
    }

    private static String hashOf(String text) {
        byte[] digest = HexFormat.of().parseHex(Digest.sha256sum(text.getBytes(UTF_8)));
        return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    }
}
