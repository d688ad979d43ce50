package dev.arraylike.examples.spark;

import dev.arraylike.examples.kmeans.Inputs;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.KryoSerializer;

/// Clusters built-in data, or a `.npy` file, on Spark.
public final class SparkKMeans {
    private SparkKMeans() {}

    /// Exits with 1, after one line on standard error, if the input is bad.
    public static void main(String[] args) {
        if (!run(args, new SparkConf(), System.out, System.err)) {
            System.exit(1);
        }
    }

    static boolean run(String[] args, SparkConf settings, PrintStream out, PrintStream err) {
        try {
            Job job = switch (args.length) {
                case 0 -> Job.of(new Samples.BuiltIn(), Inputs.CLUSTERS);
                case 2 -> {
                    int k = Inputs.number("K", args[1]);
                    yield Job.of(Samples.InFile.open(Path.of(args[0])), k);
                }
                default -> throw new IllegalArgumentException("give no arguments, or FILE.npy K");
            };
            try (JavaSparkContext spark = start(settings)) {
                job.run(spark, args.length == 0 ? "built-in" : args[0]).print(out);
            }
            return true;
        } catch (IOException | IllegalArgumentException e) {
            err.println("error: " + e.getMessage());
            return false;
        }
    }

    static JavaSparkContext start(SparkConf settings) {
        settings.setIfMissing("spark.app.name", "k-means")
                .setIfMissing("spark.master", "local[*]")
                .setIfMissing("spark.serializer", KryoSerializer.class.getName());
        if (settings.get("spark.master").startsWith("local")) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
                    .setIfMissing("spark.ui.enabled", "false");
        }
        return new JavaSparkContext(settings);
    }
}
