/// Opening and replacing files and archives, with clear error messages. Nothing here depends on element types.
@NullMarked
package dev.arraylike.internal.files;

import org.jspecify.annotations.NullMarked;
