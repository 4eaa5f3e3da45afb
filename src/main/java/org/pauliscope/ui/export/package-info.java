/** The dialog and the clipboard for figures. */
package org.pauliscope.ui.export;
