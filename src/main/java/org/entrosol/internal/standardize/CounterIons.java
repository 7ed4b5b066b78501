package org.entrosol.internal.standardize;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.structure.Structures;

/** The known organic counter-ions and solvents, loaded when a structure first has two components to choose from. */
final class CounterIons {
    private static final String RESOURCE = "counter-ions.txt";
    private static final Map<Long, Role> ROLES = load();

    private CounterIons() {}

    /** Returns the role of the organic component that has this {@link GraphHash#compound} key. */
    static Role role(long compoundKey) {
        return ROLES.getOrDefault(compoundKey, Role.COMPOUND);
    }

    private static Map<Long, Role> load() {
        Map<Long, Role> roles = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(CounterIons.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    String[] cells = line.split(" ", 3);
                    roles.put(GraphHash.compound(Structures.smiles(cells[1]).molecule()), Role.valueOf(cells[0]));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (StructureException e) {
            throw new IllegalStateException(RESOURCE + " is damaged", e);
        }
        return roles;
    }
}
