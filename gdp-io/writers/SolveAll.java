import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Solvers;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;

/**
 * Solves each file that a list names, all in one JVM. The second argument gets a line for each: the
 * status, the objective, and the notes or the refusal, with tabs between.
 */
public final class SolveAll {
  public static void main(String[] args) throws IOException {
    GdpSolver solver = new GdpSolver(Solvers.discover().named("highs"));
    Options options = Options.DEFAULT.withLimits(Limits.DEFAULT.withGap(0).withSeconds(60));
    List<String> answers = new ArrayList<>();
    for (String file : Files.readAllLines(Path.of(args[0]))) {
      answers.add(solve(Path.of(file), solver, options).replace('\n', ' '));
    }
    Files.write(Path.of(args[1]), answers);
  }

  private static String solve(Path file, GdpSolver solver, Options options) {
    List<String> notes = new ArrayList<>();
    try {
      Gdp model = ModelFiles.read(file, notes::add);
      Result result = solver.solve(model, options);
      double objective = result.objective().orElse(Double.NaN);
      return result.status() + "\t" + objective + "\t" + String.join(" ", notes);
    } catch (InvalidInputException e) {
      return "REFUSED\tNaN\t" + e.getMessage();
    }
  }
}
