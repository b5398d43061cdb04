package org.samplesize.systemtest.plugin;

import java.util.concurrent.locks.LockSupport;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;

/** Methods for test plugins. Each jar makes one of them a component. */
public final class Methods {
    private Methods() {}

    /** Doubles --size. */
    @Component
    public static class Sound implements SampleSizeMethod {
        static final Parameter<Double> SIZE =
                Parameter.of("size", "Size", NumberType.POSITIVE, "Any size.").withDefault(2.0);

        String name() {
            return "doubling";
        }

        double answer(double size, Context context) {
            return 2 * size;
        }

        @Override
        public Declaration declaration() {
            return Declaration.named(name())
                    .family("Tests")
                    .question("What is twice the size?")
                    .parameters(SIZE)
                    .example("Four", "--size 4")
                    .build();
        }

        @Override
        public Result calculate(Inputs inputs, Context context) {
            Value answer = Value.of(answer(inputs.get(SIZE), context));
            return Result.headline("It is " + answer.text())
                    .told("total", "Total", answer)
                    .statement("Done.");
        }
    }

    /** A later version, which trebles. */
    @Component(service = SampleSizeMethod.class)
    public static class Revised extends Sound {
        @Override
        double answer(double size, Context context) {
            return 3 * size;
        }
    }

    @Component(service = SampleSizeMethod.class)
    public static class Unbuildable extends Sound {
        public Unbuildable() {
            throw new IllegalStateException("the licence file is missing");
        }
    }

    @Component(service = SampleSizeMethod.class)
    public static class Throwing extends Sound {
        @Override
        double answer(double size, Context context) {
            throw new ArithmeticException("the matrix is singular");
        }
    }

    @Component(service = SampleSizeMethod.class)
    public static class NotANumber extends Sound {
        @Override
        double answer(double size, Context context) {
            return Double.NaN;
        }
    }

    @Component(service = SampleSizeMethod.class)
    public static class Usurper extends Sound {
        @Override
        String name() {
            return "odds-ratio";
        }
    }

    @Component(service = SampleSizeMethod.class)
    public static class Namesake extends Sound {
        @Override
        String name() {
            return "rates";
        }
    }

    @Component(service = SampleSizeMethod.class)
    public static class Talkative extends Sound {
        public Talkative() {
            System.out.println("chatter on loading");
        }

        @Override
        double answer(double size, Context context) {
            System.out.println("chatter at work");
            return size;
        }
    }

    @Component(service = SampleSizeMethod.class)
    public static class Endless extends Sound {
        @Override
        double answer(double size, Context context) {
            System.out.println("calculating");
            while (true) {
                context.progress("Waiting", 0.5);
                LockSupport.parkNanos(10_000_000);
            }
        }
    }
}
