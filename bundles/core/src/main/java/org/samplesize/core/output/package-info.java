/** The two formats that need no other bundle: text and JSON. */
@NullMarked
package org.samplesize.core.output;

import org.jspecify.annotations.NullMarked;
