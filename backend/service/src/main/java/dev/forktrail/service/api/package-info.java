/** What all REST routes share: JSON rules, paging and problems. */
@NullMarked
package dev.forktrail.service.api;

import org.jspecify.annotations.NullMarked;
