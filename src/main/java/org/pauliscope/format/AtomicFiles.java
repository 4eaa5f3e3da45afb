package org.pauliscope.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.pauliscope.task.FileFaults;
import org.pauliscope.task.InputException;

/** Writes a file so that it holds either all of its old content or all of the new. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Writes the text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Replaces or creates the file, or throws an {@link InputException} that says why it could not. */
    public static void write(Path file, byte[] content) {
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (!Files.isRegularFile(file)) {
                throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
            } else if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            } else {
                // The real path, so that a symbolic link stays one.
                replace(file.toRealPath(), content);
            }
        } catch (IOException e) {
            String cause = FileFaults.describe(e, "its folder does not exist");
            throw new InputException("Cannot write " + file + ": " + cause + ".", e);
        }
    }

    private static void replace(Path target, byte[] content) throws IOException {
        Path draft = target.resolveSibling(
                ".pauliscope-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                ByteBuffer buffer = ByteBuffer.wrap(content);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
