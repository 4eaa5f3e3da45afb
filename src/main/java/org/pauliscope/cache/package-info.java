/** Keys and maps for remembering results. */
package org.pauliscope.cache;
