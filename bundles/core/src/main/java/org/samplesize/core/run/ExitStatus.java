package org.samplesize.core.run;

/** How a command ended, as the operating system is told. */
public enum ExitStatus {
    DONE(0),
    FAULT(1),
    BAD_INPUT(2),
    UNATTAINABLE(3),
    INTERRUPTED(130);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
