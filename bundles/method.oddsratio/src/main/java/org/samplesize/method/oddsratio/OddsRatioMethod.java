package org.samplesize.method.oddsratio;

import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Result;

/** The Bayesian sample size for an odds ratio. */
@Component(property = {SampleSizeMethod.NAME + "=odds-ratio", "service.ranking:Integer=80"})
public final class OddsRatioMethod implements SampleSizeMethod {
    @Override
    public Declaration declaration() {
        return OddsRatioOptions.DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        if (inputs.get(OddsRatioOptions.CRITERION) == EvidenceOptions.Aim.EVIDENCE) {
            EvidenceRequest request = EvidenceRequest.from(inputs);
            return new EvidenceReport(request, EvidencePlan.solve(request, context)).result();
        }
        IntervalRequest request = IntervalRequest.from(inputs);
        SizedStudy study = OddsRatioSolver.plan(request, context);
        return new OddsRatioReport(request, study, ExactCheck.compute(request, study, context)).result();
    }
}
