package org.entrosol.internal.read;

/** A table's cell or an SD record's data item. The lines of an SD value are joined by line feeds. */
public record Field(String name, String value) {}
