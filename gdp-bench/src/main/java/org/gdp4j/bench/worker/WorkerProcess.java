package org.gdp4j.bench.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.gdp4j.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * The parent's handle on the process of a {@link Worker}. The worker's messages carry a random
 * marker, and lines without it come from a solver or from Java.
 */
final class WorkerProcess {
  /** How many lines of a crash report are kept, and how many characters of each. */
  private static final int KEPT_LINES = 5;

  private static final int KEPT_LENGTH = 200;
  private static final int SECONDS_TO_END = 10;

  private final String marker = UUID.randomUUID().toString();
  private final Process process;
  private final Writer input;
  private final ExecutorService writer = Executors.newSingleThreadExecutor(WorkerProcess::daemon);

  /** The worker's answers. An empty element marks the end of its output. */
  private final BlockingQueue<Optional<String>> answers = new LinkedBlockingQueue<>();

  private final List<String> fatal = new CopyOnWriteArrayList<>();
  private volatile String lastLine = "";
  private volatile @Nullable String soFar;
  private boolean ended;
  private long waitBegan;

  WorkerProcess(List<Path> plugins, int peers, boolean onlyBounds) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:+ErrorFileToStdout",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:MaxRAMPercentage=" + 60.0 / peers,
                // Guice starts sooner without these, which serve only interception and its
                // messages.
                "-Dguice_bytecode_gen_option=DISABLED",
                "-Dguice_include_stack_traces=OFF",
                "--enable-native-access=ALL-UNNAMED"));
    if (onlyBounds) {
      // Bounds spend their time in the solver, with which Java's optimising compiler would only
      // compete for a core.
      command.add("-XX:TieredStopAtLevel=1");
    }
    Stream.of(System.getenv().getOrDefault("GDP_JAVA_OPTS", "").split("\\s+", -1))
        .filter(flag -> !flag.isEmpty())
        .forEach(command::add);
    command.addAll(List.of(Worker.class.getName(), marker));
    plugins.forEach(folder -> command.add(folder.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("CLASSPATH", classPath());
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new SolverException("a process for the cells cannot be started: " + e.getMessage(), e);
    }
    input = process.outputWriter(UTF_8);
    daemon(this::listen).start();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "gdp-pipe");
    thread.setDaemon(true);
    return thread;
  }

  /** Hosts such as Spark and Maven load their programs from jars that are not on the class path. */
  private static String classPath() {
    List<String> entries = new ArrayList<>();
    for (ClassLoader loader = WorkerProcess.class.getClassLoader();
        loader != null;
        loader = loader.getParent()) {
      if (loader instanceof URLClassLoader jars) {
        Stream.of(jars.getURLs())
            .filter(url -> url.getProtocol().equals("file"))
            .map(WorkerProcess::file)
            .forEach(entries::add);
      }
    }
    for (String entry : entries("jdk.module.path")) {
      // A folder on the module path stands for the jars in it.
      entries.addAll(List.of(entry, entry + File.separator + "*"));
    }
    entries.addAll(entries("java.class.path"));
    return String.join(File.pathSeparator, entries);
  }

  private static List<String> entries(String property) {
    return Stream.of(System.getProperty(property, "").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  private static String file(URL url) {
    try {
      return Path.of(url.toURI()).toString();
    } catch (URISyntaxException e) {
      return url.getPath();
    }
  }

  private void listen() {
    try (BufferedReader output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        // A process that dies may leave half a line.
        boolean whole = line.length() > 2 * marker.length() && line.endsWith(marker);
        String text =
            whole ? line.substring(marker.length() + 1, line.length() - marker.length()) : "";
        if (whole && line.startsWith(marker + Worker.ANSWER)) {
          answers.add(Optional.of(text));
        } else if (whole && line.startsWith(marker + Worker.SO_FAR)) {
          soFar = text;
        } else if (!line.isBlank() && !line.contains(marker)) {
          noteOutput(line.substring(0, Math.min(line.length(), KEPT_LENGTH)).strip());
        }
      }
    } catch (IOException closed) {
      // The process was killed.
    } finally {
      answers.add(Optional.empty());
    }
  }

  /** Java's report of a native crash starts with lines that name the signal and the frame. */
  private void noteOutput(String line) {
    lastLine = line;
    if (fatal.size() < KEPT_LINES
        && line.matches("# +(SIG|EXCEPTION_|Internal Error|There is insufficient|[CjJVv] ).*")) {
      fatal.add(line.substring(1).strip());
    }
  }

  /** Sends a line without waiting: a frozen process takes no more than its pipe holds. */
  void send(String line) {
    soFar = null;
    writer.execute(
        () -> {
          try {
            input.write(line + "\n");
            input.flush();
          } catch (IOException dead) {
            // The thread that reads the output will report that the process has ended.
          }
        });
  }

  /** Returns the next answer, or nothing if the process ends or the time passes first. */
  Optional<String> await(double seconds) throws InterruptedException {
    waitBegan = System.nanoTime();
    Optional<String> answer = answers.poll((long) (seconds * 1000), TimeUnit.MILLISECONDS);
    if (answer == null) {
      return Optional.empty();
    }
    ended = answer.isEmpty();
    if (ended) {
      process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS);
    }
    return answer;
  }

  boolean hasEnded() {
    return ended;
  }

  /** Returns the last outcome that the worker reported on its way to the present answer. */
  Optional<String> soFar() {
    return Optional.ofNullable(soFar);
  }

  double secondsWaited() {
    return (System.nanoTime() - waitBegan) / 1e9;
  }

  /** Returns the exit status, and the crash report or the last line of output. */
  String describeExit() {
    String words = fatal.isEmpty() ? lastLine : String.join("; ", fatal);
    return (process.isAlive() ? "closing its output" : "with status " + process.exitValue())
        + (words.isEmpty() ? "" : ": " + words);
  }

  void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    writer.shutdownNow();
  }
}
