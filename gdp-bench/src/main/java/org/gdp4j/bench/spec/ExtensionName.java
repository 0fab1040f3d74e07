package org.gdp4j.bench.spec;

import java.util.List;
import java.util.Locale;
import org.gdp4j.hierarchy.NamedStrategy;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.spi.Extension;

/**
 * The name of an extension in a spec. It is looked up only when the plugins are known.
 *
 * @param place where it stands, for messages
 */
public record ExtensionName(ExtensionName.Use use, String name, JsonTree place) {
  /** What a name is given as. */
  public enum Use {
    METHOD,
    WITHOUT,
    STRATEGY
  }

  /** Reads a name, in any case. */
  static ExtensionName of(Use use, JsonTree word) {
    String name = word.text().strip().toLowerCase(Locale.ROOT);
    if (!name.matches("[a-z][a-z0-9-]*")) {
      throw word.fault(Text.quote(word.text()) + " is not a name; gdp methods lists them");
    }
    return new ExtensionName(use, name, word);
  }

  /** Throws an error with its place, unless the extensions have this name for this use. */
  void check(Extensions extensions) {
    List<String> known =
        switch (use) {
          case METHOD -> extensions.methods();
          case WITHOUT -> extensions.partsOfAuto();
          case STRATEGY ->
              extensions.all(NamedStrategy.class).stream().map(Extension::name).toList();
        };
    if (!known.contains(name)) {
      throw place.fault(Text.notOneOf(name, known, extensions.problems()));
    }
  }
}
