package lamella.engine.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Listing;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** The load cases as two tables of the working: their loads with the reactions, and their internal forces. */
final class LoadTables {
    private static final List<String> LOADS = List.of("g_0", "γ_t", "s", "w", "e_z");

    private LoadTables() {}

    static void list(Sheet sheet, LoadCases cases, @Nullable Wind wind) {
        MemberCases column = cases.column;
        MemberCases rafter = cases.rafter;
        boolean inside = wind != null && !wind.along().isEmpty();
        List<Listing.Row> loads = new ArrayList<>();
        List<Listing.Row> forces = new ArrayList<>();
        for (int i = 0; i < cases.count(); i++) {
            LoadCase name = LoadCase.ALL.get(i);
            boolean windy = i >= LoadCases.FIRST_WIND;
            loads.add(Listing.Row.of(
                    List.of(name.key(), name.description()),
                    name.key(),
                    windy && inside ? Wind.INSIDE.get((i - LoadCases.FIRST_WIND) / LoadCase.OUTSIDE_WINDS) : Double.NaN,
                    column.across[i],
                    rafter.across[i],
                    windy ? rafter.forces[i].nearHinge() + rafter.forces[i].nearKnee() : Double.NaN,
                    cases.footUp[i],
                    cases.footInward[i]));
            forces.add(Listing.Row.of(
                    List.of(name.key()),
                    name.key(),
                    column.moment[i],
                    column.axial[i],
                    column.shear[i],
                    rafter.axial[i],
                    rafter.shear[i],
                    column.hingeAxial[i],
                    column.hingeShear[i],
                    rafter.hingeAxial[i],
                    rafter.hingeShear[i]));
        }
        sheet.list(new Listing(
                "Load cases",
                Message.of(
                        "Characteristic loads on the left half, which stands for both. p_c and p_r act across the column and the rafter at their hinges, inward positive, for a metre of axis. "
                                + "The roofing g_0 and the self-weight γ_t b h(x) act vertically along the axes, and the snow s on plan. Wind is w (c_pe − c_pi), on the wall and on the roof, "
                                + "with p_e more over the edge zone e_z. R (upward) and T (inward) are the reactions at the foot, from the moments about the other foot and about the ridge hinge."),
                List.of("Case", "Load"),
                List.of(
                        new Listing.Column("c_pi", Unit.NONE),
                        new Listing.Column("p_c", Unit.KN_PER_M),
                        new Listing.Column("p_r", Unit.KN_PER_M),
                        new Listing.Column("p_e", Unit.KN_PER_M),
                        new Listing.Column("R", Unit.KN),
                        new Listing.Column("T", Unit.KN)),
                loads,
                LOADS));
        sheet.list(new Listing(
                "Forces of the load cases",
                Message.of(
                        "From the free body between a hinge and the knee E; for the column, M_E = T H − R o plus the moment of its own loads. The subscripts c and r are the column and the rafter at E, "
                                + "f is the foot and a the ridge. A closing moment and compression are positive, and the shear is the moment's slope towards the knee."),
                List.of("Case"),
                Stream.concat(
                                Stream.of(new Listing.Column("M_E", Unit.KNM)),
                                Stream.of("N_c", "V_c", "N_r", "V_r", "N_f", "V_f", "N_a", "V_a")
                                        .map(symbol -> new Listing.Column(symbol, Unit.KN)))
                        .toList(),
                forces,
                LOADS));
        if (cases.loadsCorner()) {
            sheet.list(new Listing(
                    "Moments in the rafter",
                    Message.of(
                            "The reactions follow from the loads on the real wall and roof. What acts on the strip and the wall beyond E enters there, so the rafter's moment M_r differs from the column's M_E."),
                    List.of("Case"),
                    List.of(new Listing.Column("M_r", Unit.KNM)),
                    IntStream.range(0, cases.count())
                            .mapToObj(i -> Listing.Row.of(
                                    List.of(LoadCase.ALL.get(i).key()),
                                    LoadCase.ALL.get(i).key(),
                                    rafter.moment[i]))
                            .toList(),
                    LOADS));
        }
    }
}
