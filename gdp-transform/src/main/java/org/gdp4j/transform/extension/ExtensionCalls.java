package org.gdp4j.transform.extension;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.SolverException;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.spi.Extension;

/** Calls an extension, and reports a fault in someone else's as that extension's failure. */
public final class ExtensionCalls {
  private ExtensionCalls() {}

  /** Returns whether an extension comes from this library's own jar. */
  private static boolean isOurs(Extension extension) {
    return extension
        .getClass()
        .getProtectionDomain()
        .equals(ExtensionCalls.class.getProtectionDomain());
  }

  /** Refuses an extension that was asked for by name, if it says that it cannot run here. */
  public static void checkAvailable(Extension extension) {
    Optional<String> why = get(extension, extension::whyUnavailable);
    if (why.isPresent()) {
      throw new SolverException(
          Missing.LIBRARY, extension.name() + " cannot run here: " + why.get(), null);
    }
  }

  public static <T> T get(Extension extension, Supplier<T> call) {
    try {
      return Objects.requireNonNull(call.get(), "it returned null");
    } catch (Budget.Spent | InvalidInputException | SolverException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      if (isOurs(extension)) {
        throw e;
      }
      throw new SolverException(
          "extension %s (%s) failed: %s"
              .formatted(Text.quote(extension.name()), extension.getClass().getName(), e),
          e);
    }
  }

  public static void run(Extension extension, Runnable call) {
    get(
        extension,
        () -> {
          call.run();
          return true;
        });
  }

  /** Asks an extension for a callback, and returns that callback with each call guarded. */
  public static <T> Consumer<T> callback(Extension extension, Supplier<Consumer<T>> start) {
    Consumer<T> callback = get(extension, start);
    return argument -> run(extension, () -> callback.accept(argument));
  }
}
