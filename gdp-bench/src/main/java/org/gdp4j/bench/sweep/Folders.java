package org.gdp4j.bench.sweep;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.InvalidInputException;

/** Operations on folders and their files, with errors that name the path. */
final class Folders {
  private Folders() {}

  static InvalidInputException fault(Path file, String verb, IOException e) {
    return new InvalidInputException(file + ": cannot be " + verb + ": " + TextFiles.reason(e));
  }

  static void makeFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (FileAlreadyExistsException e) {
      throw new InvalidInputException(e.getFile() + ": is a file, where the results need a folder");
    } catch (IOException e) {
      throw fault(folder, "made", e);
    }
  }

  /** Returns the matching files by name; a folder that does not exist has none. */
  static List<Path> list(Path folder, String glob) {
    List<Path> found = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
        files.forEach(found::add);
      } catch (IOException e) {
        throw fault(folder, "listed", e);
      }
    }
    return found.stream().sorted().toList();
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw fault(file, "removed", e);
    }
  }
}
