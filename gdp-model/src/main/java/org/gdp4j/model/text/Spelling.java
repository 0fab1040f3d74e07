package org.gdp4j.model.text;

import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** How a {@code .gdp} text spells signs and names, for every place where users type them. */
public final class Spelling {
  private static final Pattern GAP = Pattern.compile("[\\h\\u200B]");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([/bfnrt]|u\\p{XDigit}{4})");

  private Spelling() {}

  /** Returns a character in its plain form: any space is ' ', any dash '-', any break '\n'. */
  public static char plain(char c) {
    return switch (c) {
      case '\n', '\r', '\u0085', '\u2028', '\u2029' -> '\n';
      case '\t', '\f', '\u000B', '\u001A', '\u200B', '\u2060', '\uFEFF' -> ' ';
      case '−', '–', '—', '‐', '‑', '‒', '－' -> '-';
      case '×', '·', '⋅', '∗' -> '*';
      case '⩽', '≦' -> '≤';
      case '⩾', '≧' -> '≥';
      default -> Character.isSpaceChar(c) ? ' ' : c;
    };
  }

  /** Returns whether a name without quotes can start with a character. */
  public static boolean startsName(int c) {
    return c == '_' || Character.isLetter(c);
  }

  private static boolean continuesName(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || "_.'′’₀₁₂₃₄₅₆₇₈₉\u200C\u200D".indexOf(c) >= 0
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  /** Returns where a word with any indices ends, as in {@code flow[a, 2].in}. */
  public static int endOfName(String text, int start) {
    int end = start;
    boolean inside = false;
    for (int at = start; at < text.length(); ) {
      int c = text.codePointAt(at);
      // In "x in[0, 1]" the bracket opens an interval.
      if (c == (inside ? ']' : '[') && !text.regionMatches(true, start, "in[", 0, 3)) {
        inside = !inside;
      } else if (!continuesName(c)
          && !(inside && (c == ',' || c == '-' || plain(text.charAt(at)) == ' '))) {
        break;
      }
      at += Character.charCount(c);
      end = inside ? end : at;
    }
    return end;
  }

  /** Returns a name without the spaces between its indices. */
  public static String compact(String name) {
    int open = name.indexOf('[');
    return open < 0
        ? name
        : name.substring(0, open) + GAP.matcher(name.substring(open)).replaceAll("");
  }

  /** Returns whether a character opens a quoted name. Word processors make the curly ones. */
  public static boolean opensQuote(int c) {
    return c == '"' || c == '“' || c == '„';
  }

  /** Returns whether a character closes the name that another opened. */
  public static boolean closesQuote(int opening, int c) {
    return opening == '"' ? c == '"' : c == '”' || c == '“';
  }

  /** Returns the position after the quoted name that starts there, or -1 if none is whole. */
  public static int endOfQuoted(String text, int start) {
    if (start < text.length() && opensQuote(text.charAt(start))) {
      for (int at = start + 1; at < text.length(); at += escapes(text, at) ? 2 : 1) {
        if (closesQuote(text.charAt(start), text.charAt(at))) {
          return at + 1;
        }
      }
    }
    return -1;
  }

  private static boolean escapes(String text, int at) {
    return text.startsWith("\\\"", at) || text.startsWith("\\\\", at);
  }

  /** Returns what stands between the quotes, with {@code \"} and {@code \\} read as escapes. */
  public static String unquoted(String quoted) {
    StringBuilder name = new StringBuilder();
    int at = 1;
    while (at < quoted.length() - 1) {
      at += escapes(quoted, at) ? 1 : 0;
      name.append(quoted.charAt(at++));
    }
    return name.toString();
  }

  /**
   * Returns the known name that stood in quotes: the text itself, or else the one name that it is
   * with JSON's other escapes. The text comes first, so a backslash in a name need not be doubled.
   */
  public static Optional<String> findQuoted(String unquoted, Collection<String> known) {
    if (known.contains(unquoted)) {
      return Optional.of(unquoted);
    }
    // After unquoting, a name's own backslash looks like an escape, so both sides are read alike.
    String wanted = unescaped(unquoted);
    List<String> found =
        known.contains(wanted)
            ? List.of(wanted)
            : known.stream().filter(name -> unescaped(name).equals(wanted)).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static String unescaped(String name) {
    return name.indexOf('\\') < 0 ? name : ESCAPE.matcher(name).replaceAll(Spelling::replacement);
  }

  private static String replacement(MatchResult escape) {
    String code = escape.group(1);
    char meant =
        code.length() == 1
            ? "/\b\f\n\r\t".charAt("/bfnrt".indexOf(code))
            : (char) HexFormat.fromHexDigits(code.substring(1));
    return "\\" + meant; // so that the matcher takes a $ or a backslash as it is
  }

  /** Returns the known name that a text is, or else the one that it spells in a {@code .gdp}. */
  public static Optional<String> find(String typed, Collection<String> known) {
    if (known.contains(typed)) {
      return Optional.of(typed);
    }
    return endOfQuoted(typed, 0) == typed.length()
        ? findQuoted(unquoted(typed), known)
        : Optional.of(compact(typed)).filter(known::contains);
  }
}
