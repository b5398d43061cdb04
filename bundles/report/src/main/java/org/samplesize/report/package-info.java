/** Reports for people and spreadsheets: CSV, Markdown, HTML and charts. */
@NullMarked
package org.samplesize.report;

import org.jspecify.annotations.NullMarked;
