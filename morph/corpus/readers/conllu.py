"""CoNLL-U treebanks, with their lemmas and any MSeg segmentations as gold."""

import re
from collections.abc import Iterator

from morph.corpus.document import Document
from morph.corpus.log import Log
from morph.corpus.tally import Tally

_COLUMNS = ["ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"]
_ID = re.compile(r"(\d{1,9})(?:([-.])(\d{1,9}))?").fullmatch
_MISC = re.compile(r"(?:^|\|)(MSeg|Translit)=([^|]+)").findall


def read(document: Document, tally: Tally) -> None:
    tiers = ["FORM", "LEMMA"] + ["Translit"] * any("Translit=" in line for line in document.head)
    wanted = tally.tier
    tier = tally.log.choose_tier(tiers, {"2": "FORM", "3": "LEMMA"}.get(wanted, wanted), "FORM", "column")
    for sentence in _sentences(document, tally.log):
        words = []
        covered = 0
        for row in sentence:
            first, link, last = row["ID"]
            if link == "." or (link == "-" and tier == "LEMMA"):
                continue  # An empty node is no word, and a range has no lemma.
            if not link and int(first) <= covered:
                tally.log.skip("parts of multiword tokens, which count as whole words", row["FORM"])
                continue
            covered = int(last) if link else covered
            misc = dict(_MISC(row.get("MISC", "")))
            words.append(word := (row | misc).get(tier, "").strip())
            if tier == "FORM" and not link and (lemma := row.get("LEMMA", "_").strip()) not in ("_", ""):
                tally.lemmas[word][lemma] += 1
            if tier == "FORM" and "MSeg" in misc:
                tally.add_analysis(word, re.split("[-=]", misc["MSeg"]))
        if len(words) > 2 and set(words) == {"_"}:
            tally.log.skip("sentences whose words the treebank withholds", " ".join(words))
        tally.add_sentence(words)


def _sentences(document: Document, log: Log) -> Iterator[list[dict]]:
    columns = _COLUMNS
    sentence: list[dict] = []
    for line in document.lines():
        if line.startswith("# global.columns"):
            columns = line.partition("=")[2].split()
        elif not line.startswith("#") and line.strip():
            row: dict = dict(zip(columns, line.split("\t" if "\t" in line else None), strict=False))
            if not (number := _ID(row.get("ID", "1").strip())) or "FORM" not in row:
                log.skip("lines that are not CoNLL-U", line)
                continue
            row["ID"] = number.groups()
            # The numbering starts again with each sentence, even where the blank line was lost.
            if (sentence and int(number[1]) < int(sentence[-1]["ID"][0])) or len(sentence) > 10_000:
                yield sentence
                sentence = []
            sentence.append(row)
        elif sentence:
            yield sentence
            sentence = []
    yield sentence
