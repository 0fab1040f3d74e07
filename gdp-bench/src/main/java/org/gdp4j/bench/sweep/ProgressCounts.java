package org.gdp4j.bench.sweep;

/**
 * How far a run has come with its shard.
 *
 * @param computed the computations that this run has made
 * @param left the computations still to be made
 * @param unexplored the frontiers still to be found, whose cells are not yet counted
 * @param secondsLeft an estimate, or NaN
 * @param unreadable the lines of earlier results that could not be read as rows
 */
public record ProgressCounts(
    int cells,
    int done,
    int failed,
    int computed,
    int left,
    int unexplored,
    double secondsLeft,
    int unreadable) {
  ProgressCounts withUnreadable(int lines) {
    return new ProgressCounts(cells, done, failed, computed, left, unexplored, secondsLeft, lines);
  }
}
