/**
 * The one study model under every method of this bundle. A planner describes a study in four steps, and each is a type here.
 *
 * <pre>
 * Population  -&gt;  Sampling  -&gt;  Recording  -&gt;  Analysis
 * </pre>
 *
 * {@link org.samplesize.method.logistic.study.Study} joins them, and gives the power engine its formula and its real test.
 */
@NullMarked
package org.samplesize.method.logistic.study;

import org.jspecify.annotations.NullMarked;
