package org.gdp4j.io.milp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import org.gdp4j.model.text.Text;

/** Buffers ASCII text as bytes, and remembers the text of numbers. */
final class AsciiOut {
  private static final int CAPACITY = 1 << 16;
  private static final int REMEMBERED = 1 << 10;

  private final OutputStream out;
  private final byte[] buffer = new byte[CAPACITY];
  private int size;

  /** A formulation repeats few numbers many times, so each slot keeps the last that fell in it. */
  private final double[] numbers = new double[REMEMBERED];

  private final byte[][] texts = new byte[REMEMBERED][];

  AsciiOut(OutputStream out) {
    this.out = out;
  }

  /** Returns a number's text, which the caller must not change. */
  byte[] digits(double value) {
    int slot =
        (int) ((Double.doubleToRawLongBits(value) * 0x9E3779B97F4A7C15L) >>> 40) % REMEMBERED;
    if (texts[slot] == null || numbers[slot] != value) {
      numbers[slot] = value;
      texts[slot] = Text.number(value).getBytes(ISO_8859_1);
    }
    return texts[slot];
  }

  void number(double value) throws IOException {
    byte[] text = digits(value);
    write(text, 0, text.length);
  }

  void write(char c) throws IOException {
    if (size == CAPACITY) {
      flush();
    }
    buffer[size++] = (byte) c;
  }

  void write(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      write(text.charAt(i));
    }
  }

  /** Writes one name or number. */
  void write(byte[] bytes, int from, int length) throws IOException {
    if (size + length > CAPACITY) {
      flush();
    }
    System.arraycopy(bytes, from, buffer, size, length);
    size += length;
  }

  void flush() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }
}
