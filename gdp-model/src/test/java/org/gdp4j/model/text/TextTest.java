package org.gdp4j.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.gdp4j.model.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @ValueSource(strings = {"x", "a b", "\"", "\\", "$1", "\n", "😀"})
  void anErrorKeepsItsPlaceAndCauseAroundHugeTexts(String piece) {
    String huge = Text.quote(piece.repeat(200_000));
    String message =
        new InvalidInputException("m.gdp: " + huge + " is not " + huge + "; rename it")
            .getMessage();
    assertThat(message)
        .hasSizeLessThan(1000)
        .startsWith("m.gdp: \"")
        .contains("\" is not \"")
        .endsWith("\"; rename it");
    assertThat(message.codePoints()).noneMatch(c -> Character.getType(c) == Character.SURROGATE);
  }
}
