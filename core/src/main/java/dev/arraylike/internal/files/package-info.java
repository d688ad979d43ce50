/// Opening and replacing files and archives, and saying why that failed. Nothing here knows of elements.
@NullMarked
package dev.arraylike.internal.files;

import org.jspecify.annotations.NullMarked;
