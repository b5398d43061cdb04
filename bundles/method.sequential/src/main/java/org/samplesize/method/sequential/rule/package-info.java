/** When to stop and whom to recruit, for any kind of exposure. */
@NullMarked
package org.samplesize.method.sequential.rule;

import org.jspecify.annotations.NullMarked;
