package org.gdp4j.bench.sweep;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.gdp4j.model.InvalidInputException;

/**
 * A lock for writing to a folder of results: all of it, or one shard's part beside other shards. It
 * consists of the operating system's locks on bytes of one file, so it is released however the
 * process ends.
 */
final class FolderLock implements AutoCloseable {
  private static final long FOLDER = 0;
  private static final long COMMON_FILES = 1;

  /**
   * The lock files that this process holds. Closing any channel to a file drops all the process's
   * locks on it, so none may be opened twice.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static FolderLock take(Path folder, Shard shard) {
    Folders.makeFolder(folder);
    InvalidInputException busy =
        new InvalidInputException(
            folder + ": another sweep is running in this folder; wait for it, or choose another");
    try {
      Path file = folder.toRealPath().resolve(".lock");
      if (!HELD.add(file)) {
        throw busy;
      }
      FolderLock folderLock = null;
      boolean taken = false;
      try {
        folderLock =
            new FolderLock(
                file,
                FileChannel.open(
                    file,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE));
        long own = COMMON_FILES + (long) shard.count() * (shard.count() - 1) / 2 + shard.index();
        taken =
            folderLock.channel.tryLock(FOLDER, 1, !shard.isWhole()) != null
                && folderLock.channel.tryLock(own, 1, false) != null;
        if (!taken) {
          throw busy;
        }
        return folderLock;
      } finally {
        if (folderLock == null) {
          HELD.remove(file);
        } else if (!taken) {
          folderLock.close();
        }
      }
    } catch (IOException e) {
      throw Folders.fault(folder, "locked for writing", e);
    }
  }

  /** Runs work on the files that all shards write, while no other shard may touch them. */
  <T> T exclusively(Supplier<T> work) {
    try {
      FileLock lock = channel.lock(COMMON_FILES, 1, false);
      try (lock) {
        return work.get();
      }
    } catch (IOException e) {
      throw Folders.fault(file, "locked", e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw Folders.fault(file, "closed", e);
    } finally {
      HELD.remove(file);
    }
  }
}
