package org.gdp4j.io.milp;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gdp4j.io.text.Cursor;

/** Remarks on how a file was read. A habit of its writer is reported once, with a count. */
final class Notes {
  enum Kind {
    NAME,
    SENSE,
    CONSTANT,
    FREE,
    LOWER_BOUND,
    INTEGER,
    BINARY,
    WEIGHT,
    SIGN,
    IGNORED
  }

  private record Note(int at, String text, int others) {}

  private final Map<Kind, Note> notes = new EnumMap<>(Kind.class);

  void add(Kind kind, int at, String text) {
    notes.merge(
        kind, new Note(at, text, 0), (old, next) -> new Note(old.at, old.text, old.others + 1));
  }

  boolean has(Kind kind) {
    return notes.containsKey(kind);
  }

  List<String> texts(Cursor in) {
    return notes.values().stream()
        .map(
            note ->
                in.note(note.at, note.text)
                    + (note.others == 0 ? "" : " (and " + note.others + " more like it)"))
        .toList();
  }
}
