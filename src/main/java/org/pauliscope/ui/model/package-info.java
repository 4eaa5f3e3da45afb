/** View-models: the state of a window, with no toolkit. */
package org.pauliscope.ui.model;
