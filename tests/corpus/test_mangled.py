"""Whatever is done to a file, reading it gives a sound corpus or our own error."""

import random

import pytest

from morph.corpus.options import FORMATS
from tests.corpus.mangling import CHOICES, FILES, check, mangle
from tests.corpus.specimens import read, unzipped, zipped

ROUNDS = 80


@pytest.mark.parametrize("kind", FILES)
def test_mangled_files(kind):
    rng = random.Random(kind)
    format_ = read(FILES[kind]).readings[0].format
    for _ in range(ROUNDS):
        check(mangle(FILES[kind], rng), rng.choice(["a.txt", "a.csv"]), format=rng.choice(["", format_]))


@pytest.mark.parametrize("kind", ["docx", "xlsx"])
def test_mangled_parts_of_a_sound_zip(kind):
    rng = random.Random(kind)
    parts = unzipped(FILES[kind])
    for _ in range(ROUNDS // 2):
        part = rng.choice([name for name in parts if "theme" not in name and "docProps" not in name])
        check(zipped(parts | {part: mangle(parts[part], rng)}))


@pytest.mark.parametrize("format_", FORMATS)
def test_every_file_under_any_choice_of_options(format_):
    rng = random.Random(format_)
    for data in FILES.values():
        check(rng.choice([data, mangle(data, rng)]), format=format_, **rng.choice(CHOICES))
