package org.pauliscope.format.workspace;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.apiguardian.api.API;

/** A workspace's file, with a digest of what it held when it was last read or written here. */
@API(status = INTERNAL)
public record FileVersion(Path file, String digest) {
    /** A file that cannot be read has an empty digest. */
    public static FileVersion now(Path file) {
        try (DigestInputStream content =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            content.transferTo(OutputStream.nullOutputStream());
            return new FileVersion(
                    file, HexFormat.of().formatHex(content.getMessageDigest().digest()));
        } catch (IOException e) {
            return new FileVersion(file, "");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** Whether writing the file would destroy something that was put there since. */
    public boolean isOutdated() {
        return Files.exists(file) && !equals(now(file));
    }
}
