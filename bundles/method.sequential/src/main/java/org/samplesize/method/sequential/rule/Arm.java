package org.samplesize.method.sequential.rule;

/** The arm from which to recruit the next subject. */
public enum Arm {
    CASE,
    CONTROL,
    EITHER
}
