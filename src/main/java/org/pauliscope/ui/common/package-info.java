/** Controls and dialogs that the panes share. */
package org.pauliscope.ui.common;
