/** A transport plugin to copy. */
@NullMarked
package com.example.viewer;

import org.jspecify.annotations.NullMarked;
