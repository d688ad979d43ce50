package dev.arraylike.kernel.stats;

import dev.arraylike.kernel.jvm.VectorGate;

/// The three sums that a cosine needs, in one pass.
///
/// The order of additions does not depend on the vector width. A chunk is laid out in rows of 8 columns. Each column is
/// added from top to bottom, then the columns from left to right, and then the leftover elements.
final class Products {
    static final int COLUMNS = 8;

    static final VectorGate VECTORS = new VectorGate();

    double xx;
    double xy;
    double yy;

    void add(double[] x, int i, double[] y, int j, int n) {
        int whole = n & -COLUMNS;
        if (VECTORS.isOpen()) {
            for (int column = 0; column < COLUMNS; column += ProductsVectorLoop.WIDTH) {
                ProductsVectorLoop.addColumns(this, x, i + column, y, j + column, whole);
            }
        } else {
            for (int column = 0; column < COLUMNS; column += 2) {
                addTwoColumns(x, i + column, y, j + column, whole);
            }
        }
        for (int k = whole; k < n; k++) {
            add(x[i + k] * x[i + k], x[i + k] * y[j + k], y[j + k] * y[j + k]);
        }
    }

    void add(double moreXx, double moreXy, double moreYy) {
        xx += moreXx;
        xy += moreXy;
        yy += moreYy;
    }

    private void addTwoColumns(double[] x, int i, double[] y, int j, int n) {
        double xx0 = 0, xy0 = 0, yy0 = 0, xx1 = 0, xy1 = 0, yy1 = 0;
        for (int k = 0; k < n; k += COLUMNS) {
            xx0 += x[i + k] * x[i + k];
            xy0 += x[i + k] * y[j + k];
            yy0 += y[j + k] * y[j + k];
            xx1 += x[i + k + 1] * x[i + k + 1];
            xy1 += x[i + k + 1] * y[j + k + 1];
            yy1 += y[j + k + 1] * y[j + k + 1];
        }
        add(xx0, xy0, yy0);
        add(xx1, xy1, yy1);
    }
}
