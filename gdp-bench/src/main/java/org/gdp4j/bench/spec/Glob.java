package org.gdp4j.bench.spec;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gdp4j.model.InvalidInputException;

/**
 * Expands paths with {@code *}, {@code ?} and {@code **}. It opens only the folders that a pattern
 * can reach. Brackets and braces are plain text, and a backslash separates folders on any system.
 *
 * <p>A spec must give the same cells on every system, so this does not use {@link
 * java.nio.file.PathMatcher}, which ignores case on Windows.
 */
final class Glob {
  private Glob() {}

  static boolean isPattern(String text) {
    return text.contains("*") || text.contains("?");
  }

  /** Returns the matching files in order, as paths from a folder. A plain name need not exist. */
  static List<String> expand(Path folder, String pattern) {
    if (new File(folder.toAbsolutePath().toFile(), pattern).isFile()) {
      return List.of(name(Path.of(pattern)));
    }
    String path = pattern.replace('\\', '/');
    if (!isPattern(path)) {
      return List.of(name(Path.of(path)));
    }
    int wild = path.replace('?', '*').indexOf('*');
    int start = path.lastIndexOf('/', wild) + 1;
    List<Path> found = List.of(Path.of(path.substring(0, start)));
    String rest = path.substring(start).replaceFirst("(^|/)\\*\\*$", "$1**/*");
    for (String part : rest.split("/", -1)) {
      found = found.stream().flatMap(parent -> step(folder, parent, part)).distinct().toList();
    }
    return found.stream()
        .filter(file -> Files.isRegularFile(folder.resolve(file)))
        .map(Glob::name)
        .sorted()
        .toList();
  }

  /** Drops each "./". A ".." stays, since it may follow a link. */
  private static String name(Path file) {
    return file.toString().replace(File.separatorChar, '/').replaceAll("(?<=^|/)\\./", "");
  }

  private static Stream<Path> step(Path folder, Path parent, String part) {
    if (part.equals("**")) {
      return Stream.concat(
          Stream.of(parent),
          step(folder, parent, "*")
              .filter(child -> Files.isDirectory(folder.resolve(child), LinkOption.NOFOLLOW_LINKS))
              .flatMap(child -> step(folder, child, part)));
    }
    if (!isPattern(part)) {
      return Stream.of(parent.resolve(part));
    }
    Path real = folder.resolve(parent);
    if (!Files.isDirectory(real)) {
      return Stream.of();
    }
    try (Stream<Path> children = Files.list(real)) {
      return children
          .map(child -> String.valueOf(child.getFileName()))
          .filter(name -> part.startsWith(".") || !name.startsWith("."))
          .filter(matcher(part))
          .map(parent::resolve)
          .toList()
          .stream();
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException("the folder " + real + " cannot be listed");
    }
  }

  private static Predicate<String> matcher(String part) {
    String regex =
        Arrays.stream(part.split("\\*+", -1))
            .map(text -> Pattern.quote(text).replace("?", "\\E.\\Q"))
            .collect(Collectors.joining(".*"));
    return Pattern.compile(regex, Pattern.DOTALL).asMatchPredicate();
  }
}
