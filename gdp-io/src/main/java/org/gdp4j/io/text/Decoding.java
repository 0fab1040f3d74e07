package org.gdp4j.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.gdp4j.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Finds a text's encoding from its bytes. */
final class Decoding {
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

  /**
   * Bytes that Windows-1252 text hardly has: those it leaves undefined, a character of UTF-8 (so
   * the file is mixed), or four letters in a row beyond ASCII, as in Chinese or Cyrillic code
   * pages.
   */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          "[\\x81\\x8D\\x8F\\x90\\x9D]|[\\xC2-\\xD1][\\x80-\\xBF]|[\\xE0-\\xF4][\\x80-\\xBF]{2}|[\\xA1-\\xFF]{4}");

  private Decoding() {}

  /**
   * Returns the text without any byte-order marks at its start.
   *
   * @throws InvalidInputException if the encoding is in doubt; {@code source} names the text there
   */
  static String decode(byte[] bytes, String source) {
    Charset evident = evident(bytes);
    Charset charset = evident == null ? UTF_8 : evident;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    String text;
    try {
      text = new String(bytes, charset);
      // The strict decoder needs more memory, and has something to say only after a replacement.
      if (text.indexOf('\uFFFD') >= 0) {
        text = charset.newDecoder().decode(in).toString();
      }
    } catch (CharacterCodingException e) {
      text = new String(bytes, Charset.forName("windows-1252"));
      if (evident != null || NOT_WESTERN.matcher(new String(bytes, ISO_8859_1)).find()) {
        long line =
            1 + new String(bytes, 0, in.position(), charset).chars().filter(c -> c == '\n').count();
        throw new InvalidInputException(
            "%s:%s: this line is not valid %s, and the file is in no other encoding that we know; save it as UTF-8"
                .formatted(source, line, charset.name()));
      }
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    return text.substring(start);
  }

  /** Goes by the byte-order mark, or by the zero bytes of a first character that is ASCII. */
  private static @Nullable Charset evident(byte[] bytes) {
    int[] b = new int[4];
    Arrays.setAll(b, i -> i < bytes.length ? bytes[i] & 0xFF : -1);
    if (b[0] == 0 && b[1] == 0) {
      return UTF_32BE;
    }
    if (b[2] == 0 && b[3] == 0) {
      return UTF_32LE;
    }
    if (b[0] == 0 || (b[0] == 0xFE && b[1] == 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    if (b[1] == 0 || (b[0] == 0xFF && b[1] == 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return b[0] == 0xEF && b[1] == 0xBB && b[2] == 0xBF ? UTF_8 : null;
  }
}
