/** Control laws, and the sensors and actuators between them and the plant. */
@NullMarked
package weir.internal.controllers;

import org.jspecify.annotations.NullMarked;
