/** How far and how long forklifts drive, and where: rolled up from their tracks and loads. */
@NullMarked
package dev.forktrail.service.activity;

import org.jspecify.annotations.NullMarked;
