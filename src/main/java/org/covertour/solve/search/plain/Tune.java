package org.covertour.solve.search.plain;

public final class Tune {
    static double bridge, force, grow, growf, noise, a, b, c;
    static int walk, second, depth, b1, b2;

    static {
        read();
    }

    public static double D(String k, double d) {
        return Double.parseDouble(System.getProperty(k, "" + d));
    }

    public static void read() {
        bridge = D("bridge", .15);
        force = D("force", .5);
        grow = D("grow", .55);
        growf = D("growf", .3);
        noise = D("noise", .3);
        walk = (int) D("walk", 30);
        second = (int) D("second", 1);
        depth = (int) D("depth", 5);
        b1 = (int) D("b1", 5);
        b2 = (int) D("b2", 2);
        a = D("a", 0);
        b = D("b", 0);
        c = D("c", 0);
    }
}
