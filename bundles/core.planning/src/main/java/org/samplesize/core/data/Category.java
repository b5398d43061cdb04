package org.samplesize.core.data;

/**
 * One level of a column.
 *
 * @param name the level as the file spells it
 * @param key its name in lower case, unless capitals are what tell it from another level
 * @param firstRow the first row that has it, counted from 0
 * @param rows how many of the rows read have it
 */
public record Category(String name, String key, int firstRow, long rows) {}
