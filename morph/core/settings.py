"""Settings as data: sliders, `--set`, validation and sweeps all come from one description."""

import dataclasses
import difflib
import numbers
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from typing import Any, Self, TypeVar

from morph.corpus.corpus import Corpus
from morph.errors import MorphError

Value = bool | int | float | str
V = TypeVar("V", bool, int, float, str)

_SWITCH_WORDS = dict.fromkeys(["true", "on", "yes", "1"], True) | dict.fromkeys(["false", "off", "no", "0"], False)


class Origin(Enum):
    """Who gave a setting of a published method: a tag for its label, and a clause for its help."""

    PAPER = "paper: {}", "the paper has {}"
    EARLIER_WORK = "earlier work: {}", "the paper gives no value, and {} is from its authors' earlier work"
    PACKAGE = "package: {}", "the authors' package has {}"
    UNSTATED = "our value", "the paper gives no value"
    ADDED = "our addition", "the setting is Morph's own addition"


@dataclass(frozen=True)
class Setting:
    """The description of one threshold, switch or choice."""

    name: str
    default: Value
    label: str
    help: str
    paper: Value | None
    low: float
    high: float
    step: float
    choices: tuple[str, ...]
    refits: bool
    origin: Origin | None = None
    loosest: Value | None = None

    @property
    def tag(self) -> str:
        """Its origin in two or three words; empty if the method is not a published one."""
        return self._told(self.origin.value[0]) if self.origin else ""

    @property
    def provenance(self) -> str:
        """Its origin as a clause."""
        nearest = ", which the preset “paper” sets to {}" * (self.origin is Origin.ADDED and self.paper is not None)
        return self._told(self.origin.value[1] + nearest) if self.origin else ""

    def _told(self, template: str) -> str:
        return template if self.paper is None else template.format(show_value(self.paper))

    @property
    def is_number(self) -> bool:
        return not isinstance(self.default, bool | str)

    @property
    def allowed(self) -> str:
        if self.is_number:
            kind = "a whole number" if isinstance(self.default, int) else "a number"
            return f"{kind} from {self.low:.10g} to {self.high:.10g}"
        return " or ".join(self.choices or ("on", "off"))

    def parse(self, given: object) -> Value:
        """`given`, which may be typed text, as a valid value."""
        value = self._convert(given)
        if value is None:
            raise MorphError(f"The setting {self.name} cannot be {given!r}. Give {self.allowed}.")
        return value

    def _convert(self, given: object) -> Value | None:
        if isinstance(self.default, bool):
            return _SWITCH_WORDS.get(str(given).strip().lower())
        if isinstance(self.default, str):
            return str(given) if given in self.choices else None
        if isinstance(given, bool) or not isinstance(given, str | numbers.Real):
            return None
        try:
            number = float(given)
        except (ValueError, OverflowError):
            return None
        if not self.low <= number <= self.high:
            return None
        if isinstance(self.default, float):
            return round(number, 10)
        return int(number) if number.is_integer() else None


def setting(
    default: V,
    label: str,
    help: str,
    *,
    paper: Value | None = None,
    low: float = 0,
    high: float = 1,
    step: float = 1,
    choices: tuple[str, ...] = (),
    refits: bool = False,
    origin: Origin | None = None,
    loosest: Value | None = None,
) -> V:
    """Declare a field of a Settings class.

    `help` is a sentence for a linguist. `paper` is the value that comes nearest to the published method, and is
    taken to stand in the paper unless `origin` says otherwise.
    `refits` marks a setting whose change takes more than about two seconds on 50,000 types.
    `loosest` is for a threshold that can leave the method with nothing: the value that lets most through.
    """
    origin = origin or (None if paper is None else Origin.PAPER)
    described = Setting("", default, label, help, paper, low, high, step, choices, refits, origin, loosest)
    return dataclasses.field(default=default, metadata={"setting": described})


@dataclass(frozen=True, kw_only=True)
class Settings:
    """Base of each method's frozen dataclass of settings. Values are checked when it is made."""

    def __post_init__(self) -> None:
        for name, described in describe(type(self)).items():
            object.__setattr__(self, name, described.parse(getattr(self, name)))

    @classmethod
    def of(cls, values: Mapping[str, Any]) -> Self:
        """The defaults, overridden by `values`."""
        for name in values:
            find_setting(cls, name)
        return cls(**values)

    def as_dict(self) -> dict[str, Value]:
        return {name: getattr(self, name) for name in describe(type(self))}

    def changed(self) -> dict[str, Value]:
        """The values that differ from the defaults."""
        described = describe(type(self))
        return {name: value for name, value in self.as_dict().items() if value != described[name].default}

    def scaled(self, corpus: Corpus) -> dict[str, int]:
        """The values in force for this corpus, of the settings that a method scales to a corpus's size."""
        return {}


_descriptions: dict[type[Settings], Mapping[str, Setting]] = {}


def describe(settings: type[Settings]) -> Mapping[str, Setting]:
    """Each field's description, in the order of declaration."""
    if settings not in _descriptions:
        _descriptions[settings] = {
            field.name: dataclasses.replace(field.metadata["setting"], name=field.name)
            for field in dataclasses.fields(settings)
        }
    return _descriptions[settings]


def find_setting(settings: type[Settings], name: str) -> Setting:
    known = describe(settings)
    if name not in known:
        near = difflib.get_close_matches(name, known, n=1)
        remedy = f"Did you mean {near[0]}?" if near else f"Choose from {', '.join(known)}."
        raise MorphError(f"This method has no setting {name!r}. {remedy}")
    return known[name]


def paper_values(settings: type[Settings]) -> dict[str, Value]:
    """The preset "paper" of a published method."""
    return {name: one.paper for name, one in describe(settings).items() if one.paper is not None}


def show_value(value: Value) -> str:
    return ("off", "on")[value] if isinstance(value, bool) else f"{value:g}" if isinstance(value, float) else str(value)


def side_setting() -> str:
    """The field `side`, which mirrors a suffixing method for prefixing languages."""
    return setting(
        "suffix",
        "Affixes are",
        "Choose prefix for a language that inflects at the start of the word. The method then runs "
        "mirrored: read “prefix” wherever it says “suffix”.",
        paper="suffix",
        origin=Origin.ADDED,
        choices=("suffix", "prefix"),
        refits=True,
    )
