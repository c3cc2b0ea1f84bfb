package marker.course.similarity;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import marker.common.Reasons;
import marker.course.text.VisibleText;
import marker.engine.tokens.Symbols;

/** What was compared and what was not, so that finding no pair is never mistaken for a clean cohort. */
public record Coverage(List<ComparedCode> compared, List<LeftOut> leftOut) {
    /** Of the present cohort. */
    public int present() {
        return (int) compared.stream().filter(work -> !work.isEarlier()).count();
    }

    /** Earlier work is not compared with itself. */
    public long pairs() {
        long present = present();
        return present * (present - 1) / 2 + present * (compared.size() - present);
    }

    public Map<LeftOut.Reason, List<LeftOut>> leftOutByReason() {
        return leftOut.stream().collect(groupingBy(LeftOut::reason, TreeMap::new, toList()));
    }

    public String sentence() {
        long all = present()
                + leftOut.stream().filter(each -> !each.work().isEarlier()).count();
        String share = present() + " of " + all + (all == 1 ? " submission" : " submissions");
        int earlier = compared.size() - present();
        if (pairs() == 0) {
            return "Nothing was compared: " + share
                    + " had " + Symbols.languages() + " code beyond the template, and at least two are needed."
                    + " This does not show whether anybody copied.";
        }
        List<String> files = compared.stream()
                .flatMap(work -> work.files().keySet().stream())
                .filter(Symbols::isSource)
                .map(path -> VisibleText.oneLine(path.substring(path.lastIndexOf('/') + 1)))
                .distinct()
                .sorted()
                .toList();
        return "Compared " + share + (earlier == 0 ? "" : ", and " + earlier + " from earlier cohorts") + ". Files: "
                + Reasons.some(files) + ".";
    }
}
