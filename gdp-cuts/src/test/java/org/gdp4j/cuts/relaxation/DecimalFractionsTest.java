package org.gdp4j.cuts.relaxation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalFractionsTest {
  @ParameterizedTest
  @CsvSource({"1, 3, 3, 1", "1, -6, 3, -0.5", "-7, -40, 1, 0.175", "0, 9, 1, 0", "300, 1, 1, 300"})
  void theLeastMultipleThatIsADecimal(int above, int below, BigInteger times, BigDecimal product) {
    BigFraction value = BigFraction.of(above, below);
    assertThat(DecimalFractions.multiplier(value)).isEqualTo(times);
    assertThat(DecimalFractions.decimal(value.multiply(times))).isEqualByComparingTo(product);
    assertThat(DecimalFractions.of(product.stripTrailingZeros())).isEqualTo(value.multiply(times));
  }

  /** Commons Numbers 1.2 has this the wrong way round, which would make derived bounds false. */
  @Test
  void negativeFractionsAreOrderedByValue() {
    assertThat(BigFraction.of(-1, 3)).isGreaterThan(BigFraction.of(-1, 2));
  }
}
