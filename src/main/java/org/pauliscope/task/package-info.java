/** Progress, cancelling, and errors that are meant for the user. */
package org.pauliscope.task;
