/**
 * The engine's front door, which the window and the commands use too. Start with {@link org.pauliscope.api.Scenario} for
 * a Hamiltonian, or with {@link org.pauliscope.api.Workspace} for a file that the window has saved.
 *
 * <p>No object here ever changes, and all can be shared between threads. A method whose name begins with "with" returns a
 * changed copy. Input that cannot be used throws an {@link org.pauliscope.task.InputException}.
 */
package org.pauliscope.api;
