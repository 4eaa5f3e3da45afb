package org.pauliscope.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.apiguardian.api.API;
import org.pauliscope.task.FileContent;
import org.pauliscope.task.FileFaults;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/** Writes a file so that it holds either all of its old content or all of the new. */
public final class AtomicFiles {
    private static final int BUFFER = 1 << 16;

    private AtomicFiles() {}

    /** Writes the text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Replaces or creates the file, or throws an {@link InputException} that says why it could not. */
    public static void write(Path file, byte[] content) {
        write(file, FileContent.of(content), Progress.NONE);
    }

    /**
     * Likewise, for a content that is made as it is written. If the work is stopped, the old file stays.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static void write(Path file, FileContent content, Progress progress) {
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content, progress);
            } else if (!Files.isRegularFile(file)) {
                throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
            } else if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            } else {
                // The real path, so that a symbolic link stays one.
                replace(file.toRealPath(), content, progress);
            }
        } catch (IOException e) {
            String cause = FileFaults.describe(e, "its folder does not exist");
            throw new InputException("Cannot write " + file + ": " + cause + ".", e);
        }
    }

    private static void replace(Path target, FileContent content, Progress progress) throws IOException {
        Path draft = target.resolveSibling(
                ".pauliscope-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                OutputStream out = new BufferedOutputStream(
                        reporting(Channels.newOutputStream(channel), "Writing " + target.getFileName(), progress),
                        BUFFER);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** It cannot be closed, since the file is forced to the disk after its content has been written. */
    private static OutputStream reporting(OutputStream file, String activity, Progress progress) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                file.write(value);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                progress.report(activity, -1);
                file.write(bytes, offset, length);
            }
        };
    }
}
