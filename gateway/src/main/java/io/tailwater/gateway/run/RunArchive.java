package io.tailwater.gateway.run;

import io.tailwater.contracts.FitInputs;
import io.tailwater.gateway.relay.DemographyClient;
import io.tailwater.gateway.relay.HydrologyClient;
import io.tailwater.hydrology.GaugeId;
import io.tailwater.study.SeriesSource;
import io.tailwater.study.Study;
import io.tailwater.study.StudyEdits;
import io.tailwater.table.SourceFile;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** The exact inputs of a run, as files from which {@code tailwater run study.yaml} gives its digits with no network. */
@ApplicationScoped
public class RunArchive {
    private final HydrologyClient hydrology;
    private final DemographyClient demography;

    RunArchive(@RestClient HydrologyClient hydrology, @RestClient DemographyClient demography) {
        this.hydrology = hydrology;
        this.demography = demography;
    }

    /**
     * The caller's run as files: first {@code study.yaml}, which names the others and holds the run's replicates and
     * seed, and last {@code study-as-submitted.yaml}.
     */
    public List<SourceFile> files(UUID runId) {
        FitInputs inputs = demography.runInputs(runId);
        PortableStudy study = new PortableStudy(inputs.study());
        List<SourceFile> files = new ArrayList<>();
        // A study that an earlier release stored has no series, and need not be readable by this one.
        List<SeriesSource> series =
                study.has("monitoring") ? Study.read(inputs.study()).monitoring() : List.of();
        inputs.attachments().forEach((path, file) -> {
            SourceFile renamed = renamed(file, "attachment-" + (files.size() + 1));
            study.movePath(path, pathOf(renamed, file));
            series.stream()
                    .filter(each -> each.attachment().equals(path))
                    .forEach(each -> study.replace(pathOf(renamed, file), "monitoring", each.name(), "file"));
            files.add(renamed);
        });
        GaugeId gauge = inputs.run().gauge();
        Integer revision = inputs.run().gaugeRevision();
        if (gauge != null && revision != null) {
            files.add(SourceFile.of("flow.csv", hydrology.discharge(gauge.value(), revision.toString())));
            study.set("flow", "file", "flow.csv");
            study.set("flow", "unit", null);
            study.set("flow", "series", null);
        }
        if (inputs.fish() != null) {
            SourceFile fish = renamed(inputs.fish(), "fish");
            files.add(fish);
            study.set("fish", "file", pathOf(fish, inputs.fish()));
        }
        if (inputs.options().replicates() != null) {
            study.set("projection", "replicates", inputs.options().replicates());
            study.set("projection", "seed", inputs.options().seed());
        }
        SourceFile commented = StudyEdits.withCommentsOf(inputs.study(), SourceFile.of("study.yaml", study.text()));
        files.add(0, SourceFile.of("study.yaml", "# The inputs of run " + runId + ".\n" + commented.text(note -> {})));
        files.add(new SourceFile("study-as-submitted.yaml", inputs.study().content()));
        return files;
    }

    /** The same files as one zip. */
    public byte[] zip(UUID runId) {
        return zip(files(runId));
    }

    /** The run's version of its study, to run elsewhere: the file as it was written or, if it needs others, the zip. */
    public SourceFile export(UUID runId, String stem) {
        List<SourceFile> files = files(runId);
        return files.size() == 2
                ? new SourceFile(stem + ".yaml", files.get(1).content())
                : new SourceFile(stem + ".zip", zip(files));
    }

    private static byte[] zip(List<SourceFile> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (SourceFile file : files) {
                zip.putNextEntry(new ZipEntry(file.name()));
                zip.write(file.content());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A user's file name could point outside the archive, so only its extension is kept. */
    private static SourceFile renamed(SourceFile file, String stem) {
        Matcher extension = Pattern.compile("\\.[A-Za-z0-9]{1,8}$")
                .matcher(file.name()
                        .substring(0, file.name().length() - sheetOf(file).length()));
        return new SourceFile(stem + (extension.find() ? extension.group() : ""), file.content());
    }

    private static String pathOf(SourceFile renamed, SourceFile original) {
        return renamed.name() + sheetOf(original);
    }

    private static String sheetOf(SourceFile file) {
        return file.sheet().map(sheet -> "#" + sheet).orElse("");
    }
}
