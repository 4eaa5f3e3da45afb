/** PauliScope: decision diagrams for quantum measurements. Packages named {@code internal} may change in any release. */
package org.pauliscope;
