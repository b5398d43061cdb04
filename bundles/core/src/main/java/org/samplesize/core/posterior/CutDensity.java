package org.samplesize.core.posterior;

/** The distribution of z truncated at 0, that is, given that z is above 0 or given that it is below. */
final class CutDensity implements LogDensity {
    private final LogDensity whole;
    private final boolean above;
    private final double cdfAtStart;
    private final double mass;
    private final Interval range;

    CutDensity(LogDensity whole, boolean above) {
        this.whole = whole;
        this.above = above;
        double below = whole.at(0).cdf();
        cdfAtStart = above ? below : 0;
        mass = above ? 1 - below : below;
        Interval all = whole.range();
        range = above
                ? new Interval(Math.max(0, all.lower()), all.upper())
                : new Interval(all.lower(), Math.min(0, all.upper()));
    }

    double mass() {
        return mass;
    }

    @Override
    public Point at(double z) {
        if (!range.contains(z)) {
            return z < range.lower() ? Point.BELOW : Point.ABOVE;
        }
        Point point = whole.at(z);
        double cdf = Math.min(1, Math.max(0, (point.cdf() - cdfAtStart) / mass));
        return new Point(cdf, point.density() / mass, point.slope() / mass);
    }

    @Override
    public Interval range() {
        return range;
    }

    @Override
    public double centre() {
        double inside = spread() / 4;
        return above ? Math.max(inside, whole.centre()) : Math.min(-inside, whole.centre());
    }

    @Override
    public double spread() {
        return whole.spread();
    }

    @Override
    public double noise() {
        return whole.noise() / mass;
    }

    @Override
    public double least() {
        return above ? 0 : whole.least();
    }

    @Override
    public boolean fallsFromStart() {
        return whole.fallsFromStart();
    }

    @Override
    public double variance(Scale scale) {
        throw new UnsupportedOperationException("A posterior cut at 1 has no closed-form variance");
    }
}
