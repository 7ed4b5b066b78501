package org.entrosol.spark;

import java.io.IOException;
import java.nio.file.Path;
import org.entrosol.testing.Surface;
import org.junit.jupiter.api.Test;

class SparkSurfaceTest {
    @Test
    void classesAndMethodsStay() throws IOException {
        Surface.assertPinned(
                Path.of("src/test/resources/surface/spark.txt"),
                Surface.signatures(EntrosolSpark.class, "org.entrosol.spark"));
    }
}
