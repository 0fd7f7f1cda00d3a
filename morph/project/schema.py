"""A corpus and gold as plain data, and back. Each key is spelled out, as renaming a field must not change the file.

What comes back is checked, because compiled loops trust the word ids. A fault raises ValueError or TypeError.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from morph.corpus.corpus import SKIPPED, Corpus
from morph.corpus.report import Preview, Reading, Skipped
from morph.corpus.spelling import Spelling
from morph.evaluation.gold import Analyses, Gold
from morph.files.limits import MAX_WORD_LENGTH

_READING_TEXTS = ("source", "format", "encoding", "tier", "language")
_READING_LISTS = ("tiers", "languages", "notes", "warnings")


def corpus_to_data(corpus: Corpus) -> dict[str, Any]:
    spelling = corpus.spelling
    readings = [
        {key: getattr(reading, key) for key in _READING_TEXTS + _READING_LISTS}
        | {"skipped": [{"reason": s.reason, "count": s.count, "examples": s.examples} for s in reading.skipped]}
        | {"previews": [{"name": p.name, "entries": p.entries, "remark": p.remark} for p in reading.previews]}
        | {"unsure": reading.unsure}
        for reading in corpus.readings
    ]
    return {
        "name": corpus.name,
        "keep_case": spelling.keep_case,
        "dotless_i": spelling.dotless_i,
        "letter_groups": spelling.letter_groups,
        "readings": readings,
        "words": corpus.words,
        "counts": list(corpus.counts.values()),
        "segmentations": dict(corpus.segmentations),
        "lemmas": dict(corpus.lemmas),
        "capitalised": sorted(corpus.capitalised),
    }


def corpus_from_data(
    data: Mapping[str, Any], trigrams: NDArray[Any] | None = None, text: NDArray[Any] | None = None
) -> Corpus:
    words = strings(data["words"])
    counts = dict(zip(words, data["counts"], strict=True))
    require(len(counts) == len(words) and all(0 < len(word) <= 10 * MAX_WORD_LENGTH for word in words))
    require(all(type(count) is int and 0 < count < 2**63 for count in counts.values()))
    if trigrams is not None:
        trigrams = trigrams.astype(np.int64).reshape(-1, 4)
        require(_are_ids(trigrams[:, :3], len(words)) and (trigrams[:, 1] >= 0).all() and (trigrams[:, 3] > 0).all())
    if text is not None:
        text = text.astype(np.int32)
        require(_are_ids(text, len(words)))
    return Corpus(
        counts,
        name=strings([data["name"]])[0],
        spelling=Spelling(bool(data["keep_case"]), bool(data["dotless_i"]), strings(data["letter_groups"])),
        trigrams=trigrams,
        text=text,
        readings=tuple(map(_reading, data["readings"])),
        segmentations=_analyses(data["segmentations"]),
        lemmas={word: strings(lemmas) for word, lemmas in data["lemmas"].items()},
        capitalised=frozenset(strings(data.get("capitalised", []))).intersection(counts),  # Version 1 has none.
    )


def gold_to_data(gold: Gold | None) -> dict[str, Any] | None:
    if gold is None:
        return None
    by_word = {key: dict(getattr(gold, key)) for key in ("segmentations", "labels", "lemmas", "roots")}
    return {"name": gold.name, **by_word, "lexemes": gold.lexemes, "notes": gold.notes, "in_corpus": gold.in_corpus}


def gold_from_data(data: Mapping[str, Any] | None) -> Gold | None:
    if data is None:
        return None
    lemmas, roots = data.get("lemmas", {}), data.get("roots", {})  # Version 1 has neither.
    require(all(type(at) is int for offsets in roots.values() for at in offsets))
    return Gold(
        str(data["name"]),
        _analyses(data["segmentations"]),
        _analyses(data["labels"]),
        tuple(map(strings, data["lexemes"])),
        strings(data["notes"]),
        lemmas=dict(zip(lemmas, strings(list(lemmas.values())), strict=True)),
        roots={word: tuple(offsets) for word, offsets in roots.items()},
        in_corpus=bool(data.get("in_corpus")),
    )


def _reading(data: Mapping[str, Any]) -> Reading:
    fields: dict[str, Any] = {key: str(data[key]) for key in _READING_TEXTS}
    fields |= {key: strings(data[key]) for key in _READING_LISTS}
    skipped = (Skipped(str(s["reason"]), int(s["count"]), strings(s["examples"])) for s in data["skipped"])
    # Version 1 has no previews, and is never unsure.
    previews = (Preview(str(p["name"]), strings(p["entries"]), str(p["remark"])) for p in data.get("previews", []))
    return Reading(**fields, skipped=tuple(skipped), previews=tuple(previews), unsure=bool(data.get("unsure")))


def _analyses(data: Mapping[str, Any]) -> Analyses:
    require(all(alternatives and all(alternatives) for alternatives in data.values()))
    return {word: tuple(map(strings, alternatives)) for word, alternatives in data.items()}


def strings(items: Any) -> tuple[str, ...]:
    require(isinstance(items, list))
    "".join(items).encode()  # Raises for anything but valid text.
    return tuple(items)


def _are_ids(array: NDArray[Any], words: int) -> bool:
    return bool(array.min(initial=0) >= SKIPPED and array.max(initial=0) < words)


def require(condition: object) -> None:
    if not condition:
        raise ValueError("invalid project data")
