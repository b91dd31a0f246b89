package lamella.app.window;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import lamella.app.control.WindowContext;
import lamella.app.session.Activity;
import lamella.engine.quantity.InputException;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Look;
import lamella.studies.figure.Palette;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.view.Figures;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/**
 * Makes and paints the figure in front over and over, unseen, while the user first looks at it. Java then compiles that code
 * before the first drag, and not during it. It runs once for each model and view, and the next edit stops it.
 */
public final class WarmUp {
    private static final Set<View> DRAGGED = Set.of(View.CURVES, View.MAP, View.PROFILES);
    private static final int ROUNDS = 200;
    private static final long LONGEST_NANOS = 4_000_000_000L;
    private static final long PAUSE_NANOS = 20_000_000;
    private static final int WIDTH = 900;
    private static final int HEIGHT = 700;

    private final Activity activity;
    private final Set<List<Object>> seen = new HashSet<>();
    private Job job = new Job(1);

    private WarmUp(Activity activity) {
        this.activity = activity;
    }

    public static void follow(WindowContext context) {
        context.session().follow(new WarmUp(context.activity())::studyChanged);
    }

    /** Makes and paints a study's figure once, coarsely and for nobody. */
    private static void once(Study study, Job job, BufferedImage paper) {
        Graphics2D graphics = paper.createGraphics();
        try {
            new Canvas(graphics, new Look(Palette.LIGHT, false, Framing.AUTOMATIC, ""))
                    .paint(Figures.of(study, Detail.DRAFT, job), paper.getWidth(), paper.getHeight());
        } catch (InputException | CancellationException e) {
            job.cancel(); // the chart itself says what is wrong
        } finally {
            graphics.dispose();
        }
    }

    private void studyChanged(Study study) {
        job.cancel();
        View view = study.views().shown();
        if (DRAGGED.contains(view) && seen.add(List.of(study.model().key(), view))) {
            Job fresh = new Job(1);
            job = fresh;
            Activity.daemon(() -> repeat(study, fresh), "lamella-warm-up").start();
        }
    }

    private void repeat(Study study, Job until) {
        do {
            LockSupport.parkNanos(PAUSE_NANOS);
        } while (!activity.isIdle() && !until.isCancelled());
        BufferedImage paper = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB_PRE);
        long start = System.nanoTime();
        for (int i = 0; i < ROUNDS && !until.isCancelled() && System.nanoTime() - start < LONGEST_NANOS; i++) {
            once(study, until, paper);
            if (i % 4 == 0 && study.drawing().isPresent()) { // the verdict's way through the model, and its drawing
                once(study.with(study.views().showing(View.DRAWING)), until, paper);
            }
        }
    }
}
