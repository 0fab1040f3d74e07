package org.gdp4j.bench.sweep;

import org.gdp4j.model.InvalidInputException;

/** Part {@code index} of a sweep that is split into {@code count} parts, counted from 1. */
public record Shard(int index, int count) {
  /** The sweep in one part. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Part 0 is the last, so that job arrays may count from 0 or from 1. */
  public static Shard of(int index, int count) {
    if (count < 1 || index < 0 || index > count) {
      throw new InvalidInputException(
          "a shard is I/N with N of 1 or more, and I from 1 to N or from 0 to N - 1; not "
              + index
              + "/"
              + count);
    }
    return new Shard(index == 0 ? count : index, count);
  }

  /**
   * Assigns keys round-robin, shifted by one in each round so that no shard gets all the cells of
   * one method.
   */
  boolean owns(int shardKey) {
    return (shardKey % count + shardKey / count) % count == index - 1;
  }

  boolean isWhole() {
    return count == 1;
  }
}
