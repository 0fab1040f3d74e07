package org.gdp4j.cuts.picture;

/** A rectangle in the picture's plane, in the model's units. */
record Viewport(double left, double right, double bottom, double top) {
  /** Returns the same with this share of its width and height added on each side. */
  Viewport widened(double share) {
    double dx = share * (right - left);
    double dy = share * (top - bottom);
    return new Viewport(left - dx, right + dx, bottom - dy, top + dy);
  }
}
