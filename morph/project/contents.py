"""What a project holds. The file and the store are written against this, and `Project` adds the verbs."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, Self

from morph.core.corrections import Corrections
from morph.core.settings import Value
from morph.corpus.corpus import Corpus
from morph.corpus.options import ReadOptions
from morph.errors import MorphError
from morph.evaluation.gold import Gold
from morph.methods import DEFAULT_METHOD, get_method
from morph.project.texts import Text, parsed_text


@dataclass(frozen=True, repr=False)
class Contents:
    corpus: Corpus
    method: str = DEFAULT_METHOD
    settings: Mapping[str, Mapping[str, Value]] = field(default_factory=dict)
    """By method. A setting that is missing has its default."""
    corrections: Corrections = field(default_factory=Corrections)
    gold: Gold | None = None
    read_options: Mapping[str, Any] = field(default_factory=dict)
    """The options that the texts are read with."""
    name: str = field(default="", kw_only=True, compare=False)
    id: str = field(default="", kw_only=True, compare=False)
    """Stays the same whatever becomes of the name and the texts. Empty until the project is first saved."""
    texts: tuple[Text, ...] = field(default=(), kw_only=True, compare=False)
    """The files that the corpus was read from, if they are known."""
    unread: Mapping[tuple[str, ...], Any] = field(default_factory=dict, kw_only=True)
    """Records that are carried along unused: corrections of a later version's kinds, and what was set aside."""
    _read: tuple[tuple[Text, ...], Corpus] | None = field(default=None, kw_only=True, compare=False)

    def __post_init__(self) -> None:
        # A copy that is given another corpus must not keep the texts of the first.
        if self._read and self._read[0] is self.texts and self._read[1] is not self.corpus:
            object.__setattr__(self, "texts", ())
        object.__setattr__(self, "_read", (self.texts, self.corpus))

    @property
    def title(self) -> str:
        return self.name or self.corpus.name

    @property
    def texts_at_hand(self) -> tuple[Text, ...]:
        """The project's texts, or else its corpus standing in for the files that it no longer has."""
        return self.texts or (parsed_text(self.corpus),)

    @property
    def options_at_hand(self) -> dict[str, Any]:
        """The valid reading options; without texts, also those that the corpus's spelling implies."""
        implied = {name: getattr(self.corpus.spelling, name) for name in ("keep_case", "dotless_i", "letter_groups")}
        options = {name: value for name, value in implied.items() if value and not self.texts}
        for name, value in self.read_options.items():
            with suppress(MorphError):
                ReadOptions.from_mapping({name: value})
                options[name] = value
        return options

    @property
    def gold_at_hand(self) -> Gold | None:
        """The project's gold, or else the analyses that came in the corpus's own files."""
        return self.gold or Gold.of_author(self.corpus)

    def values(self, method: str) -> dict[str, Value]:
        """Every setting of a method."""
        return get_method(method).settings.of(self.settings.get(method, {})).as_dict()

    def with_values(self, method: str, values: Mapping[str, Any]) -> Self:
        """A copy in which some settings of a method are changed."""
        checked = get_method(method).settings.of({**self.settings.get(method, {}), **values})
        return replace(self, settings={**self.settings, method: checked.as_dict()})
