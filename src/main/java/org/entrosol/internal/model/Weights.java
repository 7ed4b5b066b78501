package org.entrosol.internal.model;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.entrosol.internal.model.features.Vocabulary;
import org.entrosol.internal.model.network.Blocks;
import org.entrosol.internal.model.network.Network;

/** All that training determines, in the order of the weights file. */
public record Weights(Vocabulary vocabulary, Network network, Reliability reliability) {
    static Weights read(byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file);
        return new Weights(new Vocabulary(Blocks.readInts(in)), Network.read(in), Reliability.read(in));
    }

    /** Returns the contents of the weights file. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            Blocks.write(out, vocabulary.keys());
            network.write(out);
            reliability.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
