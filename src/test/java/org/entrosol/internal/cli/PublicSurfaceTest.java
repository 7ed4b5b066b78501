package org.entrosol.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.Units;
import org.entrosol.internal.estimate.FlagCatalogue;
import org.entrosol.testing.Surface;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What a program written against one release can count on in every later one. */
class PublicSurfaceTest {
    private static void assertPinned(String list, Collection<String> actual) throws IOException {
        Surface.assertPinned(Path.of("src/test/resources/surface", list), actual);
    }

    @Test
    void classesAndMethods() throws IOException {
        assertPinned(
                "api.txt",
                Surface.signatures(Entrosol.class, "org.entrosol", "org.entrosol.cdk", "org.entrosol.knime"));
    }

    @Test
    void columns() throws IOException {
        assertPinned(
                "columns.txt",
                Columns.all().stream()
                        .map(column -> String.join(" ", column.group(), column.name(), column.name(Units.CAL)))
                        .toList());
    }

    @Test
    void defaultColumnsInTheirOrder() {
        assertEquals(
                "record id input_smiles status message flags formula molar_mass_g_mol logs logs_low logs_high "
                        + "solubility_mg_ml solubility_class in_domain ionization limited_by crystal_term "
                        + "solvation_term cobble_n rings branches double_bonds triple_bonds oh_runs chain_length "
                        + "s_gas_cobble_j_mol_k s_aq_cobble_j_mol_k ds_fus_yalkowsky_j_mol_k log_x_ideal_yalkowsky "
                        + "vm_cm3_mol mp_c logp ds_fus_j_mol_k",
                Columns.select("default").stream().map(Column::name).collect(Collectors.joining(" ")));
    }

    @Test
    void flags() throws IOException {
        assertPinned("flags.txt", FlagCatalogue.meanings().keySet());
    }

    @Test
    void commandsAndOptions() throws IOException {
        Streams streams = new Streams(System.in, System.out, System.err, Terminals.NONE);
        List<String> options = new ArrayList<>();
        for (CommandLine command : Main.allCommands(streams).getSubcommands().values()) {
            for (OptionSpec option : command.getCommandSpec().options()) {
                for (String name : option.names()) {
                    options.add(command.getCommandName() + " " + name + (option.negatable() ? " negatable" : ""));
                }
            }
        }
        assertPinned("options.txt", options);
    }
}
