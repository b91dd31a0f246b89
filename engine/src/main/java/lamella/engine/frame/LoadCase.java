package lamella.engine.frame;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.model.Option;

/**
 * The name of a characteristic load case. The frame's left half stands for both, so each case that is not symmetric has
 * its mirror image beside it.
 *
 * @param mirror the case that the right half is then in
 */
record LoadCase(String name, String description, int mirror) implements Option {
    /** Wind across in eight ways and along in two; with an inside pressure, all ten again under its other sign. */
    static final int OUTSIDE_WINDS = 10;

    private static final List<String> WINDS = List.of(
            "Wind from the left, suction on both slopes", "Wind from the right, suction on both slopes",
            "Wind from the left, suction on the windward slope", "Wind from the right, suction on the windward slope",
            "Wind from the left, suction on the leeward slope", "Wind from the right, suction on the leeward slope",
            "Wind from the left, no suction on the roof", "Wind from the right, no suction on the roof",
            "Wind along the ridge, near the gable", "Wind along the ridge, further back");

    static final List<LoadCase> ALL = all();

    @Override
    public String key() {
        return name;
    }

    @Override
    @SuppressWarnings("PiecedText") // the labels of options are looked up whole
    public String label() {
        return mirror < 0 ? name : name + ": " + description;
    }

    private static List<LoadCase> all() {
        List<LoadCase> all = new ArrayList<>(List.of(
                new LoadCase("G", "Dead load", 0),
                new LoadCase("S1", "Full snow", 1),
                new LoadCase("S2", "Snow halved on the left", 3),
                new LoadCase("S3", "Snow halved on the right", 2)));
        for (int i = 0; i < 2 * OUTSIDE_WINDS; i++) {
            all.add(new LoadCase(
                    "W" + (i + 1), WINDS.get(i % OUTSIDE_WINDS), i % OUTSIDE_WINDS < 8 ? all.size() ^ 1 : all.size()));
        }
        return List.copyOf(all);
    }
}
