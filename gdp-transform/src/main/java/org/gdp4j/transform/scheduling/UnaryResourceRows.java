package org.gdp4j.transform.scheduling;

import java.util.List;
import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * Adds the closed-form rows of each {@link UnaryResource}. It uses only the exported interfaces.
 */
public final class UnaryResourceRows implements Strengthening {
  /** Resources get rows while these have no more entries than this for each disjunct. */
  private static final int ENTRIES_A_DISJUNCT = 4;

  @Override
  public String name() {
    return "unary-resource-rows";
  }

  @Override
  public String about() {
    return "Rows from the hull of tasks that must not overlap, such as the jobs of one machine.";
  }

  @Override
  public Keeps keeps() {
    return Keeps.EVERY_SOLUTION;
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    IndexedModel model = context.model();
    long entriesLeft =
        ENTRIES_A_DISJUNCT * IntStream.range(0, model.columns()).filter(model::isDisjunct).count();
    int sets = 0;
    for (UnaryResource resource : UnaryResources.of(context).all()) {
      List<Row> own = entriesLeft > 0 ? resource.rows(model, "order" + (sets + 1)) : List.of();
      own.forEach(context::addRow);
      entriesLeft -= own.stream().mapToInt(Row::size).sum();
      sets += own.isEmpty() ? 0 : 1;
    }
  }
}
