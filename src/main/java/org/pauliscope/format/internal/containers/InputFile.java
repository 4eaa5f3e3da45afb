package org.pauliscope.format.internal.containers;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.task.FileFaults;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** A file opened by its content: HDF5 or text, either of them perhaps zipped. Closing it deletes what was unzipped. */
public final class InputFile implements AutoCloseable {
    private static final int[] HDF5 = {0x89, 'H', 'D', 'F', '\r', '\n', 0x1A, '\n'};

    /** Anything this small may be unzipped, however well it was compressed. */
    private static final long HARMLESS = 16 << 20;

    private static final int BUFFER = 1 << 16;
    private static final long LARGEST_USER_BLOCK = 16 << 20;

    private final Path file;
    private final Progress progress;
    private final byte[] head;
    private @Nullable Path unzipped;

    public InputFile(Path file, Progress progress) throws IOException {
        this.progress = progress;
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        this.file = file;
        // A pipe can be read only once, so it is taken for text.
        head = Files.exists(file) && !Files.isRegularFile(file) ? new byte[0] : headOf(Files.newInputStream(file));
    }

    private static byte[] headOf(InputStream stream) throws IOException {
        try (stream) {
            return stream.readNBytes(HDF5.length);
        }
    }

    /** HDF5's signature may follow a user block of 512, 1,024, 2,048, … bytes. */
    private static boolean isHdf5(InputStream stream) throws IOException {
        try (stream) {
            long position = 0;
            for (long offset = 0; offset <= LARGEST_USER_BLOCK; offset = Math.max(512, 2 * offset)) {
                stream.skipNBytes(offset - position);
                if (TextDecoder.startsWith(stream.readNBytes(HDF5.length), HDF5)) {
                    return true;
                }
                position = offset + HDF5.length;
            }
            return false;
        } catch (EOFException e) {
            return false;
        }
    }

    private boolean isZip() {
        return TextDecoder.startsWith(head, 'P', 'K', 3, 4) || TextDecoder.startsWith(head, 'P', 'K', 5, 6);
    }

    /** The content as an HDF5 file on disk, or nothing when it is something else. */
    public @Nullable Path hdf5() throws IOException {
        if (!isZip()) {
            return head.length > 0 && isHdf5(Files.newInputStream(file)) ? file : null;
        }
        try (ZipFile zip = openZip()) {
            ZipEntry member = member(zip);
            if (!isHdf5(zip.getInputStream(member))) {
                return null;
            }
            Path copy = Files.createTempFile("pauliscope-", ".hdf5");
            unzipped = copy;
            try (OutputStream out = Files.newOutputStream(copy)) {
                extract(zip, member, out);
            }
            return copy;
        }
    }

    /** A file's text, or else its numpy array. */
    public record Content(String text, @Nullable NpyArray array) {}

    /** Reads the file within the size limit for Hamiltonians. */
    public Content content() throws IOException {
        return contentOf(bytes(Limits.TEXT_BYTES, ""));
    }

    private static Content contentOf(byte[] bytes) {
        return NpyArray.isOne(bytes)
                ? new Content("", NpyArray.read(bytes))
                : new Content(TextDecoder.decode(bytes), null);
    }

    /** Reads a file such as counts, whose size limit grows with the heap. An {@link InputException} says why it cannot be read. */
    public static Content contentOf(Path file, Progress progress) {
        try (InputFile input = new InputFile(file, progress)) {
            return contentOf(input.bytes(Limits.grown(Limits.TEXT_BYTES), Limits.GROWS));
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + FileFaults.describe(e, "no such file") + ".", e);
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory();
        }
    }

    /** Likewise, where only text will do. */
    public static String textOf(Path file, Progress progress) {
        Content content = contentOf(file, progress);
        if (content.array() != null) {
            throw new FormatException(
                    "This is a numpy array, which is read only as a matrix, a state or shots. Save it as JSON, from array.tolist().");
        }
        return content.text();
    }

    /** The size is known before any memory is taken, unless the file is a pipe. {@code advice} follows a refusal. */
    private byte[] bytes(int most, String advice) throws IOException {
        if (isZip()) {
            try (ZipFile zip = openZip()) {
                ZipEntry member = member(zip);
                Limits.checkSize(member.getSize(), most, advice);
                ByteArrayOutputStream out = new ByteArrayOutputStream((int) member.getSize());
                extract(zip, member, out);
                return out.toByteArray();
            }
        }
        if (TextDecoder.startsWith(head, 0x1F, 0x8B)) {
            return unpacked(most, advice);
        }
        if (Files.isRegularFile(file)) {
            Limits.checkSize(Files.size(file), most, advice);
            return Files.readAllBytes(file);
        }
        try (InputStream in = new ReportingStream(Files.newInputStream(file), progress)) {
            byte[] bytes = in.readNBytes(most + 1);
            Limits.checkSize(bytes.length, most, advice);
            return bytes;
        }
    }

    /** A gzip does not state its size, so it is unpacked twice: once only to count. */
    private byte[] unpacked(int most, String advice) throws IOException {
        int allowed = Math.min(most, Limits.UNPACKED_BYTES);
        int size = 0;
        try (InputStream in = openGzip()) {
            byte[] buffer = new byte[BUFFER];
            for (int count = 0; count >= 0 && size <= allowed; count = in.read(buffer)) {
                size += count;
            }
        }
        if (size > allowed) {
            throw new TooLargeException("The file unpacks to more than the limit of " + (allowed >> 20) + " MB."
                    + (allowed < most ? " If you trust it, unpack it and open what it holds." : advice));
        }
        try (InputStream in = openGzip()) {
            byte[] bytes = new byte[size];
            in.readNBytes(bytes, 0, size);
            return bytes;
        }
    }

    private InputStream openGzip() throws IOException {
        InputStream raw = Files.newInputStream(file);
        try {
            return new ReportingStream(new GZIPInputStream(raw, BUFFER), progress);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    /** Latin-1 accepts any name, and the names are only shown. */
    private ZipFile openZip() throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException e) {
            throw new IOException("the zip file is damaged or incomplete", e);
        }
    }

    private ZipEntry member(ZipFile zip) throws IOException {
        if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("content.xml") != null) {
            throw new FormatException("This is a spreadsheet or an office document. Save the terms as CSV.");
        }
        List<? extends ZipEntry> files = zip.stream()
                .filter(entry -> !entry.isDirectory() && !entry.getName().matches("(__MACOSX/|(.*/)?\\.[^./]).*"))
                .toList();
        List<? extends ZipEntry> members = files.size() == 1
                ? files
                : files.stream()
                        .filter(entry -> entry.getName().matches("(?i).*\\.(hdf5?|h5)"))
                        .toList();
        if (members.size() != 1) {
            throw new FormatException("The zip holds " + files.size() + " files. Unzip it and open the one you want.");
        }
        ZipEntry member = members.get(0);
        if (member.getSize() > Math.min(Limits.UNZIPPED_BYTES, HARMLESS + Limits.ZIP_RATIO * Files.size(file))) {
            throw new TooLargeException("The zip expands to " + Limits.grouped(member.getSize() >> 20)
                    + " MB, past the limit of " + (Limits.UNZIPPED_BYTES >> 30) + " GB or " + Limits.ZIP_RATIO
                    + " times its size. If you trust it, unzip it and open what it holds.");
        }
        return member;
    }

    /** Stops at the size that the zip states, since the limits were checked against that. */
    private void extract(ZipFile zip, ZipEntry member, OutputStream out) throws IOException {
        CRC32 checksum = new CRC32();
        long remaining = member.getSize();
        try (InputStream in = new ReportingStream(zip.getInputStream(member), progress)) {
            byte[] buffer = new byte[BUFFER];
            for (int count = in.read(buffer); count >= 0 && remaining >= 0; count = in.read(buffer)) {
                out.write(buffer, 0, (int) Math.min(count, remaining));
                checksum.update(buffer, 0, count);
                remaining -= count;
            }
        }
        if (remaining != 0 || checksum.getValue() != member.getCrc()) {
            throw new IOException("the zip file is damaged or incomplete");
        }
    }

    @Override
    public void close() throws IOException {
        if (unzipped != null && !unzipped.toFile().delete()) {
            // Windows keeps a file for as long as a part of it is mapped into memory.
            unzipped.toFile().deleteOnExit();
        }
    }
}
