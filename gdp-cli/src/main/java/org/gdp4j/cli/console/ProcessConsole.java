package org.gdp4j.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * The process's own streams, in UTF-8. Native solvers print to file descriptor 1 even when told not
 * to, so reserving the output points that at standard error and keeps a private duplicate.
 */
public final class ProcessConsole extends Console {
  private static final int STDOUT = 1;
  private static final int STDERR = 2;

  private @Nullable PrintStream reserved;

  public ProcessConsole() {
    super(
        System.in,
        utf8(new FileOutputStream(FileDescriptor.out)),
        utf8(new FileOutputStream(FileDescriptor.err)));
    System.setOut(System.err);
  }

  private static PrintStream utf8(OutputStream stream) {
    return new PrintStream(stream, false, UTF_8);
  }

  @Override
  public void answer(String text) {
    if (reserved == null) {
      super.answer(text);
    } else {
      answer(reserved, text);
    }
  }

  @Override
  public boolean isTerminal() {
    return !"dumb".equals(System.getenv("TERM")) && call("isatty", STDERR) > 0;
  }

  @Override
  public void reserveOutput() {
    int duplicate = reserved == null ? call("dup", STDOUT) : -1;
    if (duplicate >= 0 && call("dup2", STDERR, STDOUT) >= 0) {
      reserved = utf8(new Descriptor(duplicate));
    }
  }

  /** Calls the C library. Where JNA cannot load, this fails as the function itself would. */
  private static int call(String function, Object... arguments) {
    try {
      NativeLibrary library =
          Platform.isWindows() ? NativeLibrary.getInstance("ucrtbase") : NativeLibrary.getProcess();
      return library
          .getFunction(Platform.isWindows() ? "_" + function : function)
          .invokeInt(arguments);
    } catch (LinkageError e) {
      return -1;
    }
  }

  private static final class Descriptor extends OutputStream {
    private final int descriptor;

    Descriptor(int descriptor) {
      this.descriptor = descriptor;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try (Memory buffer = new Memory(Math.max(1, length))) {
        buffer.write(0, bytes, offset, length);
        int done = 0;
        while (done < length) {
          int written =
              call("write", descriptor, buffer.share(done), new NativeLong(length - done));
          if (written <= 0) {
            throw new IOException("write failed");
          }
          done += written;
        }
      }
    }
  }
}
