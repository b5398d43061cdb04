package org.samplesize.method.hierarchical.profile;

import java.util.OptionalLong;

/**
 * The number of patients in a centre. If it was sought, it is the lasting size: it meets the aim, and so does every larger
 * number.
 *
 * @param smaller the least smaller number that also meets the aim, if one does
 */
public record Caseload(long patients, OptionalLong smaller) {}
