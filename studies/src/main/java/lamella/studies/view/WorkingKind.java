package lamella.studies.view;

import lamella.engine.model.Result;
import lamella.studies.figure.Figure;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.study.Views;
import lamella.studies.typeset.WorkingFigure;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/** Every formula of the design with its numbers. It has nothing to set up. */
final class WorkingKind implements ViewKind {
    @Override
    public Figure figure(Study study, Detail detail, Job job) {
        Result result = study.design().explain();
        return new WorkingFigure(result, result, Translation.of(study));
    }

    @Override
    public void require(Study study) {}

    @Override
    public boolean isChart() {
        return false;
    }

    @Override
    public Object setUp(Views views) {
        return "";
    }

    @Override
    public Views read(Entry section, Views base, ViewKeys keys) {
        throw section.fault("working has no settings; write \"view: working\" to open on it");
    }

    @Override
    public void write(YamlSection owner, Views views, boolean overrides) {}

    @Override
    public boolean isHeavy() {
        return true;
    }
}
