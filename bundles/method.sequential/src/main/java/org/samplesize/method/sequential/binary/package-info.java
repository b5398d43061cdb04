/** One binary exposure. Controls are exposed with log odds lambda, and cases with log odds lambda + beta. */
@NullMarked
package org.samplesize.method.sequential.binary;

import org.jspecify.annotations.NullMarked;
