package marker.course.html;

import java.util.List;
import java.util.stream.IntStream;
import marker.course.similarity.Ranking;

/**
 * Where the links of a pair's page lead: each is a pair's number, or 0 for nowhere. Previous and Next follow the
 * ranking's table, in which a cluster has one row, so that twenty copies of a file do not stand before the next case.
 */
public record PairSteps(int previous, int next, int previousInCluster, int nextInCluster) {
    /** {@code leads} are the ranking's own, and {@code place} counts from 0. */
    static PairSteps of(Ranking ranking, List<Integer> leads, int place) {
        int cluster = ranking.pairs().get(place).cluster();
        List<Integer> own = cluster == 0
                ? List.of(place)
                : IntStream.range(0, ranking.pairs().size())
                        .filter(other -> ranking.pairs().get(other).cluster() == cluster)
                        .boxed()
                        .toList();
        int row = leads.indexOf(own.get(0));
        int within = own.indexOf(place);
        return new PairSteps(
                numberAt(leads, row - 1),
                numberAt(leads, row + 1),
                numberAt(own, within - 1),
                numberAt(own, within + 1));
    }

    private static int numberAt(List<Integer> places, int index) {
        return index < 0 || index >= places.size() ? 0 : places.get(index) + 1;
    }
}
