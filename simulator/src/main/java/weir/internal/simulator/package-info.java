/** The kernel. Components wire equations and sampled actions to named signals; the kernel steps them through time. */
@NullMarked
package weir.internal.simulator;

import org.jspecify.annotations.NullMarked;
