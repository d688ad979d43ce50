/// Opening and replacing files, and saying why that failed. Not exported, and not API. Nothing here knows of elements.
@NullMarked
package dev.arraylike.files;

import org.jspecify.annotations.NullMarked;
