package org.samplesize.api.input;

/**
 * One fault in the inputs.
 *
 * @param parameter the name of the parameter at which to show it
 * @param message whole sentences that name the option as {@code --name}, what is wrong and what would work
 */
public record Problem(String parameter, String message) {}
