package org.samplesize.method.hierarchical;

import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Result;

/** The size of a multi-centre study under a hierarchical binomial model. */
@Component(property = SampleSizeMethod.NAME + "=hierarchical")
public final class HierarchicalMethod implements SampleSizeMethod {
    @Override
    public Declaration declaration() {
        return HierarchicalOptions.DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        Request request = Request.from(inputs);
        return new HierarchicalReport(request, new ClusterSolver(request, context).plan())
                .result(context.wantsCurves());
    }
}
