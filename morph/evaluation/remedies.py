"""Why a method found nothing: the thresholds that stopped it, and the nearest values that would not.

The answer is found by trial. Each threshold is loosened alone; failing that, all are, and those that made no
difference are put back. What is left is then moved as near to its present value as still gives a result.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from morph import progress
from morph.core.analysis import Analysis
from morph.core.settings import Setting, Value, describe, show_value
from morph.methods import QUICK_FOR_ALL, analyse, get_method, is_slow

WORDS_TRIED = 2_000
"""Cuts are looked for in so many of the commonest words, and in those of the first paradigm."""


@dataclass(frozen=True)
class Remedy:
    changes: Mapping[str, Value]
    """Empty if no threshold is to blame."""
    reason: str

    @property
    def options(self) -> str:
        """The changes, for the command line."""
        return " ".join(f"--set {name}={show_value(value)}" for name, value in self.changes.items())


def finds_nothing(result: Analysis[Any]) -> bool:
    """Whether a result lacks paradigms or cuts."""
    if not result.paradigm_list:
        return True
    return not cuts_any(result, result.paradigm_list[0].words()) and not cuts_any(result, result.corpus.words)


def cuts_any(result: Analysis[Any], words: Sequence[str]) -> bool:
    """Whether one of the first of these words is cut. A few nearly always settle it."""
    return any(best.cuts for most in (50, WORDS_TRIED) for best in result.best_of(words[:most]))


def find_remedy(result: Analysis[Any]) -> Remedy:
    """For a result that `finds_nothing`."""
    title, described = get_method(result.method).title, describe(type(result.settings))
    present = result.settings.as_dict()
    if result.corrections and not finds_nothing(analyse(result.corpus, result.method, present)):
        return Remedy({}, f"{title} finds paradigms here, but your corrections rule them all out.")
    trials = _Trials(result)
    changes = trials.fewest_changes()
    if not changes:
        needs = "running text in which" if get_method(result.method).needs_contexts else "more words, so that"
        tried = "with its thresholds loosened" if trials.loosest else "at any setting that is quick to try"
        return Remedy({}, f"{title} finds nothing here {tried}. It needs {needs} several stems share their affixes.")
    for name in changes:
        changes[name] = trials.nearest(described[name], changes)
    scaled = result.settings.scaled(result.corpus)

    def stands_at(name: str) -> str:
        lowered = scaled.get(name, present[name]) != present[name]
        return show_value(present[name]) + (f", lowered to {scaled[name]} for this corpus" if lowered else "")

    stopped = " and ".join(f"“{described[name].label}” ({stands_at(name)})" for name in changes)
    values = " and ".join(map(show_value, changes.values()))
    return Remedy(changes, f"{title} is stopped by {stopped}. Set to {values}, it finds paradigms and cuts words.")


class _Trials:
    """Runs of one result's method with some settings changed."""

    def __init__(self, result: Analysis[Any]) -> None:
        self.result, self.present = result, result.settings.as_dict()
        moved, is_small = result.settings.changed(), len(result.corpus) <= QUICK_FOR_ALL
        # Suspect first what the user has moved. A value is a gentler remedy than a filter switched off.
        suspects = sorted(
            describe(type(result.settings)).values(), key=lambda s: (s.name not in moved, not s.is_number)
        )
        self.loosest = {
            one.name: value
            for one in suspects
            if (value := one.default if one.loosest is None else one.loosest) != self.present[one.name]
            and (is_small or one.name in moved or not one.refits)
            and not is_slow(result.method, result.corpus, self.present | {one.name: value})
        }

    def succeed(self, changes: Mapping[str, Value]) -> bool:
        result = self.result
        progress.report("Looking for the threshold that stops the method")
        return not finds_nothing(analyse(result.corpus, result.method, {**self.present, **changes}, result.corrections))

    def fewest_changes(self) -> dict[str, Value]:
        """Settings that together give a result, none of which can be spared."""
        changes: dict[str, Value] = {}
        for name, value in self.loosest.items():
            if self.succeed({name: value}):
                return {name: value}
        for name, value in self.loosest.items():
            changes[name] = value
            if len(changes) > 1 and self.succeed(changes):
                break
        else:
            return {}
        for name in list(changes)[-2::-1]:
            if self.succeed(fewer := {other: changes[other] for other in changes if other != name}):
                changes = fewer
        return changes

    def nearest(self, setting: Setting, changes: Mapping[str, Value]) -> Value:
        """Bisect between the present value, which fails, and that in `changes`. What it gives has been tried."""
        value = changes[setting.name]
        if not setting.is_number:
            return value
        works, fails = (round((float(v) - setting.low) / setting.step) for v in (value, self.present[setting.name]))
        while abs(works - fails) > 1:
            middle = (works + fails) // 2
            tried = setting.parse(setting.low + middle * setting.step)
            if self.succeed({**changes, setting.name: tried}):
                works, value = middle, tried
            else:
                fails = middle
        return value
