/** The paper's construction, recorded as steps that can be replayed. */
package org.pauliscope.construction;
