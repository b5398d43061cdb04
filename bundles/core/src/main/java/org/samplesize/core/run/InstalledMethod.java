package org.samplesize.core.run;

import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Result;
import org.samplesize.core.fault.Causes;

/**
 * A method with what is known of its bundle.
 *
 * @param declaration the service's declaration, read once
 * @param bundleId the id of its OSGi bundle, or -1 outside a framework
 * @param version the version of that bundle
 * @param source the file name of its jar
 * @param present false once the method has been removed, which cancels its calculations
 * @param tableReader finds the reader of data files, if one is installed
 */
public record InstalledMethod(
        SampleSizeMethod service,
        Declaration declaration,
        long bundleId,
        String version,
        String source,
        BooleanSupplier present,
        Supplier<Optional<TableReader>> tableReader) {

    /** A method outside any framework, as in a test. It reads data files if the tables jar is on the class path. */
    public static InstalledMethod standalone(SampleSizeMethod service) {
        return new InstalledMethod(
                service,
                service.declaration(),
                -1,
                "0.0.0",
                service.getClass().getSimpleName(),
                () -> true,
                () -> ServiceLoader.load(TableReader.class).findFirst());
    }

    /** The method's command. */
    public String name() {
        return declaration.name();
    }

    /**
     * Opens a file of the method's bundle, by its path from the root. The caller closes it. It is empty if there is no such
     * file.
     */
    public Optional<InputStream> resource(String path) {
        return Optional.ofNullable(service.getClass().getResourceAsStream("/" + path));
    }

    /**
     * Checks the options, and reads the data files that they name.
     *
     * @throws InvalidInputException with the problems found
     */
    public Inputs read(Map<String, String> options, DataFiles files) {
        try {
            return declaration.signature().read(options, name -> files.table(name, this));
        } catch (InvalidInputException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            IllegalStateException fault = new IllegalStateException(
                    "checking the inputs of " + name() + " in " + source + ": " + Causes.describe(e));
            fault.addSuppressed(e);
            throw fault;
        }
    }

    /** The names of the method's options that do not apply beside these, whether or not they were given. */
    public Set<String> inapplicable(Map<String, String> options, DataFiles files) {
        return declaration.signature().inapplicable(options, name -> files.table(name, this));
    }

    /**
     * Checks the options and calculates, with data files taken from the current folder. Whatever the method throws or
     * returns, the caller gets an outcome.
     */
    public Outcome run(Map<String, String> options, CalculationContext context) {
        try {
            return run(read(options, DataFiles.inCurrentFolder()), context);
        } catch (RuntimeException e) {
            return outcomeOf(e);
        }
    }

    /**
     * Calculates for inputs that {@link #read} has checked. Whatever the method throws or returns, the caller gets an
     * outcome.
     */
    public Outcome run(Inputs inputs, CalculationContext context) {
        try {
            Result result = service.calculate(inputs, context.alsoCancelledWhen(() -> !present.getAsBoolean()));
            return new Outcome.Answered(Objects.requireNonNull(result, "the method returned no result"));
        } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
            return outcomeOf(e);
        }
    }

    private Outcome outcomeOf(Throwable thrown) {
        if (!present.getAsBoolean()) {
            return new Outcome.Failed(source + " was removed or replaced while " + name() + " was running.", thrown);
        } else if (thrown instanceof InvalidInputException invalid) {
            return new Outcome.Refused(invalid.problems());
        } else if (thrown instanceof UnattainableException) {
            return new Outcome.Unattainable(String.valueOf(thrown.getMessage()));
        } else if (thrown instanceof CancellationException) {
            return new Outcome.Cancelled();
        }
        return new Outcome.Failed(
                name() + " failed. This is a fault in " + source + ", not in your input: " + Causes.describe(thrown),
                thrown);
    }
}
