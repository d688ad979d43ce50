package dev.arraylike.benchmarks;

import dev.arraylike.ByteBox;
import dev.arraylike.FloatBox;
import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.JavaBLAS;
import java.util.Random;
import org.apache.lucene.util.VectorUtil;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// The kernels of vector search, beside Lucene's and netlib's, which may use FMA and any order of additions.
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class Specialists {
    private static final BLAS NETLIB = JavaBLAS.getInstance();

    @Param("768")
    public int size;

    private float[] x;
    private float[] y;
    private byte[] p;
    private byte[] q;
    private FloatBox boxX;
    private FloatBox boxY;
    private ByteBox boxP;
    private ByteBox boxQ;

    @Setup
    public void setUp() {
        if (!NETLIB.getClass().getSimpleName().equals("VectorBLAS")) {
            throw new IllegalStateException("netlib is not on its vector path, but uses " + NETLIB.getClass());
        }
        Random random = new Random(1);
        x = FloatBox.fromFn(size, _ -> random.nextFloat()).intoArray();
        y = FloatBox.fromFn(size, _ -> random.nextFloat()).intoArray();
        p = ByteBox.fromFn(size, _ -> (byte) random.nextInt()).intoArray();
        q = ByteBox.fromFn(size, _ -> (byte) random.nextInt()).intoArray();
        boxX = FloatBox.adopt(x);
        boxY = FloatBox.adopt(y);
        boxP = ByteBox.adopt(p);
        boxQ = ByteBox.adopt(q);
    }

    @Benchmark
    public float dotVec() {
        return boxX.dot(boxY);
    }

    @Benchmark
    public float dotLucene() {
        return VectorUtil.dotProduct(x, y);
    }

    @Benchmark
    public float dotNetlib() {
        return NETLIB.sdot(size, x, 1, y, 1);
    }

    @Benchmark
    public float distanceVec() {
        return boxX.squaredDistance(boxY);
    }

    @Benchmark
    public float distanceLucene() {
        return VectorUtil.squareDistance(x, y);
    }

    @Benchmark
    public long bytesVec() {
        return boxP.dot(boxQ);
    }

    @Benchmark
    public int bytesLucene() {
        return VectorUtil.dotProduct(p, q);
    }
}
