package org.gdp4j.transform.spi;

import java.util.Optional;

/**
 * A named addition to gdp4j. Implement one of the interfaces that extend this one. Then either list
 * the class in {@code META-INF/services/org.gdp4j.transform.spi.Extension}, or hand an instance to
 * {@code Extensions.with}.
 *
 * <p>One instance serves every solve, on any thread. Keep the state of a solve in the callback that
 * you return, and do no costly work in the constructor.
 */
public interface Extension {
  /** Returns the name by which users choose it: lower-case letters, digits and hyphens. */
  String name();

  /** Returns one sentence that says what it does. */
  String about();

  /**
   * Returns the remedy if it cannot run here, as when a library is missing. The method auto then
   * does without it, and asking for it by name is an error.
   */
  default Optional<String> whyUnavailable() {
    return Optional.empty();
  }
}
