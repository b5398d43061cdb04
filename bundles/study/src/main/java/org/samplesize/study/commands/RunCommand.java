package org.samplesize.study.commands;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.samplesize.core.command.Arguments;
import org.samplesize.core.command.Command;
import org.samplesize.core.command.Console;
import org.samplesize.core.command.Extras;
import org.samplesize.core.command.RunOptions;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.Grid;
import org.samplesize.study.SavedStudy;

/** Runs a study file. */
@Component
public final class RunCommand implements Command {
    private final MethodCatalog catalog;

    @Activate
    public RunCommand(@Reference MethodCatalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public String name() {
        return "run";
    }

    @Override
    public String usage() {
        return "STUDY";
    }

    @Override
    public String summary() {
        return "Run a study file; --output report.html writes its report";
    }

    @Override
    public List<String> completions(List<String> words) {
        return RunOptions.completions(words, Extras.NAMES);
    }

    @Override
    public ExitStatus run(List<String> words, Console console) {
        Arguments arguments = new Arguments(words, 1);
        RunOptions options = RunOptions.takeFrom(arguments);
        Extras extras = Extras.takeFrom(arguments, List.of());
        arguments.finish(name());
        if (arguments.operands().isEmpty()) {
            throw new UsageException("Name the study file to run, as in: run study.toml");
        }
        SavedStudy study = SavedStudy.read(WholeFile.path(arguments.operands().get(0)), catalog);
        DataFiles files = DataFiles.inCurrentFolder();
        List<Grid> grids = study.grids(files);
        if (grids.isEmpty()) {
            throw new UsageException(study.file() + " has no calculation. Start one with a line [[calculation]].");
        }
        options.check(Stream.concat(files.filesRead().stream(), Stream.of(study.file()))
                .toList());

        return options.run(study.title(), study.note(), grids, Report.Origin.STUDY, extras, console);
    }
}
