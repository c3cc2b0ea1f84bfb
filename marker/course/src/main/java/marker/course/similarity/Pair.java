package marker.course.similarity;

/**
 * Two pieces of work, and how alike they are.
 *
 * @param score from 0 to 1: how much of the shorter one is in the other, with rare code weighing most
 * @param exclusive how many phrases the two share with nobody else
 * @param cluster the number, from 1, of the cluster that this pair holds together; 0 if there is none
 */
public record Pair(ComparedCode left, ComparedCode right, double score, int exclusive, int cluster) {
    public long percent() {
        return Math.round(100 * score);
    }
}
