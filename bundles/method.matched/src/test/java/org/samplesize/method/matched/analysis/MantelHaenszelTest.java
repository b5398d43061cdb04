package org.samplesize.method.matched.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.samplesize.core.conditional.LogOddsRatio;

class MantelHaenszelTest {
    @Test
    void theIntervalCoversTheTrueOddsRatioAsOftenAsItClaims() {
        Random random = new Random(5);
        int studies = 3000;
        int covered = 0;
        for (int study = 0; study < studies; study++) {
            SetCompositions.Builder sets = new SetCompositions.Builder(3);
            for (int set = 0; set < 300; set++) {
                int[] members = new int[3];
                // Controls are spread evenly and cases as 1:3:2, so level 1 has an odds ratio of 3.
                int caseLevel = "011122".charAt(random.nextInt(6)) - '0';
                members[caseLevel]++;
                for (int control = 0; control <= set % 5; control++) {
                    members[random.nextInt(3)]++;
                }
                sets.add(caseLevel, members);
            }
            LogOddsRatio estimate = new MatchedAnalysis(sets.build(), 0, () -> {}).mantelHaenszel(1);
            covered += Math.abs(estimate.log() - Math.log(3)) < 1.96 * estimate.standardError() ? 1 : 0;
        }
        assertThat((double) covered / studies).isCloseTo(0.95, within(3 * Math.sqrt(0.95 * 0.05 / studies)));
    }
}
