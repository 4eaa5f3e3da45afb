/** Practice on a construction, and its handouts. */
package org.pauliscope.ui.practice;
