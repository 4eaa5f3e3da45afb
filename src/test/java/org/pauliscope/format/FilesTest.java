package org.pauliscope.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pauliscope.format.Readings.spelt;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.task.Failures;
import org.pauliscope.task.InputException;

class FilesTest {
    @TempDir
    Path folder;

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = FilesTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private static byte[] zip(Map<String, byte[]> members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private Path saved(byte[] content) throws IOException {
        return Files.write(Files.createTempFile(folder, "input", ""), content);
    }

    private Reading read(byte[] content, String key) throws IOException {
        return HamiltonianReader.read(saved(content), new ReadOptions(Encoding.JW, key, false));
    }

    private void assertRefused(byte[] content, String key, String... words) {
        assertThatThrownBy(() -> read(content, key))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void everyCharacterEncodingReadsAlike() throws IOException {
        String text = "# Größe 2\r\n0.5 XZ\r\n–2 ZI\r\n";
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertThat(spelt(read(("\uFEFF" + text).getBytes(Charset.forName(charset)), null)))
                    .isEqualTo("0.5 XZ, -2.0 ZI");
        }
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            assertThat(spelt(read(text.getBytes(Charset.forName(charset)), null)))
                    .isEqualTo("0.5 XZ, -2.0 ZI");
        }
    }

    @Test
    void hdf5EntriesAreListedAndReadZippedOrNot() throws IOException {
        byte[] plain = fixture("several.hdf5");
        byte[] zipped =
                zip(Map.of("set/a.hdf5", plain, "README.md", new byte[1], "__MACOSX/set/._a.hdf5", new byte[1]));
        for (byte[] content : List.of(plain, zipped)) {
            assertThat(HamiltonianReader.keys(saved(content)))
                    .containsExactly("pair", "spins/chain/idle", "spins/fermionic");
            assertThat(spelt(read(content, "pair"))).isEqualTo("0.5 XZ, -2.0 ZI");
            assertThat(spelt(read(content, "/spins/chain/idle"))).isEqualTo("1.5, 1.0 ZII");
            assertRefused(content, null, "3 operators", "--key", "\"spins/chain/idle\"");
            assertRefused(content, "idle", "--key: \"spins/chain/idle\".");
            assertRefused(content, "spins/fermionic", "In the entry \"spins/fermionic\"", "fermionic operator");
        }
        assertThat(spelt(read(fixture("single.hdf5"), null))).isEqualTo("0.25 YY");
        assertRefused(fixture("numbers.hdf5"), null, "no operator");
        assertThat(HamiltonianReader.keys(saved("1 XX".getBytes(UTF_8)))).isEmpty();
    }

    @Test
    void aPennyLaneDatasetGivesItsHamiltonianAndOffersItsOtherOperators() throws IOException {
        byte[] dataset = fixture("pennylane.hdf5");
        assertThat(HamiltonianReader.keys(saved(dataset)))
                .containsExactly("dipole_op/0", "hamiltonian", "tapered_hamiltonian");
        assertThat(spelt(read(dataset, null))).isEqualTo("-1.5, 0.25 ZII, -1.0E-5 XIY");
        assertThat(spelt(read(dataset, "tapered_hamiltonian"))).isEqualTo("2.0 XZ, 1.0 IY");
        assertThat(spelt(read(dataset, "dipole_op/0"))).isEqualTo("3.0 Z");
        assertRefused(dataset, "gates/0", "gates/0", "Hadamard", "not a Pauli operator");
        assertThat(read(dataset, null).warnings().toString()).contains("--key", "tapered_hamiltonian");
        assertRefused(dataset, "molname", "does not name one operator");
    }

    @Test
    void theNewerLayoutOfADatasetIsNamedAndNoOtherOperatorStandsIn() throws IOException {
        byte[] dataset = fixture("pennylane-trees.hdf5");
        assertRefused(dataset, null, "pytree", "print(dataset.hamiltonian)");
        assertThat(spelt(read(dataset, "number_op"))).isEqualTo("1.0 Z");
    }

    @Test
    void compressedTextIsRead() throws IOException {
        byte[] text = "0.5 XZ".getBytes(UTF_8);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(text);
        }
        assertThat(spelt(read(bytes.toByteArray(), null))).isEqualTo("0.5 XZ");
        assertThat(spelt(read(zip(Map.of("h.txt", text)), null))).isEqualTo("0.5 XZ");
        assertRefused(zip(Map.of("a.txt", text, "b.txt", text)), null, "holds 2 files");
    }

    @Test
    void otherFilesAreRefusedWithTheCause() throws IOException {
        assertRefused(new byte[0], null, "no terms");
        assertRefused(new byte[] {(byte) 0xA9, 2, 0, 0, 0, (byte) 0xFA, 13, 'Q'}, null, "binary", "plain_text=True");
        assertRefused(zip(Map.of("[Content_Types].xml", new byte[1])), null, "spreadsheet", "CSV");
        assertRefused(Arrays.copyOf(zip(Map.of("a", fixture("single.hdf5"))), 100), null, "zip file is damaged");
        assertRefused(Arrays.copyOf(fixture("single.hdf5"), 700), null, "HDF5 file is damaged");
        assertThatThrownBy(() -> HamiltonianReader.read(folder, ReadOptions.DEFAULT))
                .hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> HamiltonianReader.read(folder.resolve("absent"), ReadOptions.DEFAULT))
                .hasMessageContaining("no such file");
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void damagedBinaryFilesAreReadOrRefused() throws IOException {
        Random random = new Random(3);
        byte[] hdf5 = fixture("single.hdf5");
        int refusals = 0;
        for (int round = 0; round < Integer.getInteger("mutations", 30_000) / 60; round++) {
            byte[] damaged = round % 4 == 0 ? zip(Map.of("a", hdf5)) : hdf5.clone();
            for (int i = 0; i < 3; i++) {
                damaged[random.nextInt(Math.min(damaged.length, 2200))] = (byte) random.nextInt();
            }
            try {
                read(damaged, null);
            } catch (InputException e) {
                refusals++;
            }
        }
        assertThat(refusals).isPositive();
    }

    @Test
    void atomicWritesReplaceTheFileAndLeaveNothingBehind() throws IOException {
        Path file = folder.resolve("out.txt");
        AtomicFiles.write(file, "old");
        AtomicFiles.write(file, "new σ");
        assertThat(file).usingCharset(UTF_8).hasContent("new σ");
        assertThatThrownBy(() -> AtomicFiles.write(folder.resolve("absent/out.txt"), "text"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("its folder does not exist");
        assertThatThrownBy(() -> AtomicFiles.write(folder, "text")).hasMessageContaining("it is a folder");
        assertThat(folder.toFile().list()).containsExactly("out.txt");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void atomicWritesKeepLinksAndPermissionsAndNeverTouchTheOldContent() throws IOException {
        Path file = Files.writeString(folder.resolve("out.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        try (InputStream opened = Files.newInputStream(file)) {
            AtomicFiles.write(link, "new");
            assertThat(opened).hasContent("old");
        }
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).hasSize(2);
    }

    @Test
    void hdf5MayFollowAUserBlock() throws IOException {
        byte[] content = fixture("user-block.hdf5");
        assertThat(Readings.spelt(read(content, null))).isEqualTo("0.25 YY");
        assertThat(Readings.spelt(read(zip(Map.of("inside.h5", content)), null)))
                .isEqualTo("0.25 YY");
    }

    @Test
    void aNameThatTheLocaleCannotEncodeIsExplained() {
        assertThat(Failures.describe(new InvalidPathException("Mölekül.txt", "Malformed input")))
                .contains("Mölekül.txt", "locale", "UTF-8");
    }
}
