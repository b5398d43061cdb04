package org.samplesize.method.hierarchical.profile;

import java.util.OptionalLong;

/**
 * A lasting number of patients.
 *
 * @param smaller the least smaller number that also meets the aim, if one does
 */
public record Caseload(long patients, OptionalLong smaller) {}
