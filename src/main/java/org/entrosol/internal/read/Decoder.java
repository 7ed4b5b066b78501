package org.entrosol.internal.read;

/** Makes sense of one input's records. It is called from many threads. */
interface Decoder {
    InputRecord decode(RawRecord raw);
}
