/** What all readers of text share: the source, its tokens, the limits and the terms read so far. */
package org.pauliscope.format.internal.text;
