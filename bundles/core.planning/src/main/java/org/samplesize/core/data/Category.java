package org.samplesize.core.data;

/**
 * One level of a column.
 *
 * @param name as the file spells it
 * @param key in lower case, unless capitals are what tell it from another level
 */
public record Category(String name, String key, int firstRow, long rows) {}
