package org.samplesize.core.run;

/** How a command ended, as the operating system is told. */
public enum ExitStatus {
    /** Status 0: the command gave its answer. */
    DONE(0),
    /** Status 1: the workbench or a plugin failed, through no fault of the input. */
    FAULT(1),
    /** Status 2: an option, a value or a file was refused. */
    BAD_INPUT(2),
    /** Status 3: the inputs are valid, but no size meets the target. */
    UNATTAINABLE(3),
    /** Status 130: the user cancelled the command. */
    INTERRUPTED(130);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    /** The number with which the process exits. */
    public int code() {
        return code;
    }
}
