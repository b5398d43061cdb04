package org.samplesize.workbench.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Parameter;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.method.cohort.RatesMethod;
import org.samplesize.method.cohort.SurvivalMethod;
import org.samplesize.method.hierarchical.BeliefMethod;
import org.samplesize.method.hierarchical.HierarchicalMethod;
import org.samplesize.method.logistic.StratifiedMethod;
import org.samplesize.method.matched.MatchedMethod;
import org.samplesize.method.matched.MatchedTestMethod;
import org.samplesize.method.oddsratio.ElicitMethod;
import org.samplesize.method.oddsratio.OddsRatioMethod;
import org.samplesize.method.oddsratio.PrecisionMethod;

/** A catalog of some built-in methods, and ways to work their forms by name. */
final class SomeMethods implements MethodCatalog {
    private static final List<InstalledMethod> METHODS = Stream.of(
                    new OddsRatioMethod(),
                    new ElicitMethod(),
                    new PrecisionMethod(),
                    new MatchedMethod(),
                    new MatchedTestMethod(),
                    new HierarchicalMethod(),
                    new BeliefMethod(),
                    new StratifiedMethod(),
                    new RatesMethod(),
                    new SurvivalMethod())
            .map(InstalledMethod::standalone)
            .toList();

    static InstalledMethod named(String name) {
        return new SomeMethods().find(name).orElseThrow();
    }

    static Form tryOut(OpenStudy study, String method) {
        return study.tryOut(
                named(method), named(method).declaration().examples().get(0));
    }

    static Parameter<?> parameter(Form form, String option) {
        return form.signature().parameter(option).orElseThrow();
    }

    static void type(Form form, String option, String text) {
        form.type(parameter(form, option), text);
    }

    @Override
    public List<InstalledMethod> methods() {
        return METHODS;
    }

    @Override
    public Optional<InstalledMethod> find(String name) {
        return METHODS.stream().filter(method -> method.name().equals(name)).findFirst();
    }

    @Override
    public List<Fault> faults() {
        return List.of();
    }
}
