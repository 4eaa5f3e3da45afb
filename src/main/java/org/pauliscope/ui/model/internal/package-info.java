/** View-models that are public only for the views. */
package org.pauliscope.ui.model.internal;
