/** Files by their content: zip, gzip, HDF5 and text encodings. */
package org.pauliscope.format.internal.containers;
