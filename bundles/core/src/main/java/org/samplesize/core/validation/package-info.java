/** The reference cases that bundles carry, which the validate command and the testkit replay. */
@NullMarked
package org.samplesize.core.validation;

import org.jspecify.annotations.NullMarked;
