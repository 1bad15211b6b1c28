/**
 * The phone app's logic, free of Android: enrolment, scheduling, the queue and its upload. Start at
 * {@link dev.forktrail.client.Session}.
 *
 * <p>It is dexed with dx, so it has no lambdas and uses nothing newer than Android 9. Whatever is
 * not {@code @Nullable} is non-null; {@code @NullMarked} would draw a warning from a Java 8 build.
 */
package dev.forktrail.client;
