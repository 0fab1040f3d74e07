package org.gdp4j.io.milp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import org.gdp4j.model.InvalidInputException;

/** A set of short ASCII names, end to end in one array. As strings they would outweigh the MILP. */
final class NamePool {
  /** What {@link #add} returns for a name that is there already. */
  static final int TAKEN = -1;

  private byte[] bytes = new byte[1 << 12];
  private int used;

  /** Open addressing: a hash in the upper half, one more than a handle in the lower, or 0. */
  private long[] slots;

  private int count;

  NamePool(int expected) {
    slots = new long[Integer.highestOneBit(Math.max(16, expected + expected / 2)) * 2];
  }

  /** Adds a name of up to 127 characters, and returns its handle. */
  int add(byte[] name, int length) {
    long mixed = 0;
    for (int i = 0; i < length; i++) {
      mixed = (mixed + name[i]) * 0x9E3779B97F4A7C15L;
    }
    int hash = (int) (mixed >>> 32);
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int start = (int) slots[slot];
      if ((int) (slots[slot] >>> 32) == hash
          && Arrays.equals(bytes, start, start + bytes[start - 1], name, 0, length)) {
        return TAKEN;
      }
    }
    if (length >= bytes.length - used) {
      int larger = (int) Math.min(2L * bytes.length, Integer.MAX_VALUE - 8);
      if (larger == bytes.length) {
        throw new InvalidInputException("the names for this file would take more than 2 GiB");
      }
      bytes = Arrays.copyOf(bytes, larger);
    }
    int handle = used;
    bytes[handle] = (byte) length;
    System.arraycopy(name, 0, bytes, handle + 1, length);
    used += 1 + length;
    slots[slot] = ((long) hash << 32) | (handle + 1);
    if (++count > slots.length / 4 * 3) {
      spread();
    }
    return handle;
  }

  private void spread() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      int slot = (int) (entry >>> 32) & (slots.length - 1);
      while (entry != 0 && slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] |= entry;
    }
  }

  int length(int handle) {
    return bytes[handle];
  }

  String text(int handle) {
    return new String(bytes, handle + 1, bytes[handle], ISO_8859_1);
  }

  void write(int handle, AsciiOut out) throws IOException {
    out.write(bytes, handle + 1, bytes[handle]);
  }
}
