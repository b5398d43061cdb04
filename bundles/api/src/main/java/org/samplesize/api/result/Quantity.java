package org.samplesize.api.result;

/**
 * A named value of a result.
 *
 * @param key its name in machine-readable output, which is a promise to users' programs
 * @param label its name for readers
 */
public record Quantity(String key, String label, Value value) {}
