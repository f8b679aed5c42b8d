package org.fdt.internal.formats;

import java.util.List;
import org.fdt.internal.formats.content.Content;

/**
 * What a file holds, and how it was read.
 *
 * @param guesses what the reader had to assume, and the text that it passed over
 */
public record FileContent(Format format, Content content, List<String> guesses) {}
