package org.samplesize.api.result;

/**
 * A work that a paragraph cites.
 *
 * @param brief the form for a report that lists its references at the end: "Fleiss et al. (2003)"
 * @param full the whole reference, with its closing full stop
 */
public record Citation(String brief, String full) {}
