package org.covertour.cli;

import java.nio.file.Path;
import org.covertour.formats.ResultJson;
import org.covertour.formats.table.InputFile;
import org.covertour.geo.District;
import org.covertour.model.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments that name a result and the input that it was planned for. */
@SuppressWarnings("NullAway.Init")
final class SavedResult {
    @Parameters(index = "0", paramLabel = "RESULT", description = "A result, as solve saves it in a .json file.")
    Path resultFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "The district or problem file that it was planned for.")
    @Nullable
    Path file;

    @Mixin
    InputOptions input;

    Result result() {
        return ResultJson.read(InputFile.of(resultFile));
    }

    District district(Terminal terminal) {
        return input.read(file, terminal.err());
    }
}
