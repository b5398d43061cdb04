package org.samplesize.core.host;

import java.nio.file.Path;

/** The user's folder, which holds their plugins and studies. */
public final class Workspace {
    private Workspace() {}

    /**
     * The folder named by SAMPLESIZE_WORKSPACE, which a checkout's launch script sets, or else "samplesize" in the user's
     * home.
     */
    public static Path folder() {
        String named = System.getenv("SAMPLESIZE_WORKSPACE");
        if (named == null || named.isBlank()) {
            return Path.of(System.getProperty("user.home"), "samplesize").toAbsolutePath();
        }
        return Path.of(named).toAbsolutePath();
    }

    public static Path plugins() {
        return folder().resolve("plugins");
    }

    public static Path studies() {
        return folder().resolve("studies");
    }

    /** Where the window keeps its layout, and drafts of unsaved work. */
    public static Path window() {
        return folder().resolve(".window");
    }
}
