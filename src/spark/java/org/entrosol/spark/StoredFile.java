package org.entrosol.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.entrosol.internal.core.RunException;

/** A file in any of the file systems that Spark reaches. Its size is in bytes. */
record StoredFile(Path path, long size) implements Serializable {
    /** Returns the files that the names of files, folders and globs stand for. */
    static List<StoredFile> list(List<String> names, Configuration hadoop) throws IOException {
        List<StoredFile> files = new ArrayList<>();
        for (String name : names) {
            Path path = new Path(name);
            FileSystem system = path.getFileSystem(hadoop);
            // The name as it stands comes first, as a real one may hold brackets.
            FileStatus[] matches =
                    system.exists(path) ? new FileStatus[] {system.getFileStatus(path)} : system.globStatus(path);
            int before = files.size();
            for (FileStatus match : matches == null ? new FileStatus[0] : matches) {
                collect(match, system, files);
            }
            if (files.size() == before) {
                throw new RunException("cannot read " + name + ": no such file");
            }
        }
        return files;
    }

    private static void collect(FileStatus status, FileSystem system, List<StoredFile> files) throws IOException {
        if (status.isFile()) {
            files.add(new StoredFile(status.getPath(), status.getLen()));
            return;
        }
        FileStatus[] children = system.listStatus(status.getPath(), path -> !isHidden(path.getName()));
        Arrays.sort(children);
        for (FileStatus child : children) {
            collect(child, system, files);
        }
    }

    /** Spark leaves checksums and markers such as {@code _SUCCESS} beside what it writes. */
    private static boolean isHidden(String name) {
        return name.startsWith(".") || name.startsWith("_");
    }

    String name() {
        return path.toString();
    }

    InputStream open(long offset, Configuration hadoop) throws IOException {
        FSDataInputStream in = path.getFileSystem(hadoop).open(path);
        try {
            in.seek(offset);
        } catch (IOException e) {
            in.close();
            throw e;
        }
        return in;
    }

    boolean startsWith(String signature, Configuration hadoop) throws IOException {
        try (InputStream in = open(0, hadoop)) {
            return new String(in.readNBytes(signature.length()), StandardCharsets.ISO_8859_1).equals(signature);
        }
    }
}
