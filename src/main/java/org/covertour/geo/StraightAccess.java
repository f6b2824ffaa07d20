package org.covertour.geo;

/** Access in straight lines, from a spatial index of the sites. */
final class StraightAccess implements Access {
    private final PointTree sites;
    private final double[] points;

    StraightAccess(Metric metric, double[] sitePositions, double[] pointPositions) {
        this.sites = new PointTree(metric, sitePositions);
        this.points = pointPositions;
    }

    @Override
    public void within(int point, double radius, Links found) {
        sites.within(points, point, radius, found);
    }

    @Override
    public void nearest(int point, Links found) {
        if (!Double.isNaN(points[3 * point])) {
            within(point, sites.aboutNearest(points, point), found);
        }
    }
}
