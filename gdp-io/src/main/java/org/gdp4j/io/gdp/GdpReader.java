package org.gdp4j.io.gdp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gdp4j.io.text.Bounds;
import org.gdp4j.io.text.Cursor;
import org.gdp4j.io.text.Version;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Formula;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Proposition;
import org.gdp4j.model.Variable;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the statements of a {@code .gdp} text, version 1. */
public final class GdpReader {

  private static final List<String> TOP_LEVEL =
      List.of("var", "integer", "binary", "boolean", "minimize", "maximize");
  private static final String GO_ON = "to go on with a line, end it with the sign";

  /** What the model, or one disjunct, enforces. */
  private static final class Block {
    final List<Constraint> rows = new ArrayList<>();
    final List<Disjunction> disjunctions = new ArrayList<>();
    final List<Proposition> logic = new ArrayList<>();

    /** The start of the last statement, if a sum on the next line could have been part of it. */
    int unfinished = -1;
  }

  private final Tokens tokens;
  private final Cursor in;
  private final SymbolTable names;
  private final RowReader rows;
  private final LogicReader logic;
  private final List<Variable> variables = new ArrayList<>();
  private final List<String> booleans = new ArrayList<>();
  private @Nullable String name;
  private @Nullable Linear objective;
  private boolean maximize;

  private GdpReader(Cursor in) {
    this.in = in;
    tokens = new Tokens(in);
    names = new SymbolTable(tokens);
    rows = new RowReader(tokens, names);
    logic = new LogicReader(tokens, names);
  }

  /** Reads a model; {@code source} names the text in messages. */
  public static Gdp read(String text, String source) {
    return new GdpReader(new Cursor(text, source)).model();
  }

  private Gdp model() {
    if (!atStatement() && tokens.kind == Tokens.Kind.END) {
      throw in.fault(0, "there is nothing to read; a model has lines such as: var 0 <= x <= 8");
    }
    Block top = block(0);
    if (tokens.kind != Tokens.Kind.END) {
      throw tokens.fault("this } closes nothing");
    }
    names.check();
    Gdp.Builder model = Gdp.builder(name == null ? "" : name);
    variables.forEach(model::add);
    booleans.forEach(model::bool);
    top.rows.forEach(model::require);
    top.disjunctions.forEach(model::add);
    top.logic.forEach(model::require);
    Linear sum = objective == null ? Linear.of(0) : objective;
    return (maximize ? model.maximize(sum) : model.minimize(sum)).build();
  }

  /** Moves to the next statement, and returns whether the block has one. */
  private boolean atStatement() {
    while (tokens.is("\n") || tokens.is(";")) {
      tokens.next();
    }
    return !tokens.atStatementEnd();
  }

  private Block block(int depth) {
    Block block = new Block();
    while (atStatement()) {
      checkStandsAlone(block.unfinished);
      block.unfinished = -1;
      if (tokens.take("s.t.") || takeSubjectTo()) {
        tokens.take(":");
        continue;
      }
      if (tokens.is("disjunction")) {
        block.disjunctions.add(disjunction(depth));
      } else if (tokens.kind == Tokens.Kind.KEY && TOP_LEVEL.contains(tokens.text)) {
        declaration(depth);
      } else if (depth > 0 || !header()) {
        rowOrLogic(block, depth);
      }
      if (!tokens.atStatementEnd()) {
        throw rows.unexpected("the end of the line");
      }
    }
    return block;
  }

  /** Refuses "0 <= x" with "- y <= 5" indented below it: that could be one row or two. */
  private void checkStandsAlone(int previous) {
    if (previous >= 0 && (tokens.is("+") || tokens.is("-"))) {
      int indent = 0;
      in.moveTo(tokens.start - 1);
      for (; in.peek() == ' '; in.skip(-1)) {
        indent++;
      }
      boolean first = in.peek() == '\n';
      tokens.rewind(tokens.start);
      if (first && (tokens.is("+") || indent > previous - in.lineStart(previous))) {
        throw tokens.fault(
            "this could be a row of its own, or more of the line above; name the row, or, "
                + GO_ON);
      }
    }
  }

  private boolean takeSubjectTo() {
    int at = tokens.start;
    if (!tokens.takeWord("subject")) {
      return false;
    }
    boolean taken = tokens.takeWord("to");
    if (!taken) {
      tokens.rewind(at);
    }
    return taken;
  }

  private boolean header() {
    int at = tokens.start;
    if (tokens.takeWord("version") && tokens.kind == Tokens.Kind.NUMBER) {
      if (tokens.number != Version.CURRENT) {
        throw tokens.fault(Version.refusal(tokens.number));
      }
      return tokens.next();
    }
    tokens.rewind(at);
    if (tokens.takeWord("model") && tokens.kind == Tokens.Kind.NAME) {
      if (name != null) {
        throw in.fault(at, "the model already has a name; a file holds one model");
      }
      name = tokens.text;
      return tokens.next();
    }
    tokens.rewind(at);
    return false;
  }

  private void declaration(int depth) {
    String keyword = tokens.text;
    if (depth > 0) {
      throw tokens.fault(keyword + " cannot be inside a disjunct; move it out, or add a missing }");
    }
    if (keyword.endsWith("imize") && objective != null) {
      throw tokens.fault("this is a second objective; a model has one");
    }
    tokens.next();
    if (keyword.endsWith("imize")) {
      tokens.take(":");
      maximize = keyword.equals("maximize");
      objective = rows.expression();
      if (tokens.is(":")) {
        throw tokens.fault("the objective takes no name; write the sum alone");
      }
      return;
    }
    do {
      switch (keyword) {
        case "boolean" -> booleans.add(names.declare("a Boolean"));
        case "integer" -> variables(Variable.Type.INTEGER);
        case "binary" -> variables(Variable.Type.BINARY);
        default -> variables(Variable.Type.CONTINUOUS);
      }
    } while (tokens.take(","));
  }

  /** Reads names that share their bounds. */
  private void variables(Variable.Type type) {
    Bounds bounds = new Bounds(in);
    int at = tokens.start;
    if (tokens.kind == Tokens.Kind.NUMBER || Stream.of("-", "+", "(", "inf").anyMatch(tokens::is)) {
      double value = rows.bound();
      bounds.add(Bounds.flip(rows.relation()), value, at);
    }
    List<String> declared = new ArrayList<>();
    do {
      declared.add(names.declare(SymbolTable.VARIABLE));
    } while (tokens.take(","));
    if (tokens.takeWord("in") || tokens.take("∈")) {
      interval(bounds);
    }
    while (tokens.atRelation()) {
      String relation = rows.relation();
      at = tokens.start;
      bounds.add(relation, rows.bound(), at);
    }
    declared.forEach(each -> variables.add(new Variable(each, bounds.lower, bounds.upper, type)));
  }

  private void interval(Bounds bounds) {
    tokens.expect("[", "two bounds, as in [0, 8]");
    int at = tokens.start;
    bounds.add(">=", rows.bound(), at);
    tokens.expect(",", "a comma and the upper bound");
    at = tokens.start;
    bounds.add("<=", rows.bound(), at);
    if (tokens.is(",") || tokens.is(";")) {
      throw in.fault(at, "an interval has two bounds, and " + Cursor.DECIMAL_COMMA);
    }
    tokens.expect("]", "]");
  }

  private Disjunction disjunction(int depth) {
    if (depth >= Gdp.MAX_DISJUNCTION_DEPTH) {
      throw tokens.fault(
          "nested too deep; disjunctions may go " + Gdp.MAX_DISJUNCTION_DEPTH + " deep");
    }
    tokens.next();
    String label = names.label("a disjunction");
    boolean inclusive = tokens.takeWord("inclusive");
    int opened = open("{ or inclusive");
    List<Disjunct> disjuncts = new ArrayList<>();
    while (atStatement()) {
      if (!disjuncts.isEmpty()) {
        tokens.take("or");
      }
      if (tokens.kind == Tokens.Kind.KEY
          && (tokens.is("disjunction") || TOP_LEVEL.contains(tokens.text))) {
        break;
      }
      disjuncts.add(disjunct(depth + 1));
    }
    tokens.close("}", opened);
    if (disjuncts.isEmpty()) {
      throw in.fault(opened, "this disjunction has no disjuncts; give it at least one");
    }
    return new Disjunction(label, disjuncts, !inclusive);
  }

  private Disjunct disjunct(int depth) {
    String own = names.declare("a disjunct");
    double cost = tokens.takeWord("cost") ? rows.constant("a cost") : 0;
    int opened = open("a disjunct's rows in { }, as in: built cost 6 { x <= 8 }");
    Block block = block(depth);
    tokens.close("}", opened);
    return new Disjunct(own, cost, block.rows, block.disjunctions, block.logic);
  }

  private int open(String wanted) {
    while (tokens.is("\n")) {
      tokens.next();
    }
    int at = tokens.start;
    tokens.expect("{", wanted);
    return at;
  }

  private void rowOrLogic(Block block, int depth) {
    int at = tokens.start;
    boolean labelled = startsWithLabel();
    boolean row = isRow();
    tokens.rewind(at);
    String label = null;
    if (labelled) {
      label =
          row && depth > 0
              ? tokens.name("a name")
              : names.label(row ? "a global row" : "a proposition");
      tokens.next();
    }
    if (row) {
      boolean boundFirst = startsWithBound();
      Constraint read = rows.row(label);
      block.rows.add(read);
      boolean oneSided = Double.isInfinite(read.lower()) || Double.isInfinite(read.upper());
      block.unfinished = boundFirst && oneSided && read.terms().size() > 0 ? at : -1;
    } else {
      Formula formula = logic.formula();
      block.logic.add(new Proposition(label, formula));
      block.unfinished = formula instanceof Bool ? at : -1;
    }
  }

  private boolean startsWithLabel() {
    int at = tokens.start;
    String first = tokens.text;
    boolean named = tokens.kind == Tokens.Kind.NAME;
    tokens.next();
    if (named && tokens.take(":")) {
      return true;
    }
    if (named
        && (tokens.kind == Tokens.Kind.NAME || tokens.kind == Tokens.Kind.NUMBER)
        && first.length() > 2
        && !names.isDeclared(first)
        && !List.of("all", "any").contains(first.toLowerCase(Locale.ROOT))) {
      String hint =
          Text.suggest(
              first, Stream.concat(TOP_LEVEL.stream(), Stream.of("disjunction", "model")).toList());
      if (!hint.isEmpty()) {
        throw in.fault(at, Cursor.quote(first) + " is neither declared nor a keyword" + hint);
      }
    }
    tokens.rewind(at);
    return false;
  }

  /** Looks ahead: a row has a relation or arithmetic, and logic has neither. */
  private boolean isRow() {
    int at = tokens.start;
    boolean signed = tokens.is("+") || tokens.is("-");
    boolean arithmetic = false;
    boolean words = false;
    while (!tokens.atStatementEnd()) {
      if (tokens.atRelation()) {
        return true;
      }
      if (tokens.is("{")) {
        throw in.fault(at, "a block starts with: disjunction NAME {, and holds only disjuncts");
      }
      arithmetic |= tokens.kind == Tokens.Kind.NUMBER || tokens.is("+") || tokens.is("-");
      words |= LogicReader.atConnective(tokens) || tokens.is("(");
      tokens.next();
    }
    if (signed) {
      throw in.fault(at, "this is no row, as it has no <=, >= or =; " + GO_ON);
    }
    return arithmetic && !words;
  }

  /** Returns whether the row's left side is a plain number. */
  private boolean startsWithBound() {
    int at = tokens.start;
    while (tokens.kind == Tokens.Kind.NUMBER || tokens.is("-")) {
      tokens.next();
    }
    boolean bound = tokens.atRelation();
    tokens.rewind(at);
    return bound;
  }
}
