package org.fdt.internal.formats.graph;

/** TSPLIB's distance functions, with the roundings and constants that its specification fixes. */
enum Metric {
  EUC_2D,
  CEIL_2D,
  ATT,
  GEO;

  private static final double TSPLIB_PI = 3.141592;

  private static final double EARTH_RADIUS = 6378.388;

  long distance(double[] a, double[] b) {
    double squared = (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]);
    return switch (this) {
      case EUC_2D -> Math.round(Math.sqrt(squared));
      case CEIL_2D -> (long) Math.ceil(Math.sqrt(squared));
      case ATT -> (long) Math.ceil(Math.sqrt(squared / 10));
      case GEO -> {
        double longitudes = StrictMath.cos(radians(a[1]) - radians(b[1]));
        double difference = StrictMath.cos(radians(a[0]) - radians(b[0]));
        double sum = StrictMath.cos(radians(a[0]) + radians(b[0]));
        double cosine = ((1 + longitudes) * difference - (1 - longitudes) * sum) / 2;
        yield (long) (EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
      }
    };
  }

  /** A coordinate is written as degrees.minutes. */
  private static double radians(double coordinate) {
    double degrees = (double) (long) coordinate;
    return TSPLIB_PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }
}
