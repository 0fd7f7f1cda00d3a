import threading
from dataclasses import dataclass

import pytest

import morph
from morph import progress
from morph.core import cache
from morph.core.settings import Settings, setting


@dataclass(frozen=True, kw_only=True)
class Knobs(Settings):
    early: int = setting(1, "Early", "", high=1000)
    late: float = setting(0.5, "Late", "")
    switch: bool = setting(True, "Switch", "")


@pytest.fixture
def stages():
    calls = []

    @cache.stage
    def first(corpus, settings):
        calls.append("first")
        progress.report("first")
        return settings.early

    @cache.stage
    def second(corpus, settings):
        calls.append("second")
        return first(corpus, settings) + settings.late

    return second, calls


def test_typed_values_are_converted():
    assert Knobs.of({"early": "7", "late": 1, "switch": "off"}).changed() == {"early": 7, "late": 1.0, "switch": False}


@pytest.mark.parametrize(
    ("values", "remedy"),
    [
        ({"early": 1.5}, "whole number"),
        ({"late": "nan"}, "from 0 to 1"),
        ({"switch": 2}, "on or off"),
        ({"erly": 1}, "early"),
    ],
)
def test_a_bad_value_names_the_remedy(values, remedy):
    with pytest.raises(morph.MorphError, match=remedy):
        Knobs.of(values)


def test_a_moved_setting_redoes_only_what_follows_it(stages, english):
    cache.clear_cache()  # A cache that other tests have filled drops such quick results first.
    second, calls = stages
    moves = [{}, {"switch": False}, {"late": 1}, {"late": 1, "early": 2}, {}]
    assert [second(english, Knobs.of(values)) for values in moves] == [1.5, 1.5, 2, 3, 1.5]
    assert calls == ["second", "first", "second", "second", "first"]


def test_the_cache_is_bounded(stages, english):
    second, _ = stages
    for early in range(400):
        second(english, Knobs(early=early))
    assert len(cache._cache.entries) <= cache.BUDGET // cache.SMALLEST_ENTRY


def test_quick_results_do_not_push_out_a_costly_one():
    store = cache._Cache()
    store.put("fit", cache._Entry("costly", "corpus", 100, seconds=10))
    for move in range(1000):
        store.put(move, cache._Entry("quick", "corpus", 100, seconds=0.1))
    assert store.get("fit").result == "costly" and store.get(0) is None


def test_corpora_that_nobody_uses_leave_the_cache():
    store = cache._Cache()
    store.put("shared", cache._Entry("fit", "sample", 50_000, seconds=1))
    for upload in range(30):
        store.put(upload, cache._Entry("fit", f"upload {upload}", 50_000, seconds=10))
        assert store.get("shared")
    assert len(store.entries) == cache.CORPUS_BUDGET // 50_000


def test_an_interrupted_stage_can_run_again(stages, english):
    def interrupt(task, done):
        raise KeyboardInterrupt

    second, _ = stages
    with pytest.raises(KeyboardInterrupt), progress.listening(interrupt):
        second(english, Knobs())
    assert second(english, Knobs()) == 1.5


def test_threads_share_one_computation(stages, english):
    second, calls = stages
    threads = [threading.Thread(target=second, args=(english, Knobs())) for _ in range(8)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert calls == ["second", "first"]
