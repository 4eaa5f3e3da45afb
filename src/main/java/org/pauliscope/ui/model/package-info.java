/** The view-models that the whole window shares, with no toolkit. */
package org.pauliscope.ui.model;
