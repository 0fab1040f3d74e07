package org.gdp4j.solver.cplex;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.SolverException;

/** The classes of the user's cplex.jar, bound at run time. Their failures become ours. */
final class Concert {
  static final String CPLEX = "ilog.cplex.IloCplex";

  private interface Reflective<T> {
    T get() throws ReflectiveOperationException;
  }

  private Concert() {}

  static boolean isPresent() {
    return Concert.class.getClassLoader().getResource(CPLEX.replace('.', '/') + ".class") != null;
  }

  static Class<?> type(String name) {
    return translated(() -> Class.forName(name, false, Concert.class.getClassLoader()));
  }

  static Object create(String type) {
    return translated(() -> type(type).getConstructor().newInstance());
  }

  static Object constant(String type, String field) {
    return translated(() -> type(type).getField(field).get(null));
  }

  /** Returns what the method does, or the target if that is nothing. */
  static Object call(Object target, String method, Object... arguments) {
    return translated(
        () -> Objects.requireNonNullElse(Reflection.invoke(target, method, arguments), target));
  }

  /** Makes a call that CPLEX may refuse. A method that is not there is still an error. */
  static Optional<Object> attempt(Object target, String method, Object... arguments) {
    try {
      return Optional.of(call(target, method, arguments));
    } catch (SolverException e) {
      if (e.missing().isPresent()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  static Object[] array(String type, Stream<?> elements) {
    Class<?> element = type(type);
    return elements.toArray(length -> (Object[]) Array.newInstance(element, length));
  }

  /** Returns the constant below IloCplex.Param that has a dotted name. */
  static Object parameter(String name) {
    Field field =
        field(type(CPLEX + "$Param"), ParameterNames.inJava(name))
            .orElseThrow(() -> Errors.unknown(name));
    return translated(() -> field.get(null));
  }

  static Optional<Field> field(Class<?> type, String path) {
    String[] parts = path.split("\\.", 2);
    return parts.length == 1
        ? Arrays.stream(type.getFields())
            .filter(field -> field.getName().equalsIgnoreCase(path))
            .findFirst()
        : Arrays.stream(type.getClasses())
            .filter(nested -> nested.getSimpleName().equalsIgnoreCase(parts[0]))
            .findFirst()
            .flatMap(nested -> field(nested, parts[1]));
  }

  private static <T> T translated(Reflective<T> call) {
    try {
      return call.get();
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof OutOfMemoryError full) {
        throw full;
      }
      throw cause instanceof LinkageError ? noLibrary(cause) : Errors.of(cause.toString(), cause);
    } catch (LinkageError e) {
      throw noLibrary(e);
    } catch (ReflectiveOperationException e) {
      throw new SolverException(
          Missing.LIBRARY,
          isPresent()
              ? "this cplex.jar lacks what the Java driver calls (%s); use the option driver=callable"
                  .formatted(e)
              : "CPLEX's Java API was not found; put cplex.jar, from cplex/lib of your installation, beside this plugin's jar",
          e);
    }
  }

  private static SolverException noLibrary(Throwable cause) {
    return new SolverException(
        Missing.LIBRARY,
        "cplex.jar cannot load its native library (%s); give Java -Djava.library.path=FOLDER, which is in cplex/bin of your installation"
            .formatted(cause),
        cause);
  }
}
