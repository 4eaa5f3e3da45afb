package org.pauliscope.format.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

class NotesJsonTest {
    private final ObjectNode saved = new ObjectMapper().createObjectNode();

    @Test
    void aNoteComesBackAsItsValueAndKeepsItsTextForEarlierReleases() {
        List<Note> notes = List.of(
                Note.doubt("Odd.").with(Remedy.Action.CHOOSE_SPIN_ORDER, "blocks"),
                Note.caveat("A key named --freeze."));
        NotesJson.write(notes, "warnings", saved);

        assertThat(NotesJson.read("warnings", new Field(saved, ""))).isEqualTo(notes);
        assertThat(saved.at("/warnings/0").asText()).isEqualTo("Odd. Try --spin-order blocks.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Read \"a\", one of 2 operators here. --key chooses another: \"b\". # CHOOSE_OPERATOR",
                "This is a list of 3 operators, and they were summed. --key chooses one by its place, from 0. # CHOOSE_OPERATOR",
                "The integrals look fourfold, but were read as eightfold, as --integral-symmetry asks. #",
                "The file leaves out (qp|rs). --integral-symmetry 8 overrides this. # CHOOSE_SYMMETRY",
                "They were read as for real orbitals. If the orbitals are complex, pass --integral-symmetry 4. # CHOOSE_SYMMETRY",
                "This file's may be fourfold. Open the FCIDUMP again, or pass --integral-symmetry 4. # CHOOSE_SYMMETRY",
                "All spin-up modes come first here. For OpenFermion's own numbering of the qubits, pass --spin-order interleaved. # CHOOSE_SPIN_ORDER",
                "If the state is Qiskit's, it must be reversed with --reverse-state. # REVERSE_STATE"
            })
    void aReleasedTextGivesUpItsOption(String text, Remedy.Action action) {
        saved.putArray("warnings").add(text);
        Note note = NotesJson.read("warnings", new Field(saved, "")).get(0);

        assertThat(note.facts()).startsWith(text.substring(0, 20)).endsWith(".").doesNotContain("--");
        assertThat(note.remedy() == null ? null : note.remedy().action()).isEqualTo(action);
    }

    @Test
    void aRemedyOfALaterReleaseFallsBackToTheText() {
        NotesJson.write(List.of(Note.doubt("Odd.").with(Remedy.Action.TUNE)), "warnings", saved);
        ((ObjectNode) saved.at("/noteValues/0")).put("remedy", "yet-unknown");

        assertThat(NotesJson.read("warnings", new Field(saved, "")))
                .extracting(Note::text)
                .containsExactly("Odd. Add --tune to finish them.");
    }
}
