package org.samplesize.api.result;

/** Something that the reader of a result should know. A warning casts doubt on the answer. */
public record Note(String text, boolean warning) {}
