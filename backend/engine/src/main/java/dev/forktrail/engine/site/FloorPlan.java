package dev.forktrail.engine.site;

/**
 * A picture of the floor, laid under the map.
 *
 * @param image the SHA-256 of the uploaded file, in lower-case hex
 * @param topLeft where that corner of the picture lies
 * @param rotationRad anticlockwise about that corner; at 0 the top of the picture is north
 */
public record FloorPlan(String image, Point topLeft, double metresPerPixel, double rotationRad) {
  void check(Faults faults) {
    faults.require(
        image.matches("[0-9a-f]{64}"),
        "/floorPlan/image",
        "Expected the id that the upload of a plan image answered with");
    faults.point(topLeft, "/floorPlan/topLeft");
    faults.between(metresPerPixel, 0.001, 10, "/floorPlan/metresPerPixel");
    faults.between(rotationRad, -7, 7, "/floorPlan/rotationRad");
  }
}
