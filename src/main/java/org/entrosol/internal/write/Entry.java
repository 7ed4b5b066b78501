package org.entrosol.internal.write;

import java.util.List;
import org.entrosol.internal.read.Field;

/**
 * A row reduced to the text that is written of it.
 *
 * @param fields the user's kept fields
 * @param values one for each computed column, as printed
 * @param sdText in SD output, the molblock and the user's data items; otherwise empty
 */
record Entry(List<Field> fields, List<String> values, String sdText) {}
