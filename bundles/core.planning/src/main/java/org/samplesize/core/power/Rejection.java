package org.samplesize.core.power;

import org.samplesize.api.result.Side;
import org.samplesize.core.design.Significance;

/** When the planned test rejects. A one-sided test looks towards the effect that is claimed. */
public final class Rejection {
    private final Significance significance;
    private final double critical;
    private final double claimed;
    /** The side on which a rejection counts: 1 above, -1 below, or 0 for both. */
    private final int direction;

    private Rejection(Significance significance, double critical, double claimed, int direction) {
        this.significance = significance;
        this.critical = critical;
        this.claimed = claimed;
        this.direction = direction;
    }

    /**
     * The rule of a test at this level. If it is one-sided, it looks to the side of {@code none} on which the claimed effect
     * lies.
     */
    public static Rejection of(Significance significance, double claimed, double none) {
        return new Rejection(
                significance,
                significance.critical(),
                claimed,
                significance.sides() == 2 ? 0 : Side.of(claimed - none).sign());
    }

    /** The same test, which if it is one-sided looks above no effect (1) or below it (-1), whatever is claimed. */
    Rejection looking(int towards) {
        return sides() == 2 ? this : countingOnly(towards);
    }

    /** The same test, even a two-sided one, of which only the rejections above (1) or below (-1) count. */
    Rejection countingOnly(int towards) {
        return new Rejection(significance, critical, claimed, towards);
    }

    /** The level of this one test, after any division among several. */
    public double alpha() {
        return significance.alpha();
    }

    /** 1 or 2. To learn whether a rejection on some side counts, use {@link #looks}. */
    public int sides() {
        return significance.sides();
    }

    /** The critical value of a standard normal statistic: z(1 - alpha / sides). */
    public double critical() {
        return critical;
    }

    /** The effect whose power is in question. It stays so while the level is computed under no effect. */
    public double claimed() {
        return claimed;
    }

    /** Whether the test rejects for a large statistic (1) or a small one (-1). A two-sided test does for both. */
    public boolean looks(int towards) {
        return direction == 0 || towards == direction;
    }

    /**
     * Whether the test rejects, for a statistic that is standard normal with no effect and rises with it. NaN, for no
     * estimate, does not reject.
     */
    public boolean rejects(double z) {
        return Math.abs(z) > critical && looks(z > 0 ? 1 : -1);
    }
}
