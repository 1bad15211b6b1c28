/** Who may do what: users with roles, and tokens for machines. */
@NullMarked
package dev.forktrail.service.account;

import org.jspecify.annotations.NullMarked;
