/** Views and helpers that several panes share, and that are no part of the supported interface. */
package org.pauliscope.ui.internal;
