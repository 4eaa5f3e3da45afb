/** The search over all bases, and the sharing of whole shots among them. */
package org.pauliscope.method.search;
