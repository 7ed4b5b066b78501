package org.entrosol.internal.estimate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.entrosol.internal.core.Flag;
import org.entrosol.internal.estimate.MeasurementFlag.Outcome;
import org.entrosol.internal.ion.IonFlag;
import org.entrosol.internal.model.ModelFlag;
import org.entrosol.internal.standardize.StructureFlag;

/** Every code that the {@code flags} column can hold. */
public final class FlagCatalogue {
    private FlagCatalogue() {}

    /** Returns the meaning of each code, in the order of the stages that raise them. */
    public static Map<String, String> meanings() {
        Map<String, String> meanings = new LinkedHashMap<>();
        for (Flag[] stage :
                List.<Flag[]>of(StructureFlag.values(), EstimateFlag.values(), ModelFlag.values(), IonFlag.values())) {
            for (Flag flag : stage) {
                meanings.put(flag.code(), flag.meaning());
            }
        }
        for (Outcome outcome : Outcome.values()) {
            for (Quantity quantity : Quantity.values()) {
                Flag flag = new MeasurementFlag(outcome, quantity);
                if (outcome.canBefall(quantity)) {
                    meanings.put(flag.code(), flag.meaning());
                }
            }
        }
        return meanings;
    }
}
