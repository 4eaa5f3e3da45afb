/** What a figure may hold beside one diagram. */
package org.pauliscope.figure.export.internal;
