package marker.course.similarity;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import marker.course.report.ReportJson;
import marker.engine.tokens.Symbols;

/** The text of {@code similarity.json}. */
public final class SimilarityJson {
    private static final int SCHEMA_VERSION = 1;

    private SimilarityJson() {}

    public static String of(Ranking ranking, List<String> warnings) {
        Coverage coverage = ranking.coverage();
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("schemaVersion", SCHEMA_VERSION)
                .put("summary", coverage.sentence())
                .put("pairsCompared", coverage.pairs());
        ArrayNode compared = json.putArray("compared");
        for (ComparedCode work : coverage.compared()) {
            ArrayNode files = who(compared.addObject(), work).putArray("files");
            work.files().keySet().stream().filter(Symbols::isSource).sorted().forEach(files::add);
        }
        ArrayNode leftOut = json.putArray("leftOut");
        for (LeftOut each : coverage.leftOut()) {
            who(leftOut.addObject(), each.work())
                    .put("reason", ReportJson.word(each.reason()))
                    .put("detail", each.detail().isEmpty() ? each.reason().words() : each.detail());
        }
        ArrayNode pairs = json.putArray("pairs");
        for (Pair pair : ranking.pairs()) {
            ObjectNode row = pairs.addObject().put("rank", pairs.size());
            who(row.putObject("left"), pair.left());
            who(row.putObject("right"), pair.right());
            row.put("score", pair.percent())
                    .put("exclusive", pair.exclusive())
                    .put("cluster", pair.cluster() == 0 ? null : Integer.valueOf(pair.cluster()));
        }
        warnings.forEach(json.putArray("warnings")::add);
        return json.toPrettyString() + "\n";
    }

    private static ObjectNode who(ObjectNode node, ComparedCode work) {
        ArrayNode students = node.putArray("students");
        work.authors().forEach(author -> students.add(author.text()));
        return node.put("earlierCohort", work.isEarlier() ? work.earlierCohort() : null);
    }
}
