/**
 * The forklifts' phones: how they get the app, a token and their settings, and when they report.
 */
@NullMarked
package dev.forktrail.service.enrolment;

import org.jspecify.annotations.NullMarked;
