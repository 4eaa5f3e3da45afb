/** Questions on a recorded construction, for the window and for paper. */
package org.pauliscope.practice;
