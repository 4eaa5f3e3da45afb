/** The dialogs through which a Hamiltonian comes in. */
package org.pauliscope.ui.input;
