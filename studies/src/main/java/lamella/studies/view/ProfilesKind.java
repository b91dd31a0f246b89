package lamella.studies.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.quantity.InputException;
import lamella.studies.figure.Figure;
import lamella.studies.study.Study;
import lamella.studies.study.Views;
import lamella.studies.sweep.Members;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import lamella.studies.yaml.Entry;
import lamella.studies.yaml.YamlSection;

/** A quantity along the member, or over its depth. */
final class ProfilesKind implements ViewKind {
    @Override
    public Figure figure(Study study, Detail detail, Job job) {
        return new ProfilesView(study).figure(job);
    }

    @Override
    public void require(Study study) {
        if (study.model().profiles().isEmpty()) {
            throw InputException.of("this model has no profile; a profile line in a sheet adds one");
        }
    }

    @Override
    public Axes axes(Views views) {
        return Axes.of(views.profile());
    }

    @Override
    public Members members(Views views) {
        return views.compared();
    }

    @Override
    public List<Declared> shown(Views views, Model model) {
        return model.profiles().stream()
                .filter(profile -> profile.key().equals(views.profile()))
                .map(Declared.class::cast)
                .toList();
    }

    @Override
    public Object setUp(Views views) {
        return List.of(views.profile(), views.compared());
    }

    @Override
    public Views read(Entry section, Views base, ViewKeys keys) {
        return base.withProfile(
                section.allowing("show", "family", "variants")
                        .read(
                                "show",
                                key -> keys.figure(key, keys.model().profiles(), "a profile of {0}"),
                                base.profile()),
                keys.members(section, base.compared()));
    }

    @Override
    public void write(YamlSection owner, Views views, boolean overrides) {
        owner.put(
                "profiles",
                ViewKeys.putMembers(
                        new YamlSection().put("show", YamlSection.words(views.profile())), views.compared()));
    }

    @Override
    public Map<String, Views> figures(Study study) {
        Views views = study.views();
        Map<String, Views> all = new LinkedHashMap<>();
        study.model().profiles().stream()
                .filter(study.design()::uses)
                .forEach(profile ->
                        all.put("profile-" + profile.key(), views.withProfile(profile.key(), views.compared())));
        return all;
    }

    @Override
    public boolean isAlwaysReported(Views views) {
        return !views.profile().isEmpty();
    }
}
