package org.gdp4j.bench.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.gdp4j.io.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Hashes of contents. Stored results are looked up by them, so what is hashed must never change.
 */
public final class Digest {
  private static final int BYTES = 16;

  private Digest() {}

  /** Returns the first half of the SHA-256 of some JSON values. */
  public static String of(@Nullable Object... values) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256")
              .digest(Json.line(Arrays.asList(values)).getBytes(UTF_8));
      return HexFormat.of().formatHex(hash, 0, BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
