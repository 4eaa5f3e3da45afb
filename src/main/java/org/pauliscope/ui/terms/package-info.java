/** The tables of terms and bases, and the editor of what is selected. */
package org.pauliscope.ui.terms;
