"""Rebuild the sample corpora, byte for byte. From the top of a checkout:

sudo apt-get install wordnet-base sword-text-web sword-text-sparv diatheke
python -m sample_corpora.build [FOLDER]
"""

import html
import lzma
import re
import subprocess
import sys
from pathlib import Path

from morph.corpus.read import Upload, read_corpus
from sample_corpora import constructed

WORDNET = Path("/usr/share/wordnet")
BIBLES = {"english-bible": "engWEB2015eb", "spanish-bible": "spaRV1909eb"}


def wordnet_files() -> dict[str, str]:
    lemmas = set()
    for part in ("noun", "verb", "adj", "adv"):
        lines = (WORDNET / f"index.{part}").read_text("ascii").splitlines()
        lemmas |= {line.split()[0] for line in lines if not line.startswith(" ")}
    # Each index opens with the licence, on numbered lines, and the licence must go with every copy.
    licence = [re.sub(r"^\s+\d+ ", "", line).rstrip() for line in lines if line.startswith(" ")]
    return {
        "wordnet.txt.xz": "".join(f"{lemma}\n" for lemma in sorted(lemmas) if lemma.isalpha()),
        "wordnet-licence.txt": "\n".join(licence) + "\n",
    }


def verses(osis: str) -> list[str]:
    """The bare verses in diatheke's output."""
    found = []
    for line in osis.splitlines():
        # diatheke repeats the latest psalm title before each later reference, so what precedes one is dropped.
        if match := re.search(r"\d+:\d+: (.*)", line):
            # The modules lack spaces around footnotes and supplied words, so tags between letters become one.
            text = re.sub(r"(?<=\w)(?:<[^>]*>)+(?=\w)", " ", match[1])
            found.append(html.unescape(re.sub(r"<[^>]*>", "", text)))
    # The English module's glossary is run into the last verse.
    found[-1] = re.sub(r"(Am[eé]n\.).*", r"\1", found[-1])
    return found


def trigram_table(module: str) -> str:
    command = ["diatheke", "-b", module, "-f", "internal", "-k", "Gen 1:1-Rev 22:21"]
    osis = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
    corpus = read_corpus(Upload(module, "\n".join(verses(osis)).encode()), format="text")
    assert corpus.trigrams is not None
    names = [*corpus.words, "<unk>", "<s>"]  # SKIPPED and BOUNDARY index this list from its end.
    rows = [
        f"{names[left]}\t{names[word]}\t{names[right].replace('<s>', '</s>')}\t{count}\n"
        for left, word, right, count in corpus.trigrams.tolist()
    ]
    return "".join(sorted(rows))


def build(folder: Path) -> None:
    files = wordnet_files() | constructed.files()
    files |= {f"{name}.trigrams.tsv.xz": trigram_table(module) for name, module in BIBLES.items()}
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        data = text.encode()
        (folder / name).write_bytes(lzma.compress(data) if name.endswith(".xz") else data)


if __name__ == "__main__":
    build(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
