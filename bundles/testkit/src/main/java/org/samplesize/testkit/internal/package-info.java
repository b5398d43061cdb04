/** Helpers for the tests of the built-in methods. They are no part of the promise, and may change. */
@NullMarked
package org.samplesize.testkit.internal;

import org.jspecify.annotations.NullMarked;
