package weir.internal.cli.output;

import weir.internal.scenarios.files.Resources;

/** The version of Weir, which the build writes into a resource. */
public final class Version {
    public static final String NUMBER = Resources.text(Version.class, "/weir/internal/cli/output/version.txt")
            .strip();

    private Version() {}
}
