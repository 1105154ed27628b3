/** One model behind one provider's API. LangChain4j's types never leave this package. */
@NullMarked
package dev.askfirst.analysis.model.provider;

import org.jspecify.annotations.NullMarked;
