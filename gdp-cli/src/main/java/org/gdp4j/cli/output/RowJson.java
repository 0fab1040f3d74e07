package org.gdp4j.cli.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gdp4j.cuts.ExactRow;

/** Writes rows as JSON, in the same form as the model file. */
public final class RowJson {
  private RowJson() {}

  public static Map<String, Object> of(ExactRow row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (!row.name().isEmpty()) {
      fields.put("name", row.name());
    }
    fields.put("terms", row.terms());
    Optional.ofNullable(row.lower()).ifPresent(bound -> fields.put("lower", bound));
    Optional.ofNullable(row.upper()).ifPresent(bound -> fields.put("upper", bound));
    return fields;
  }

  public static List<Map<String, Object>> of(List<ExactRow> rows) {
    return rows.stream().map(RowJson::of).toList();
  }
}
