package weir.internal.plants.particles;

/** How the settler's layers are computed. Both ways give the same bits. */
public enum ColumnArithmetic {
    /** The quicker for a few evaluations, since vector code is very slow until it has been compiled. */
    SCALAR,
    /** All layers at once, where the JVM offers vectors. */
    VECTOR
}
