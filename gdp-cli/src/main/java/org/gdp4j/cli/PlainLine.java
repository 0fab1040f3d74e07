package org.gdp4j.cli;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Fills a command from a line that leaves no doubt, by the command's own annotations. Starting
 * picocli takes a third of a small solve, so it gets only the other lines: help, and mistakes.
 */
final class PlainLine {
  /** The commands that are over in a moment. They use no more of picocli than this class knows. */
  static final List<String> COMMANDS = List.of("solve", "bound", "reformulate", "convert");

  private record Slot(Object owner, Field field) {}

  private final Map<String, Slot> flags = new HashMap<>();
  private final Map<String, Slot> positions = new HashMap<>();
  private final Set<Field> required = new HashSet<>();
  private final Set<Field> given = new HashSet<>();

  private PlainLine() {}

  /** Returns the command, ready to run; or null if the line is for picocli. */
  static @Nullable Runnable parse(Console console, String... args) {
    if (args.length == 0 || !COMMANDS.contains(args[0])) {
      return null;
    }
    Runnable command = Commands.named(args[0], console);
    PlainLine line = new PlainLine();
    try {
      line.collect(command);
      return line.fill(args) ? command : null;
    } catch (IllegalAccessException e) {
      throw new LinkageError("a flag's field is private", e);
    } catch (NumberFormatException | InvalidPathException e) {
      return null;
    }
  }

  private void collect(Object owner) throws IllegalAccessException {
    for (Field field : owner.getClass().getDeclaredFields()) {
      for (Annotation mark : field.getDeclaredAnnotations()) {
        if (mark instanceof Mixin) {
          collect(field.get(owner));
        } else if (mark instanceof Parameters position) {
          positions.put(position.index(), new Slot(owner, field));
          required.add(field);
        } else if (mark instanceof Option option) {
          for (String name : option.names()) {
            flags.put(name, new Slot(owner, field));
          }
          if (option.required()) {
            required.add(field);
          }
        }
      }
    }
  }

  private boolean fill(String[] args) throws IllegalAccessException {
    int position = 0;
    int next = 1;
    while (next < args.length) {
      String word = args[next++];
      boolean flag = word.startsWith("-") && word.length() > 1;
      int equals = flag ? word.indexOf('=') : -1;
      Slot slot =
          flag
              ? flags.get(equals < 0 ? word : word.substring(0, equals))
              : positions.get(Integer.toString(position++));
      if (slot == null || !given.add(slot.field)) {
        return false;
      }
      Object value;
      if (slot.field.getType() == boolean.class) {
        value = equals < 0 ? true : null;
      } else if (flag && equals < 0) {
        value = next < args.length ? convert(args[next++], slot.field.getType()) : null;
      } else {
        value = convert(word.substring(equals + 1), slot.field.getType());
      }
      if (value == null) {
        return false;
      }
      slot.field.set(slot.owner, value);
    }
    return given.containsAll(required);
  }

  private static @Nullable Object convert(String word, Class<?> type) {
    if (word.isEmpty() || (word.startsWith("-") && word.length() > 1)) {
      return null;
    }
    if (type.isEnum()) {
      for (Object choice : type.getEnumConstants()) {
        if (((Enum<?>) choice).name().equalsIgnoreCase(word)) {
          return choice;
        }
      }
    }
    return switch (type.getSimpleName()) {
      case "String" -> word;
      case "Path" -> Path.of(word);
      case "double", "Double" -> Double.valueOf(word);
      case "int", "Integer" -> Integer.valueOf(word);
      default -> null;
    };
  }
}
