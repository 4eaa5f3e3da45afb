/** The ways to choose measurement bases. None of them sees the ground state. */
package org.pauliscope.method;
