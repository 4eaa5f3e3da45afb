package org.pauliscope.format.internal.containers;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.task.Progress;

/** A stream whose reading can be stopped, because it reports as it goes. */
public final class ReportingStream extends FilterInputStream {
    private final Progress progress;

    public ReportingStream(InputStream stream, Progress progress) {
        super(stream);
        this.progress = progress;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        progress.report(Source.ACTIVITY, -1);
        return in.read(buffer, offset, length);
    }
}
