/** A chip plugin to copy from. */
@NullMarked
package com.example.tm1824;

import org.jspecify.annotations.NullMarked;
