package org.entrosol.internal.calibrate;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.CRC32;
import org.entrosol.internal.estimate.Quantity;

/** A CRC-32 of what a calibration says, and not of its text, so that reformatting the file leaves it unchanged. */
final class Checksum {
    private final CRC32 crc = new CRC32();

    private Checksum() {}

    static String of(Dataset dataset, Map<Property, Fit> fits) {
        Checksum sum = new Checksum();
        sum.add(dataset.temperatureC());
        sum.add(dataset.asDrawn() + " " + dataset.intrinsic());
        dataset.measurements().forEach((property, rows) -> {
            sum.add(property.key());
            rows.forEach(sum::add);
            Fit fit = fits.get(property);
            if (fit != null) {
                sum.add(fit);
            }
        });
        return HexFormat.of().toHexDigits((int) sum.crc.getValue());
    }

    private void add(Measurement row) {
        add(row.smiles());
        add(row.observed());
        for (Quantity quantity : Dataset.CYCLE_INPUTS) {
            Observation given = row.measured().get(quantity);
            if (given != null) {
                add(quantity.key());
                add(given);
            }
        }
    }

    private void add(Fit fit) {
        add(fit.limits().least());
        add(fit.limits().most());
        add(fit.interval().constant());
        add(fit.interval().scale());
        for (double weight : fit.weights()) {
            add(weight);
        }
    }

    private void add(Observation observation) {
        add(observation.relation().symbol());
        add(observation.value());
    }

    private void add(String text) {
        crc.update(text.getBytes(StandardCharsets.UTF_8));
        crc.update(0);
    }

    private void add(double number) {
        // Adding zero turns -0.0 into 0.0, as tools that rewrite JSON may.
        crc.update(ByteBuffer.allocate(Double.BYTES).putDouble(number + 0.0).array());
    }
}
