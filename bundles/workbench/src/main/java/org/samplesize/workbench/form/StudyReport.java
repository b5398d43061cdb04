package org.samplesize.workbench.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.core.reporting.Format;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.Outcome;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Grid;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.core.scenario.WhatIf;

/**
 * A study's forms, checked afresh for a report.
 *
 * @param faults for each form that cannot be calculated, why, in the form's own terms
 * @param doubts for each of the other forms that has any, its {@link FormWording#doubts}
 */
public record StudyReport(
        String title, String note, Map<Form, Grid> grids, Map<Form, String> faults, Map<Form, String> doubts) {

    /**
     * Checks every form. It reads the data files, so it runs off the window's thread, which must leave the forms alone
     * meanwhile.
     */
    public static StudyReport of(OpenStudy study, CalculationContext context) {
        DataFiles files = DataFiles.inCurrentFolder();
        Map<Form, Grid> grids = new LinkedHashMap<>();
        Map<Form, String> faults = new LinkedHashMap<>();
        Map<Form, String> doubts = new LinkedHashMap<>();
        for (Form form : study.forms()) {
            try {
                if (!form.typingErrors().isEmpty()) {
                    throw new InvalidInputException(form.typingErrors());
                }
                grids.put(form, checked(form.forReport(), files));
                doubts.put(
                        form,
                        study.wording(form).doubts(study.carried(form).flatMap(carried -> carried.check(context))));
            } catch (InvalidInputException e) {
                faults.put(
                        form,
                        TabTitles.of(form, study.forms()) + ": "
                                + study.wording(form).of(e.problems()));
            }
        }
        doubts.values().removeIf(String::isEmpty);
        return new StudyReport(study.title(), study.note(), grids, faults, doubts);
    }

    public static boolean isValid(Calculation calculation) {
        try {
            return checked(calculation, DataFiles.inCurrentFolder()).size() > 0;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** Runs the forms that can be calculated. */
    public Report run(Format format, CalculationContext context) {
        List<Sheet> sheets = new ArrayList<>();
        grids.forEach((form, grid) -> {
            Sheet sheet = grid.run(context.withCurves(format.drawsCurves()));
            sheets.add(form.wantsWhatIf() ? grid.withWhatIf(sheet, WhatIf.USUAL_FACTOR, context) : sheet);
        });
        return new Report(title, note, sheets, Report.Origin.STUDY, /* listsCurves= */ false);
    }

    /**
     * The calculation's grid. Only the method can tell what is wrong with a data file, so a calculation that reads one is
     * also run.
     */
    private static Grid checked(Calculation calculation, DataFiles files) {
        Grid grid = new Grid(calculation, files);
        if (grid.size() == 1
                && new Form(calculation).dataFile().isPresent()
                && grid.run(CalculationContext.standard().withChecks(() -> false))
                                .first()
                                .outcome()
                        instanceof Outcome.Refused refused) {
            throw new InvalidInputException(refused.problems());
        }
        return grid;
    }
}
