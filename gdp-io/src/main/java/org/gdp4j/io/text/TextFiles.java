package org.gdp4j.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;

/** The one place where text is read from and written to files. */
public final class TextFiles {
  /** What goes into a file, through a writer or a stream. */
  public interface Content<T> {
    /** Writes all of it. */
    void writeTo(T out) throws IOException;
  }

  /** What to do about a model that is too large for the heap. */
  public static final String MORE_MEMORY =
      "if it is meant to be so large, give Java more, as in GDP_JAVA_OPTS=-Xmx16g";

  private static final int MIB = 1 << 20;
  private static final int MAX_BYTES = 1024 * MIB;
  private static final int MAX_RATIO = 200;
  private static final int BUFFER = 1 << 16;

  /** How archives that we do not unpack start. */
  private static final Map<String, String> ARCHIVES =
      Map.of(
          "PK\003\004",
          "zip",
          "BZh91AY",
          "bzip2",
          "\3757zXZ",
          "xz",
          "(\265/\375",
          "zstd",
          "\037\213",
          "gzip twice");

  private TextFiles() {}

  /** Returns the lower-case end of a file's name after its last dot, {@code .gz} aside. */
  public static String extension(Path file) {
    String name = lowerName(file);
    name = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1);
  }

  private static String lowerName(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  /** Reads a file, gzipped or not, in any encoding that {@link Decoding} knows. */
  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (NoSuchFileException e) {
      String name = String.valueOf(file.getFileName());
      throw new InvalidInputException(file + ": no such file" + Text.suggest(name, beside(file)));
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot be read: " + reason(e));
    }
  }

  /** Reads a stream likewise; {@code source} names it in messages. */
  public static String read(InputStream in, String source) {
    byte[] bytes;
    try {
      bytes = limited(in, source, Long.MAX_VALUE);
    } catch (IOException e) {
      throw new InvalidInputException(source + ": cannot be read: " + reason(e));
    }
    if (start(bytes).startsWith("\037\213")) {
      try (InputStream unpacked = new WholeGzip(bytes)) {
        // Below a 64th of the heap, even the densest text is read without running out.
        bytes =
            limited(
                unpacked,
                source,
                Math.max((long) MAX_RATIO * bytes.length, Runtime.getRuntime().maxMemory() / 64));
      } catch (IOException e) {
        throw new InvalidInputException(source + ": its gzip data is damaged or cut short");
      }
    }
    String start = start(bytes);
    ARCHIVES.forEach(
        (magic, packer) -> {
          if (start.startsWith(magic)) {
            throw new InvalidInputException(
                source + ": it is packed with " + packer + "; unpack it first");
          }
        });
    return Decoding.decode(bytes, source);
  }

  private static String start(byte[] bytes) {
    return new String(bytes, 0, Math.min(8, bytes.length), ISO_8859_1);
  }

  /** A model takes several times its text, so text that fills an eighth of the heap is refused. */
  private static byte[] limited(InputStream in, String source, long plausible) throws IOException {
    int most = (int) Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 8);
    byte[] bytes = in.readNBytes((int) Math.min(most, plausible));
    if (bytes.length >= Math.min(most, plausible) && in.read() >= 0) {
      if (plausible < most) {
        throw new InvalidInputException(
            source
                + ": it unpacks to over "
                + MAX_RATIO
                + " times its size, like a gzip bomb; if it is a model, unpack it first");
      }
      throw new InvalidInputException(
          "%s: it holds more than %s MiB of text, %s"
              .formatted(
                  source,
                  most / MIB,
                  most == MAX_BYTES
                      ? "which is the limit"
                      : "an eighth of Java's memory; " + MORE_MEMORY));
    }
    return bytes;
  }

  private static List<String> beside(Path file) {
    try (Stream<Path> files = Files.list(file.toAbsolutePath().resolveSibling("."))) {
      return files.map(other -> String.valueOf(other.getFileName())).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** Writes UTF-8, in the way of {@link #writeBytes}. */
  public static void write(Path file, Content<Writer> content) {
    writeBytes(
        file,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), BUFFER);
          content.writeTo(out);
          out.flush();
        });
  }

  /**
   * Writes beside the file and then renames, so that a failure leaves what was there. A name that
   * ends in {@code .gz} gets gzip.
   */
  public static void writeBytes(Path file, Content<OutputStream> content) {
    onTarget(
        file,
        target -> replace(target, Files.exists(target), lowerName(file).endsWith(".gz"), content));
  }

  /** Throws now what {@link #writeBytes} would throw after the work, and changes nothing. */
  public static void checkWritable(Path file) {
    onTarget(
        file,
        target -> {
          Files.delete(Files.createFile(draftOf(target)));
          try {
            Files.getLastModifiedTime(target, LinkOption.NOFOLLOW_LINKS);
          } catch (NoSuchFileException absent) {
            // The system takes the name; one that is too long gives another exception.
          }
        });
  }

  private static Path draftOf(Path target) {
    return target.resolveSibling(".gdp-" + UUID.randomUUID() + ".tmp");
  }

  /** Acts on the file that a path leads to, unless that cannot be replaced. */
  private static void onTarget(Path file, Content<Path> action) {
    try {
      boolean exists = Files.exists(file);
      if (exists && !Files.isRegularFile(file)) {
        throw new IOException(Files.isDirectory(file) ? "it is a folder" : "not a regular file");
      }
      if (exists && !Files.isWritable(file)) {
        throw new IOException("it is read-only");
      }
      action.writeTo(exists ? file.toRealPath() : file);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(file + ": its folder does not exist; create that first");
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot be written: " + reason(e));
    }
  }

  private static void replace(
      Path target, boolean exists, boolean gzip, Content<OutputStream> content) throws IOException {
    Path draft = draftOf(target);
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        OutputStream plain = Channels.newOutputStream(channel);
        OutputStream bytes = gzip ? new GZIPOutputStream(plain, BUFFER) : plain;
        content.writeTo(bytes);
        if (bytes instanceof GZIPOutputStream packed) {
          packed.finish();
        }
        channel.force(false);
        bytes.close();
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Returns why a file could not be used, in a few words. */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }
}
