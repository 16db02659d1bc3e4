package org.coppice.mutation;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.opentest4j.TestAbortedException;

/**
 * PIT starts a JVM for each class and after each mutant that loops forever, and each JVM lists the
 * tests by running them all. This leaves out their bodies during that listing alone. They run in
 * full when PIT measures coverage, and against each mutant.
 */
public final class ListWithoutRunning implements InvocationInterceptor, AroundPropertyHook {
  private static boolean initialized;

  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    if (isListing()) {
      initializeModule();
      test.skip();
    } else {
      test.proceed();
    }
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    interceptTestMethod(test, call, context);
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    if (isListing()) {
      initializeModule();
      throw new TestAbortedException();
    }
    return property.execute();
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  /** A constant that was first computed under one mutant would fail the tests of all later ones. */
  private static void initializeModule() throws IOException, ClassNotFoundException {
    if (initialized) {
      return;
    }
    initialized = true;
    Path classes = Path.of("target", "classes");
    try (Stream<Path> files = Files.walk(classes.resolve("org"))) {
      for (Path file : files.toList()) {
        String name = classes.relativize(file).toString().replace(File.separatorChar, '.');
        if (name.endsWith(".class")) {
          Class.forName(name.substring(0, name.lastIndexOf('.')));
        }
      }
    }
  }

  /** If PIT renames this class, the listing is slow again and the scores are the same. */
  private static boolean isListing() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame ->
                        frame.getClassName().endsWith(".MutationTestMinion")
                            && frame.getMethodName().equals("findTestsForTestClasses")));
  }
}
