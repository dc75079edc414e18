package org.queuesplit.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.queuesplit.internal.xlsx.file.FileKind;

/** Where {@code solve} writes. It never writes over an input, unless asked to solve in place. */
public final class OutputPaths {
    public enum Mode {
        BESIDE,
        FILE,
        FOLDER,
        IN_PLACE,
        NOWHERE
    }

    private final Mode mode;
    private final UnaryOperator<Path> model;
    private final Map<Path, String> stems = new HashMap<>();
    private final Set<Path> inputs = new HashSet<>();

    /** Takes all the inputs, and what gives for each the path that its outputs are named after and stand beside. */
    public OutputPaths(Mode mode, List<Path> files, UnaryOperator<Path> model) {
        this.mode = mode;
        this.model = model;
        files.forEach(file -> inputs.add(identity(file)));
        Set<String> taken = new HashSet<>();
        for (Path file : files) {
            stems.computeIfAbsent(file, each -> freeStem(each, taken));
        }
    }

    /** Two inputs, such as plan.csv and plan.xlsx, must not share a result, and no result may be another input. */
    private String freeStem(Path file, Set<String> taken) {
        String first = SafeFiles.stem(String.valueOf(model.apply(file).getFileName()));
        for (int copy = 1; ; copy++) {
            String stem = copy == 1 ? first : first + " (" + copy + ")";
            boolean isInput = Stream.of(".result.xlsx", ".result.xlsm", ".refused.xlsx", ".refused.xlsm")
                    .anyMatch(suffix -> inputs.contains(identity(sibling(file, stem + suffix))));
            if (!isInput && taken.add(identity(sibling(file, stem)).toString().toLowerCase(Locale.ROOT))) {
                return stem;
            }
        }
    }

    private Path sibling(Path file, String name) {
        return model.apply(file).resolveSibling(name);
    }

    /** Returns one path for all that lead to the same file. */
    public static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    public Mode mode() {
        return mode;
    }

    /** Returns where a result of the given kind goes, whether or not there is one this time. */
    Path result(Path file, FileKind kind) {
        return mode == Mode.FILE || mode == Mode.IN_PLACE
                ? model.apply(file)
                : sibling(file, stems.get(file) + ".result." + kind.resultExtension());
    }

    Path refusal(Path file, FileKind kind) {
        return sibling(file, stems.get(file) + ".refused." + kind.resultExtension());
    }

    /** Returns where a mail about a file is saved when there is no server: beside its workbook, or where that would be. */
    public Path draft(FileResult result) {
        Path output = result.output();
        return output == null
                ? sibling(result.input(), stems.get(result.input()) + ".refused.eml")
                : output.resolveSibling(SafeFiles.stem(String.valueOf(output.getFileName())) + ".eml");
    }
}
