package org.gdp4j.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactRowTest {
  private static final Gdp MODEL =
      model(
          "x",
          "y",
          "e1",
          "flow[1, 2]",
          "1 before 2",
          "a-b",
          "2",
          "温度",
          "q\"\u001b",
          "x2",
          "e",
          "-z",
          "d[1,2].in'",
          "a\tb",
          "c\\t",
          "y <= 1");

  private static Gdp model(String... names) {
    Gdp.Builder model = Gdp.builder("names");
    Arrays.stream(names).forEach(name -> model.continuous(name, 0, 1));
    return model.build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2 x + y >= 3               | 2 x + y >= 3
          2x+y>=3                    | 2 x + y >= 3
          2*x + y*3 =< .5            | 2 x + 3 y <= 0.5
          -x ≥ −1e3                  | -x >= -1000
          x + 1 == y - - 2 - x       | 2 x - y = 1
          3 >= x                     | -x >= -3
          1 <= x - y + 1 <= 2.50     | 0 <= x - y <= 1.5
          2 >= x >= 1                | 1 <= x <= 2
          2 e1 + 2e2 x2 <= 0         | 2 e1 + 200 x2 <= 0
          flow[1, 2] - 温度 ≤ 0       | flow[1, 2] - 温度 <= 0
          2 1 before 2 + a-b >= 0    | 2 "1 before 2" + "a-b" >= 0
          2 "2" >= 2                 | 2 "2" >= 2
          "q\\"\\u001b" >= 0         | "q\\"\\u001b" >= 0
          x - x >= 1                 | 0 >= 1
          2 (x + y) >= 0             | 2 x + 2 y >= 0
          -(x - 2 (y + 1)) * 3 <= y  | -3 x + 5 y <= -6
          x / 4 + 0.1 * 3 y >= 1 / 8 | 0.25 x + 0.3 y >= 0.125
          x / 3 + y / 14 <= 1 / 6    | 7 x + 1.5 y <= 3.5
          x * 2 * 2 >= 0             | 4 x >= 0
          2 2 + 3 * 2 >= 2 -z        | 5 "2" - 2 "-z" >= 0
          -INF <= x <= 1             | x <= 1
          ∞ >= x + 1                 | x <= inf
          mix: x ≧ y; # as above     | x - y >= 0
          d[1, 2].in' — “a-b” = 0    | "d[1,2].in'" - "a-b" = 0
          "a\\tb" + "c\\t" >= 0      | "a\\u0009b" + "c\\\\t" >= 0
          2e-1 x + 2e+1 e >= 1e305   | 0.2 x + 20 e >= 1e305
          y <= 1                     | y <= 1
          y <= 1 >= x -z             | "y <= 1" - x - "-z" >= 0
          """)
  void aRowIsReadAsPeopleWriteItAndReadsBack(String typed, String shown) {
    ExactRow row = ExactRow.parse(typed, MODEL);
    assertThat(row).hasToString(shown);
    assertThat(ExactRow.parse(shown, MODEL))
        .usingRecursiveComparison()
        .ignoringFields("name")
        .isEqualTo(row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``               | column 1: expected a number or a name
          x + y            | column 6: <=, >= or = is missing
          x > 1            | column 3: a relaxation is closed
          x + yy >= 1      | column 5: no variable or Boolean is named "yy"; did you mean "y"?
          x3 >= 1          | no variable or Boolean is named "x3"
          x + 2e1 >= 3     | column 5: 2e1 may be a number, or hold the name "e1"
          x * y >= 1       | nonlinear
          x y >= 1         | nonlinear
          x^2 >= 1         | nonlinear
          x >= 1,5         | column 7: write numbers with a decimal point
          x >= 1 / (2 - 2) | column 10: this divides by zero
          1 / x >= 1       | division by a variable
          2 (x + y >= 1    | column 10: expected the ) of the bracket at column 3
          (x + 1) (x) >= 1 | nonlinear
          x >= inf         | column 6: nothing reaches this bound
          x <= inf + 1     | expected the end of the row
          x >= 0; x <= 1   | column 9: expected the end of the row
          1e699 * 1e9 x = 0 | may have 700 digits
          x >= 1 000       | column 8: a sign is missing
          x >=             | column 5: expected a number or a name
          1 <= x >= 0      | a range has a number at each end
          y <= x <= 1      | a range has a number at each end
          "x >= 1          | a closing double quote is missing
          x >= 1e999       | may have 700 digits
          x >= 1e9999999999 | exponent is out of range
          """)
  void aFaultHasItsPlaceAndCause(String typed, String message) {
    assertThatThrownBy(() -> ExactRow.parse(typed, MODEL))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
