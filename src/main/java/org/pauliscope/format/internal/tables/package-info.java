/** Layouts that give each term a row. */
package org.pauliscope.format.internal.tables;
