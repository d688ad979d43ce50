package dev.arraylike.kernel.stats;

import dev.arraylike.kernel.lanes.DoubleLanes;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/// The vector loop of [Products]. One call sums as many columns as a vector has lanes.
final class ProductsVectorLoop {
    static final int WIDTH = Math.min(Products.COLUMNS, DoubleLanes.COUNT);

    private static final VectorSpecies<Double> SPECIES =
            VectorSpecies.of(double.class, VectorShape.forBitSize(WIDTH * Double.SIZE));

    private ProductsVectorLoop() {}

    static void addColumns(Products sums, double[] x, int i, double[] y, int j, int n) {
        DoubleVector xx = DoubleVector.zero(SPECIES), xy = xx, yy = xx;
        for (int k = 0; k < n; k += Products.COLUMNS) {
            DoubleVector a = DoubleVector.fromArray(SPECIES, x, i + k);
            DoubleVector b = DoubleVector.fromArray(SPECIES, y, j + k);
            xx = xx.add(a.mul(a));
            xy = xy.add(a.mul(b));
            yy = yy.add(b.mul(b));
        }
        double[] lanes = new double[3 * WIDTH];
        xx.intoArray(lanes, 0);
        xy.intoArray(lanes, WIDTH);
        yy.intoArray(lanes, 2 * WIDTH);
        for (int lane = 0; lane < WIDTH; lane++) {
            sums.add(lanes[lane], lanes[WIDTH + lane], lanes[2 * WIDTH + lane]);
        }
    }
}
