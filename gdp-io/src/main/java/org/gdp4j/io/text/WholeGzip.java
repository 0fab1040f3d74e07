package org.gdp4j.io.text;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.GZIPInputStream;

/**
 * Unpacks gzip to its last byte. Java's own stream ends without a word at a damaged header after
 * the first member, and on a pipe even at a sound one.
 */
final class WholeGzip extends GZIPInputStream {
  private static final int BUFFER = 1 << 16;

  /** The data ends with the size of its last member. */
  private final int lastSize;

  WholeGzip(byte[] packed) throws IOException {
    super(new ByteArrayInputStream(packed), BUFFER);
    lastSize = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).getInt(packed.length - 4);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int read = super.read(bytes, offset, length);
    if (read < 0 && (int) inf.getBytesWritten() != lastSize) {
      throw new EOFException();
    }
    return read;
  }
}
