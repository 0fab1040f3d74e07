package org.gdp4j.solver.cpsat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A message being written in the wire format of Protocol Buffers. Starting OR-Tools' generated
 * classes takes longer than many solves, so only their field numbers are used, which javac inlines.
 */
final class Message {
  static final int VARINT = 0;
  static final int FIXED64 = 1;
  static final int DELIMITED = 2;

  private byte[] bytes = new byte[32];
  private int size;

  Message number(int field, long value) {
    varint(field << 3 | VARINT);
    varint(value);
    return this;
  }

  Message flag(int field, boolean value) {
    return number(field, value ? 1 : 0);
  }

  Message real(int field, double value) {
    varint(field << 3 | FIXED64);
    long bits = Double.doubleToLongBits(value);
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      put(bits >>> shift);
    }
    return this;
  }

  Message numbers(int field, long... values) {
    for (long value : values) {
      number(field, value);
    }
    return this;
  }

  Message indices(int field, int[] values) {
    for (int value : values) {
      number(field, value);
    }
    return this;
  }

  Message text(int field, String value) {
    return delimited(field, value.getBytes(StandardCharsets.UTF_8));
  }

  Message message(int field, Message value) {
    return delimited(field, value.toBytes());
  }

  private Message delimited(int field, byte[] content) {
    varint(field << 3 | DELIMITED);
    varint(content.length);
    return append(content);
  }

  /** Adds the fields of another message of the same type. */
  Message append(byte[] fields) {
    reserve(fields.length);
    System.arraycopy(fields, 0, bytes, size, fields.length);
    size += fields.length;
    return this;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void varint(long value) {
    long rest = value;
    while ((rest & ~0x7FL) != 0) {
      put(rest | 0x80);
      rest >>>= 7;
    }
    put(rest);
  }

  private void put(long lowByte) {
    reserve(1);
    bytes[size++] = (byte) lowByte;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
    }
  }
}
