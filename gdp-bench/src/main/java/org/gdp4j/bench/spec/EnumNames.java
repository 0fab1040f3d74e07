package org.gdp4j.bench.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.model.text.Text;

/** Reads the names of enum constants in a spec. */
final class EnumNames {
  private EnumNames() {}

  /** Returns the constant that a text names, in any case. */
  static <T extends Enum<T>> T choice(JsonTree word, T[] values) {
    List<String> words = Arrays.stream(values).map(Text::word).toList();
    int index = words.indexOf(word.text().strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw word.fault(Text.notOneOf(word.text(), words, List.of()));
    }
    return values[index];
  }
}
