package org.samplesize.core.console;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.samplesize.api.input.Signature;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.command.Arguments;
import org.samplesize.core.command.Command;
import org.samplesize.core.command.Console;
import org.samplesize.core.command.RunOptions;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.reporting.Format;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.run.Outcome;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Scenario;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.core.validation.ReferenceCase;

/** Replays the reference cases that the installed bundles carry. */
record ValidateCommand(MethodCatalog catalog) implements Command {
    private static final Pattern LONG_NUMBER = Pattern.compile("\\d+\\.\\d{8,}");
    private static final MathContext SHOWN = new MathContext(9);
    private static final List<Table.Column> COLUMNS = Stream.of(
                    "Verdict", "Value", "Expected", "Found", "Published", "Source", "Options")
            .map(label -> new Table.Column(label.toLowerCase(Locale.ROOT), label))
            .toList();

    @Override
    public String name() {
        return "validate";
    }

    @Override
    public String usage() {
        return "[METHOD]";
    }

    @Override
    public String summary() {
        return "Replay the methods' reference cases; exit 1 on a miss";
    }

    @Override
    public List<String> completions(List<String> words) {
        return words.isEmpty() ? methodNames() : RunOptions.completions(words, List.of());
    }

    @Override
    public ExitStatus run(List<String> words, Console console) {
        Arguments arguments = new Arguments(words, 1);
        RunOptions options = RunOptions.takeFrom(arguments);
        arguments.finish(name());
        if (!EnumSet.of(Format.TEXT, Format.JSON, Format.MARKDOWN, Format.HTML).contains(options.format())) {
            throw new UsageException("validate writes text, json, markdown or html.");
        }
        options.check(List.of());
        List<InstalledMethod> methods = arguments.operands().isEmpty()
                ? catalog.methods()
                : arguments.operands().stream()
                        .map(name -> catalog.find(name)
                                .orElseThrow(() -> UsageException.unknownCommand(name, methodNames())))
                        .toList();
        CalculationContext context = options.adjust(console.context()).withCurves(false);
        List<Sheet> sheets =
                methods.stream().map(method -> validate(method, context)).toList();
        options.deliver(
                new Report(
                        "Validation of the installed methods", sheets, Report.Origin.STUDY, /* listsCurves= */ false),
                console);
        long cases = sum(sheets, "cases");
        long missed = sum(sheets, "missed");
        console.err().println((cases - missed) + " passed, " + missed + " failed");
        return missed > 0 || cases == 0 ? ExitStatus.FAULT : ExitStatus.DONE;
    }

    private static Sheet validate(InstalledMethod method, CalculationContext context) {
        List<ReferenceCase> cases = ReferenceCase.of(method);
        List<List<Value>> rows = new ArrayList<>();
        int missed = 0;
        for (int i = 0; i < cases.size(); i++) {
            context.progress("Validating " + method.name(), (double) i / cases.size());
            ReferenceCase known = cases.get(i);
            List<ReferenceCase.Finding> findings = known.compare(method.run(
                    known.example().options(), context.withProgress(CalculationContext.ProgressListener.NONE)));
            context.checkCancelled();
            findings.forEach(finding -> rows.add(row(known, finding, finding.equals(findings.get(0)))));
            missed += findings.stream().allMatch(ReferenceCase.Finding::holds) ? 0 : 1;
        }
        String verdict = cases.isEmpty()
                ? "NOT VALIDATED: its bundle carries no reference cases"
                : (cases.size() - missed) + " of " + Prose.count(cases.size(), "reference case") + " passed"
                        + (missed > 0 ? ", " + missed + " FAILED" : "");
        Result result = Result.headline(verdict)
                .told("cases", "Reference cases", Value.of(cases.size()))
                .told("missed", "Cases missed", Value.of(missed))
                .table(new Table("cases", "Expected (value~tolerance) and found", COLUMNS, rows))
                .statement(method.name() + " " + method.version() + " from " + method.source()
                        + " was run in Sample Size Workbench " + Report.version() + " on Java " + Runtime.version()
                        + " and " + System.getProperty("os.name") + ". " + verdict + ".");
        Scenario scenario =
                new Scenario(new Signature(List.of(), List.of()).read(Map.of()), new Outcome.Answered(result));
        return new Sheet(new Calculation("", method, Map.of()), List.of(), List.of(scenario));
    }

    private static List<Value> row(ReferenceCase known, ReferenceCase.Finding finding, boolean isFirstOfCase) {
        String found = finding.holds() ? rounded(finding.found()) : finding.found();
        return Stream.of(
                        finding.holds() ? "ok" : "MISS",
                        finding.key(),
                        finding.expected(),
                        found,
                        isFirstOfCase ? known.published() : "",
                        isFirstOfCase ? known.source() : "",
                        isFirstOfCase ? known.example().commandLine() : "")
                .map(Value::of)
                .toList();
    }

    private static String rounded(String numbers) {
        return LONG_NUMBER
                .matcher(numbers)
                .replaceAll(number -> new BigDecimal(number.group())
                        .round(SHOWN)
                        .stripTrailingZeros()
                        .toPlainString());
    }

    private static long sum(List<Sheet> sheets, String key) {
        return sheets.stream()
                .mapToLong(sheet -> (long) sheet.first().result().orElseThrow().number(key))
                .sum();
    }

    private List<String> methodNames() {
        return catalog.methods().stream().map(InstalledMethod::name).toList();
    }
}
