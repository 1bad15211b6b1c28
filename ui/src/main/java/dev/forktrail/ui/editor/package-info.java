/** The site editor's page, and what its scripts ask of the server. */
@NullMarked
package dev.forktrail.ui.editor;

import org.jspecify.annotations.NullMarked;
