/** The window, and the commands of its menus and toolbar. */
package org.pauliscope.ui;
