/** What methods declare of themselves, and the algorithms that they share. */
package org.pauliscope.method.internal;
