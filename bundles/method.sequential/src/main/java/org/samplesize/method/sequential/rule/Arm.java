package org.samplesize.method.sequential.rule;

/** Whom the one-step rule asks for. */
public enum Arm {
    CASE,
    CONTROL,
    EITHER
}
