/** The forklift's app: thin Android classes around the phone client. dx cannot take lambdas. */
// No @NullMarked, which warns under Java 8. NullAway checks this package all the same.
package dev.forktrail.android;
