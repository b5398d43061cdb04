/** The JUnit 5 contract that every method, built in or not, inherits. */
@NullMarked
package org.samplesize.testkit;

import org.jspecify.annotations.NullMarked;
