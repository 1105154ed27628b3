/** Microsoft Teams. The Bot Framework SDK's types never leave this package. */
@NullMarked
package dev.askfirst.teams;

import org.jspecify.annotations.NullMarked;
