package marker.server.answer;

import marker.course.hosting.TextLimits;
import marker.course.text.VisibleText;

/** Text that stays text on GitHub: it can mention nobody, link nowhere and embed nothing. */
final class Markdown {
    private static final int MAX_BLOCK = 1500;

    private Markdown() {}

    /** For a heading or a table's cell. GitHub finds mentions after it has undone escapes, so those are broken up. */
    static String inline(String text) {
        return VisibleText.oneLine(text).replaceAll("\\p{Punct}", "\\\\$0").replaceAll("[@#]", "$0&#8288;");
    }

    /** Indented, and not fenced, so that nothing in the text can end it, and neither can a cut. */
    static String block(String text) {
        return "\n" + VisibleText.of(TextLimits.characters(text, MAX_BLOCK)).indent(4) + "\n";
    }
}
