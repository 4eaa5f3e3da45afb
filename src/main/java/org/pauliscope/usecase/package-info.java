/** The jobs that the command line and the window both do, each written once. */
package org.pauliscope.usecase;
