package frlib4j.internal.solver;

import frlib4j.internal.cost.Profile;
import frlib4j.internal.io.Output;
import frlib4j.internal.io.Source;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Work;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.problem.Settings;
import frlib4j.internal.values.ProblemCodec;
import frlib4j.internal.values.SolutionCodec;
import frlib4j.internal.values.Struct;
import frlib4j.internal.values.Text;
import frlib4j.model.FrlibException;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/**
 * SeDuMi in a MATLAB session, through the Java MATLAB Engine API. The API is called by reflection,
 * because engine.jar comes from the user's MATLAB. The data travels as MAT files.
 */
public final class MatlabSession implements Backend {
  private static final String ENGINE_CLASS = "com.mathworks.engine.MatlabEngine";
  private static final String ENGINE_JAR = "extern/engines/java/jar/engine.jar";

  /** A function, so that a shared session's variables stay as they are. */
  private static final String FUNCTION =
      String.join(
          "\n",
          "function frlib4j_solve(folder)",
          "restore = onCleanup(@() rmpath(folder));",
          "p = load(fullfile(folder, 'problem.mat'));",
          "r = struct('x', [], 'y', [], 'info', struct('numerr', 0),  'failure', '');",
          "try",
          "  if ~exist('sedumi', 'file'), error('SeDuMi is not on the MATLAB path'); end",
          "  [r.x, r.y, info] = sedumi(p.A, p.b, p.c, p.K, p.pars);",
          "  for name = {'pinf', 'dinf', 'numerr', 'iter'}",
          "    if isfield(info, name{1}), r.info.(name{1}) = info.(name{1}); end",
          "  end",
          "catch failure",
          "  r.failure = failure.message;",
          "end",
          "save(fullfile(folder, 'solution.mat'), '-v6', '-struct', 'r');",
          "end",
          "");

  /** The engine's native library can be loaded only once, so each jar keeps its class. */
  private static final Map<Path, Class<?>> ENGINES = new HashMap<>();

  private final String matlabRoot;
  private final String session;

  /**
   * Describes a session.
   *
   * @param matlabRoot MATLAB's folder or its engine.jar; empty to look at MATLAB_ROOT and the PATH
   * @param session the name of a shared session; empty to start a new one
   */
  public MatlabSession(String matlabRoot, String session) {
    this.matlabRoot = matlabRoot;
    this.session = session;
  }

  private static FrlibException failure(String message) {
    return new FrlibException(FrlibException.Kind.SOLVER, message);
  }

  @Override
  public Profile profile() {
    return Profile.SEDUMI;
  }

  @Override
  public String name() {
    return "matlab";
  }

  @Override
  public void requirePresent() {
    engineClass(engineJar());
  }

  @Override
  public Claim solve(Sdp sdp, Settings settings, Deadline deadline, Consumer<String> log) {
    Path jar = engineJar();
    Class<?> api = engineClass(jar);
    // An engine.jar off the class path has a loader of its own, which MathWorks does not promise
    // to work. Code that looks a class up by name asks the thread's loader, and new threads inherit
    // it.
    ClassLoader previous = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(api.getClassLoader());
    try (Scratch scratch = new Scratch()) {
      // SeDuMi takes a square matrix for At, so At is never misread.
      Struct problem = ProblemCodec.encode(sdp, true);
      problem.put(
          "pars",
          new Struct()
              .put("fid", 1)
              .put("eps", settings.eps)
              .put("bigeps", settings.bigeps)
              .put("maxiter", settings.maxiter));
      Output.write(
          scratch.folder.resolve("problem.mat"),
          problem.put("A", Objects.requireNonNull(problem.fields.remove("At"))));
      Output.write(scratch.folder.resolve("frlib4j_solve.m"), FUNCTION);
      String folder = "'" + scratch.folder.toString().replace("'", "''") + "'";
      String command = "addpath(" + folder + "); frlib4j_solve(" + folder + ");";
      evaluate(api, jar, command, deadline, new LineWriter(log));
      if (!Files.exists(scratch.folder.resolve("solution.mat"))) {
        throw failure("MATLAB crashed: it left no solution");
      }
      return solution(Source.read(scratch.folder.resolve("solution.mat"), Source::variables));
    } finally {
      Thread.currentThread().setContextClassLoader(previous);
    }
  }

  private static Claim solution(Struct result) {
    if (result.get("failure") instanceof Text && !result.text("failure").isEmpty()) {
      throw failure("SeDuMi failed: " + result.text("failure"));
    }
    return SolutionCodec.decode(result);
  }

  private void evaluate(Class<?> api, Path jar, String command, Deadline deadline, Writer output) {
    Object engine;
    try {
      engine =
          session.isEmpty()
              ? api.getMethod("startMatlab").invoke(null)
              : api.getMethod("connectMatlab", String.class).invoke(null, session);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw failure(
          (session.isEmpty()
                  ? "MATLAB did not start"
                  : "cannot connect to the shared MATLAB session '" + session + "'")
              + ": "
              + rootCause(e)
              + advice(e, api, jar));
    }
    try {
      // SeDuMi's output goes to the log, and must not mix with ours.
      Future<?> running =
          (Future<?>)
              api.getMethod("evalAsync", String.class, Writer.class, Writer.class)
                  .invoke(engine, command, output, new StringWriter());
      try {
        running.get(ExternalSolver.milliseconds(deadline), TimeUnit.MILLISECONDS);
      } finally {
        if (!running.isDone()) {
          running.cancel(true);
        }
      }
    } catch (TimeoutException e) {
      throw Backend.timedOut("MATLAB");
    } catch (InterruptedException e) {
      throw Work.cancelled();
    } catch (ReflectiveOperationException | ExecutionException e) {
      throw failure("MATLAB crashed: " + rootCause(e));
    } finally {
      leave(api, engine);
    }
  }

  /** Ends a session of our own, and only leaves a shared one. False where it was already gone. */
  private boolean leave(Class<?> api, Object engine) {
    try {
      api.getMethod(session.isEmpty() ? "quit" : "disconnect").invoke(engine);
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  private static String rootCause(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause == null ? String.valueOf(thrown.getMessage()) : rootCause(cause);
  }

  /** Where code failed to load, the set-up that MathWorks asks for. bin/frlib makes it. */
  private static String advice(Throwable thrown, Class<?> api, Path jar) {
    if (!(thrown instanceof LinkageError || thrown instanceof ClassNotFoundException)) {
      Throwable cause = thrown.getCause();
      return cause == null ? "" : advice(cause, api, jar);
    }
    String root =
        jar.endsWith(ENGINE_JAR)
            ? jar.resolveSibling("../../../..").normalize().toString()
            : "<MATLAB>";
    boolean isPrivate = !Objects.equals(api.getClassLoader(), ClassLoader.getSystemClassLoader());
    return ". Java must start with "
        + libraryPath(root)
        + (isPrivate ? ", and with " + jar + " on its class path" : "");
  }

  private static String libraryPath(String root) {
    String system = System.getProperty("os.name", "");
    if (system.startsWith("Windows")) {
      return root + "\\bin\\win64 on the PATH";
    }
    if (system.startsWith("Mac")) {
      String architecture = "aarch64".equals(System.getProperty("os.arch")) ? "maca64" : "maci64";
      return root
          + "/bin/"
          + architecture
          + " in DYLD_LIBRARY_PATH, which macOS passes to no shell script";
    }
    return root + "/bin/glnxa64:" + root + "/sys/os/glnxa64 in LD_LIBRARY_PATH";
  }

  private Path engineJar() {
    List<Path> roots = new ArrayList<>();
    String named =
        matlabRoot.isEmpty() ? System.getenv().getOrDefault("MATLAB_ROOT", "") : matlabRoot;
    if (!named.isEmpty()) {
      roots.add(Paths.get(named));
    }
    for (String folder :
        named.isEmpty()
            ? System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)
            : new String[0]) {
      try {
        File program = new File(folder, File.separatorChar == '/' ? "matlab" : "matlab.exe");
        if (program.isFile()) {
          roots.add(program.getCanonicalFile().toPath().resolveSibling(".."));
        }
      } catch (IOException e) {
        throw failure("cannot follow the program matlab in " + folder + ": " + Source.explain(e));
      }
    }
    for (Path root : roots) {
      Path jar = Files.isRegularFile(root) ? root : root.resolve(ENGINE_JAR);
      if (Files.isRegularFile(jar)) {
        return jar.toAbsolutePath().normalize();
      }
    }
    throw failure(
        "MATLAB's "
            + ENGINE_JAR
            + " was not found"
            + (named.isEmpty() ? "" : " under " + named)
            + "; give MATLAB's folder with --solver-path or MATLAB_ROOT");
  }

  /** The engine on the class path comes first: native threads find their classes only there. */
  private static synchronized Class<?> engineClass(Path jar) {
    Class<?> api = ENGINES.get(jar);
    if (api == null) {
      try {
        api =
            Class.forName(
                ENGINE_CLASS,
                false,
                new URLClassLoader(
                    new URL[] {jar.toUri().toURL()}, ClassLoader.getSystemClassLoader()));
      } catch (IOException | ClassNotFoundException | LinkageError e) {
        throw failure(
            jar + " does not hold a MATLAB engine that this Java can load: " + rootCause(e));
      }
      ENGINES.put(jar, api);
    }
    return api;
  }
}
