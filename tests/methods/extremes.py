"""Settings at the ends of their ranges, and what must hold there."""

from morph.core.settings import describe


def ends_of(settings):
    for name, setting in describe(settings).items():
        values = (setting.low, setting.high) if setting.is_number else setting.choices or (not setting.default,)
        yield from ({name: value} for value in values)


def check_cuts(analysis, spelling, words):
    assert analysis.funnel[-1].kept == len(analysis.paradigm_list)
    for word in words:
        assert "".join(analysis.segment(word).morphs) == word
        assert set(analysis.segment(word).cuts) <= set(spelling.cut_points(word))
        assert analysis.explain(word).startswith("Cut" if analysis.segment(word).cuts else "Not cut")
