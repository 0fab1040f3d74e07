package org.gdp4j.io.milp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.gdp4j.model.text.Text;

/**
 * Unique names that LP and MPS readers all accept, as close to the given ones as possible.
 *
 * <p>The characters are CPLEX's, less those that some reader treats specially. Square brackets
 * become round; any other change is recorded, so that {@link #writeLegend} can undo it.
 */
final class FileNames {
  /** CBC takes 100 characters, which leaves room for a suffix. */
  private static final int MAX_LENGTH = 85;

  /** CPLEX cuts longer lines, and the rest would be read as part of the problem. */
  private static final int LEGEND_WIDTH = 100;

  /** What each ASCII character becomes. */
  private static final byte[] LEGAL = new byte[128];

  static {
    for (int c = 0; c < LEGAL.length; c++) {
      LEGAL[c] = (byte) (Character.isLetterOrDigit(c) || "_.,()@#~".indexOf(c) >= 0 ? c : '_');
    }
    LEGAL['['] = '(';
    LEGAL[']'] = ')';
  }

  private static final Set<String> KEYWORDS =
      Set.of(
          """
          min max minimize maximize minimise maximise minimum maximum st s.t. st. subject such to
          that bound bounds free bin binary binaries gen general generals int integer integers
          semi semis sos sos1 sos2 s1 s2 end lazy user pwl pwlobj name rows columns rhs ranges bnd
          endata objsense objname marker qsection qmatrix quadobj qcmatrix csection sets
          delayedrows modelcuts usercuts indicators gencons pwlnam pwlcon scenario"""
              .split("\\s+", -1));

  private static final int LONGEST_KEYWORD =
      KEYWORDS.stream().mapToInt(String::length).max().orElseThrow();

  private NamePool pool;
  private final int[] handles;
  private final Map<String, Integer> clashes = new HashMap<>();
  private final Map<String, String> legend = new LinkedHashMap<>();

  /** The name being made, and whether it differs from the given one in more than brackets. */
  private final byte[] draft = new byte[MAX_LENGTH + 1];

  private boolean changed;

  FileNames(int count, IntFunction<String> given) {
    pool = new NamePool(count);
    handles = new int[count];
    for (int i = 0; i < count && clashes.isEmpty(); i++) {
      handles[i] = add(given.apply(i));
    }
    if (clashes.isEmpty()) {
      return;
    }
    pool = new NamePool(count);
    clashes.clear();
    legend.clear();
    // Names that are legal go first, so that none is pushed aside by one made to look like it.
    for (int i = 0; i < count; i++) {
      handles[i] = addIfLegal(given.apply(i));
    }
    for (int i = 0; i < count; i++) {
      if (handles[i] == NamePool.TAKEN) {
        handles[i] = add(given.apply(i));
      }
    }
  }

  private int addIfLegal(String given) {
    if (given.indexOf('[') >= 0 || given.indexOf(']') >= 0) {
      return NamePool.TAKEN;
    }
    int length = draft(given);
    return changed ? NamePool.TAKEN : pool.add(draft, length);
  }

  /** Returns the handle of a column's or a row's name. */
  int get(int index) {
    return handles[index];
  }

  /** Returns the handle of an unused legal name for something called {@code given}. */
  int add(String given) {
    int length = draft(given);
    int handle = pool.add(draft, length);
    while (handle == NamePool.TAKEN) {
      String base = new String(draft, 0, length, ISO_8859_1);
      byte[] name = (base + "~" + (clashes.merge(base, 1, Integer::sum) + 1)).getBytes(ISO_8859_1);
      handle = pool.add(name, name.length);
      changed = true;
    }
    if (changed) {
      legend.put(pool.text(handle), given);
    }
    return handle;
  }

  int length(int handle) {
    return pool.length(handle);
  }

  String text(int handle) {
    return pool.text(handle);
  }

  void write(int handle, AsciiOut out) throws IOException {
    pool.write(handle, out);
  }

  static String legal(String given) {
    FileNames one = new FileNames(1, i -> given);
    return one.text(one.get(0));
  }

  /** Puts the legal form of a name in the draft, and returns its length. */
  private int draft(String given) {
    int length = Math.min(given.length(), MAX_LENGTH);
    changed = length < given.length();
    for (int i = 0; i < length; i++) {
      char c = given.charAt(i);
      draft[i] = c < LEGAL.length ? LEGAL[c] : (byte) '_';
      changed |= draft[i] == '_' && c != '_';
    }
    if (length == 0 || startsLikeNumber(length) || isKeyword(length)) {
      System.arraycopy(draft, 0, draft, 1, length++);
      draft[0] = '_';
      changed = true;
    }
    return length;
  }

  /** Returns whether a reader could see a number, an exponent, infinity or not-a-number. */
  private boolean startsLikeNumber(int length) {
    int first = Character.toLowerCase(draft[0]);
    int second = length > 1 ? Character.toLowerCase(draft[1]) : 0;
    int third = length > 2 ? Character.toLowerCase(draft[2]) : 0;
    return switch (first) {
      case 'e' -> length == 1 || second == 'e' || Character.isDigit(second);
      case 'i' -> second == 'n' && third == 'f';
      case 'n' -> second == 'a' && third == 'n';
      default -> first != '_' && !Character.isLetter(first);
    };
  }

  private boolean isKeyword(int length) {
    return length <= LONGEST_KEYWORD
        && KEYWORDS.contains(new String(draft, 0, length, ISO_8859_1).toLowerCase(Locale.ROOT));
  }

  /** Writes comments that give each changed name's original as a JSON string in ASCII. */
  void writeLegend(AsciiOut out, String comment, String kind) throws IOException {
    for (Map.Entry<String, String> entry : legend.entrySet()) {
      StringBuilder original = new StringBuilder();
      for (char c : Text.quote(entry.getValue()).toCharArray()) {
        original.append(c < 127 ? String.valueOf(c) : "\\u%04x".formatted((int) c));
      }
      for (int from = 0; from < original.length(); from += LEGEND_WIDTH) {
        out.write(comment + (from == 0 ? " " + kind + " " + entry.getKey() + " is " : " + "));
        out.write(
            original.substring(from, Math.min(original.length(), from + LEGEND_WIDTH)) + "\n");
      }
    }
  }
}
