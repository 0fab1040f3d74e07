package org.gdp4j.bench.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.gdp4j.io.json.Json;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.solver.Solvers;
import org.gdp4j.transform.Extensions;
import org.jspecify.annotations.Nullable;

/**
 * The main class of a worker process. Each line of its input is a model, a solver to prepare or a
 * request. It answers a request twice: when it is ready, and with the outcome. When its input
 * closes it halts at once, so that no worker outlives a run that was killed.
 */
final class Worker {
  static final char ANSWER = '=';
  static final char SO_FAR = '~';

  private final PrintStream out =
      new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8);
  private final String marker;

  private Worker(String marker) {
    this.marker = marker;
  }

  /** Takes the marker that encloses each of its messages, then the folders of plugins. */
  public static void main(String[] args) throws InterruptedException {
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    Thread reader = new Thread(() -> read(lines), "gdp-input");
    reader.setDaemon(true);
    reader.start();
    Worker worker = new Worker(args[0]);
    try {
      List<Path> plugins = Arrays.stream(args).skip(1).map(Path::of).toList();
      worker.serve(lines, Solvers.discover(plugins), Extensions.discover(plugins));
    } catch (RuntimeException | Error failure) {
      worker.out.println(failure);
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  private static void read(BlockingQueue<String> lines) {
    try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
      in.lines().forEach(lines::add);
    } catch (IOException closed) {
      // A failed read is treated as the end of the input.
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private void serve(BlockingQueue<String> lines, Solvers solvers, Extensions extensions)
      throws InterruptedException {
    CellEvaluator evaluator = new CellEvaluator(solvers, extensions, soFar -> send(SO_FAR, soFar));
    while (true) {
      JsonTree line = JsonTree.read(lines.take(), "a request");
      if (line.find("model").isPresent()) {
        evaluator.load(line.get("model").text());
      } else if (line.find("prepare").isPresent()) {
        evaluator.prepare(line.get("prepare"));
      } else {
        evaluator.prepare(line);
        send(ANSWER, Map.of());
        send(ANSWER, evaluator.compute(line));
      }
    }
  }

  /**
   * Sends a message in one write, after a line break that ends any line that a solver left
   * unfinished.
   */
  private void send(char kind, Map<String, ? extends @Nullable Object> fields) {
    out.writeBytes(("\n" + marker + kind + Json.line(fields) + marker + "\n").getBytes(UTF_8));
  }
}
