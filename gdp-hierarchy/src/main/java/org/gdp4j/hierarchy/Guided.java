package org.gdp4j.hierarchy;

import java.util.stream.IntStream;
import org.gdp4j.hierarchy.explore.GuidedLns;

/** Runs a {@link GuidedLns} on each thread. */
final class Guided implements Strategy {
  @Override
  public void explore(Search search) {
    GuidedLns guided =
        new GuidedLns(
            search.evaluator,
            search.start().relaxation,
            search.maxColumns(),
            (chains, reasons) ->
                search
                    .evaluate(
                        IntStream.range(0, chains.size())
                            .mapToObj(n -> new Join(chains.get(n), reasons.get(n)))
                            .toList())
                    .map(point -> point.relaxation));
    search.inParallel(search.threads(), thread -> guided.work());
  }
}
